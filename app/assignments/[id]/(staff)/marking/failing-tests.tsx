import type { ReactNode } from "react";
import type { OpenEntry } from "../../../../../server/marking/open-entry.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CompileErrors } from "../../../../_components/result/compile-errors.tsx";
import { compiledFiles, filesOfTrace } from "../../../../_components/result/compiled-files.ts";
import { TestOutcome } from "../../../../_components/result/test-outcome.tsx";
import { Score } from "../../../../_components/score.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { useDesk } from "./desk.ts";
import { PlaceLink } from "./parts.tsx";

export function FailingTests({ entry: { submission, group } }: { entry: OpenEntry }): ReactNode {
  const { names } = useDesk().place;
  if (submission.status !== "graded") {
    return (
      <Card title="Tests">
        <Empty>{submission.status === "error" ? submission.message : "It is being graded."}</Empty>
      </Card>
    );
  }
  const { id, tests, diagnostics } = submission;
  const failed = tests.filter(({ verdict }) => verdict === "failed" || verdict === "rejected");
  const skipped = tests.filter(({ verdict }) => verdict === "skipped").length;
  const held = tests.length - failed.length - skipped;
  return (
    <Card
      title="Tests"
      actions={
        <>
          {group && (
            <PlaceLink to={{ names, group }} className="link text-sm">
              All that fail in this way
            </PlaceLink>
          )}
          <Score score={submission.score} maxScore={submission.maxScore} />
        </>
      }
    >
      {diagnostics.length > 0 ? (
        <CompileErrors diagnostics={diagnostics} files={compiledFiles(submission)} />
      ) : (
        <ul className="divide-y divide-line">
          {failed.map((test, index) => (
            <TestOutcome
              key={test.name}
              test={test}
              files={filesOfTrace(submission, test.trace)}
              open={index === 0}
              explore={{ path: `/submissions/${id}/explore`, test: test.name }}
            />
          ))}
          <li className="p-4 text-sm text-muted">
            {held === 0 ? "No test" : plural(held, "test")} held
            {skipped > 0 && `, and ${plural(skipped, "was", "were")} skipped`}.
          </li>
        </ul>
      )}
    </Card>
  );
}
