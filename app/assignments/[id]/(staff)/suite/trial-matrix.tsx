import { useMemo, useState, type ReactNode } from "react";
import type { TestVerdict } from "../../../../../grader/formats.ts";
import type { PagedTrial } from "../../../../../server/trials/page-of-trial.ts";
import type { TrialRow } from "../../../../../server/trials/read-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Pager } from "../../../../_components/pager.tsx";
import { Score } from "../../../../_components/score.tsx";
import { usePages } from "../../../../_lib/use-pages.ts";
import { TrialRun } from "./trial-run.tsx";

const KINDS: Record<TrialRow["kind"], string> = {
  reference: "Reference",
  wrong: "Wrong",
  starter: "Starter",
  student: "Student",
};
const WAITING = { queued: "Queued", running: "Grading…", error: "The grader could not finish" };
const LOOKS: Record<TestVerdict, string> = {
  proved: "text-good",
  passed: "text-good",
  failed: "font-semibold text-bad",
  rejected: "text-bad",
  skipped: "text-muted",
};

/** `trial` has its first page. */
export function TrialMatrix({ path, trial }: { path: string; trial: PagedTrial }): ReactNode {
  const [chosen, setChosen] = useState<{ row: TrialRow; test?: string }>();
  const first = useMemo(() => ({ trial }), [trial]);
  const { answer, coming, error, turn } = usePages<{ trial: PagedTrial | null }>(path, first);
  const { tests, rows, page, students, maxScore } = answer.trial ?? trial;
  return (
    <>
      <Alert>{error}</Alert>
      <Pager of="solutions" page={page} coming={coming} onTurn={turn} />
      <div className={trial.outdated ? "grayscale" : undefined}>
        <DataTable label="Solutions by test">
          <thead>
            <tr>
              <th scope="col">Solution</th>
              {students && <th scope="col">Now</th>}
              <th scope="col">Draft</th>
              {tests.map(({ name, points }) => (
                <th key={name} scope="col" className="min-w-24 px-2 text-xs wrap-anywhere">
                  {name}
                  <span className="hint mt-0">{points} pts</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.runId} className={row.runId === chosen?.row.runId ? "bg-sunken" : undefined}>
                <th scope="row" className="min-w-44 font-medium wrap-anywhere">
                  {row.status === "graded" || row.status === "error" ? (
                    <button type="button" className="link cursor-pointer text-left" onClick={() => setChosen({ row })}>
                      {row.label}
                    </button>
                  ) : (
                    row.label
                  )}
                  <span className="hint mt-0">{KINDS[row.kind]}</span>
                </th>
                {students && (
                  <td>
                    {row.present ? (
                      <>
                        <Score {...row.present} />
                        {row.change !== null && row.present.maxScore !== maxScore && (
                          <span className="hint mt-0 whitespace-nowrap">
                            worth {row.worth} / {maxScore}
                          </span>
                        )}
                      </>
                    ) : (
                      row.kind === "student" && <span className="text-muted">Not graded</span>
                    )}
                  </td>
                )}
                {row.status === "graded" ? (
                  <td>
                    <Score score={row.score!} maxScore={maxScore} />
                    {row.change !== null && row.change !== 0 && (
                      <span className="hint mt-0 whitespace-nowrap text-warn">
                        {Math.abs(row.change)} {row.change > 0 ? "higher" : "lower"}
                      </span>
                    )}
                  </td>
                ) : (
                  <td colSpan={tests.length + 1} className={row.status === "error" ? "text-bad" : "text-muted"}>
                    {row.waitsForJdk ? "Waiting for a worker with a JDK" : WAITING[row.status]}
                  </td>
                )}
                {row.verdicts.map((verdict, index) => (
                  <td key={index} className="px-2">
                    <button
                      type="button"
                      className={`cursor-pointer py-1 text-xs hover:underline ${LOOKS[verdict]}`}
                      aria-label={`${verdict}: ${row.label} in ${tests[index].name}`}
                      onClick={() => setChosen({ row, test: tests[index].name })}
                    >
                      {verdict}
                    </button>
                    {row.fails.includes(tests[index].name) && <span className="hint mt-0">must fail</span>}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </DataTable>
      </div>
      {chosen && (
        <TrialRun
          path={`${path}/runs/${chosen.row.runId}`}
          label={chosen.row.label}
          test={chosen.test}
          onClose={() => setChosen(undefined)}
        />
      )}
    </>
  );
}
