import { useState, type MouseEvent, type ReactNode } from "react";
import type { CountingMark } from "../../../server/grades/counting-marks.ts";
import type { OpenAssignment, SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import { Alert } from "../../_components/alert.tsx";
import { Empty } from "../../_components/card.tsx";
import { CourseTime } from "../../_components/course-time.tsx";
import type { Editor } from "../../_components/editor/use-editor.ts";
import { Standing } from "../../_components/result/standing.tsx";
import { plural } from "../../_lib/plural.ts";
import { useTask } from "../../_lib/use-task.ts";
import { CompareDialog, EDITOR, sourceOf, STARTER, type Pair } from "./compare-dialog.tsx";

interface Props {
  assignment: OpenAssignment;
  shownId: string | undefined;
  onShow(id: string): void;
  /** Absent when staff look at a student's work. */
  editor?: Editor;
}

const PASSED_OVER: Partial<Record<CountingMark, string>> = {
  tie: "Of equal scores, the earliest counts",
  replaced: "A later submission took its place",
  late: "Being late, it does not beat the earlier work",
  "after-close": "It came after the assignment closed",
};

export function SubmissionList({ assignment, shownId, onShow, editor }: Props): ReactNode {
  const { submissions, timeZone, grade } = assignment;
  const [compared, setCompared] = useState<Pair>();
  const { run, error } = useTask();
  if (submissions.length === 0) return <Empty>Nothing has been submitted yet.</Empty>;

  function show(event: MouseEvent, id: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onShow(id);
  }

  function restore({ id, number }: SubmissionSummary): void {
    run(async () => editor?.replace(await sourceOf(id), `Restored submission ${number}.`), { refresh: false });
  }

  return (
    <>
      <Alert>{error}</Alert>
      {grade.basis === "override" && (
        <Note>
          Staff set the grade to {grade.score} / {grade.maxScore}, in place of these scores.
        </Note>
      )}
      {submissions.some(({ score, maxScore }) => score !== null && maxScore !== assignment.maxScore) && (
        <Note>
          Some of these were graded by earlier tests, with other points. For the grade, their scores are scaled to the
          present total.
        </Note>
      )}
      {submissions.some(({ mark }) => mark === "may-count") && (
        <Note>
          Of those marked “May count”, the one that gives the highest grade counts. That depends on results that are not
          shown here.
        </Note>
      )}
      <ul aria-label="Submissions" className="divide-y divide-line text-sm">
        {submissions.map((submission, index) => {
          const { id, number, receivedAt, daysLate, mark } = submission;
          const pair = editor ? { from: id, to: EDITOR } : { from: submissions[index + 1]?.id ?? STARTER, to: id };
          return (
            <li
              key={id}
              className={`grid grid-cols-[1fr_auto] items-baseline gap-x-3 gap-y-1 border-l-3 py-2.5 pr-4 pl-3.25 ${id === shownId ? "border-l-accent bg-sunken" : "border-l-transparent"}`}
            >
              <span>
                <a
                  href={`?submission=${id}`}
                  aria-current={id === shownId}
                  className="link font-medium"
                  onClick={(event) => show(event, id)}
                >
                  Submission {number}
                </a>
                {mark === "counts" && <span className="badge ml-2 text-good">Counts</span>}
                {mark === "may-count" && <span className="badge ml-2">May count</span>}
              </span>
              <span className="text-right">
                <Standing {...submission} />
              </span>
              <span className="text-xs text-muted">
                <CourseTime iso={receivedAt} timeZone={timeZone} />
                {daysLate > 0 && <span className="block text-warn">{plural(daysLate, "day")} late</span>}
                {mark && PASSED_OVER[mark] && <span className="block">{PASSED_OVER[mark]}</span>}
              </span>
              <span className="flex justify-end gap-1.5">
                <button
                  className="button px-2 py-1 text-xs"
                  aria-label={`Compare submission ${number}`}
                  aria-haspopup="dialog"
                  onClick={() => setCompared(pair)}
                >
                  Compare
                </button>
                {editor && (
                  <button
                    className="button px-2 py-1 text-xs"
                    aria-label={`Restore submission ${number}`}
                    onClick={() => restore(submission)}
                  >
                    Restore
                  </button>
                )}
              </span>
            </li>
          );
        })}
      </ul>
      {compared && (
        <CompareDialog
          assignment={assignment}
          opening={compared}
          editorText={editor?.read()}
          onClose={() => setCompared(undefined)}
        />
      )}
    </>
  );
}

function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="border-b border-line bg-sunken px-4 py-2 text-sm">{children}</p>;
}
