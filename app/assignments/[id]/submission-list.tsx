import { useState, type ReactNode } from "react";
import type { SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import type { PagedAssignment } from "../../../server/pages/page-of-submissions.ts";
import { Alert } from "../../_components/alert.tsx";
import { Empty } from "../../_components/card.tsx";
import { Pager } from "../../_components/pager.tsx";
import { usePages } from "../../_lib/use-pages.ts";
import { useTask } from "../../_lib/use-task.ts";
import { CompareDialog, EDITOR, fetchSource, STARTER, type Pair } from "./compare-dialog.tsx";
import { shownSubmission, type Shown } from "./shown.ts";
import { SubmissionRow } from "./submission-row.tsx";
import type { Workbench } from "../../_components/editor/use-workbench.ts";

interface Props {
  /** The route that gives `assignment`. */
  path: string;
  /** With its first page. It has an `author` when staff look at a student's work. */
  assignment: PagedAssignment & { author?: { name: string } };
  shown: Shown | null;
  onShow(shown: Shown): void;
  /** Absent when staff look at a student's work. */
  bench?: Workbench;
}

export function SubmissionList({ path, assignment, shown, onShow, bench }: Props): ReactNode {
  const { size, total } = assignment.page;
  const pages = usePages(path, assignment, { opening: Math.floor((total - (shown?.number ?? total)) / size) + 1 });
  const { page, offPage, counted, timeZone, grade } = pages.answer;
  const [compared, setCompared] = useState<Pair>();
  // These stay on offer for comparing when the page is turned.
  const [opened, setOpened] = useState<SubmissionSummary[]>([]);
  const { run, error } = useTask();
  if (total === 0) return <Empty>Nothing has been submitted yet.</Empty>;

  const pinned = offPage.filter(({ id, mark }) => id === counted?.submissionId && mark !== null);
  const submissions = [...pinned, ...pages.answer.submissions];
  const known = newestFirst([...opened, ...assignment.submissions, ...offPage, ...submissions]);

  function show(submission: SubmissionSummary): void {
    setOpened([...opened, submission]);
    onShow(shownSubmission(submission));
  }

  function restore({ id, number }: SubmissionSummary): void {
    run(async () => bench?.replace(await fetchSource(id), `Restored submission ${number}.`), { refresh: false });
  }

  function compare({ id, number }: SubmissionSummary): void {
    const previous = known.find((other) => other.number === number - 1);
    setCompared(bench ? { from: id, to: EDITOR } : { from: previous?.id ?? STARTER, to: id });
  }

  const rowOf = (submission: SubmissionSummary): ReactNode => (
    <SubmissionRow
      key={submission.id}
      submission={submission}
      timeZone={timeZone}
      sender={assignment.hasTeams ? (submission.sentBy ?? assignment.author?.name ?? "you") : undefined}
      isShown={submission.id === shown?.id}
      onShow={() => show(submission)}
      onCompare={() => compare(submission)}
      onRestore={bench && (() => restore(submission))}
    />
  );

  return (
    <>
      <Alert>{error ?? pages.error}</Alert>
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
      {pinned.length > 0 && (
        <ul aria-label="From another page" className="border-b border-line text-sm">
          {pinned.map(rowOf)}
        </ul>
      )}
      <Pager of="submissions" page={page} coming={pages.coming} onTurn={pages.turn} />
      <ul aria-label="Submissions" className="divide-y divide-line text-sm">
        {pages.answer.submissions.map(rowOf)}
      </ul>
      {compared && (
        <CompareDialog
          submissions={known}
          assignment={assignment}
          opening={compared}
          bench={bench}
          onClose={() => setCompared(undefined)}
        />
      )}
    </>
  );
}

/** Each of them once. */
function newestFirst(submissions: SubmissionSummary[]): SubmissionSummary[] {
  const byId = new Map(submissions.map((submission) => [submission.id, submission]));
  return [...byId.values()].sort((a, b) => b.number - a.number);
}

function Note({ children }: { children: ReactNode }): ReactNode {
  return <p className="border-b border-line bg-sunken px-4 py-2 text-sm">{children}</p>;
}
