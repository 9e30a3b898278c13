import type { ReactNode } from "react";
import type { Member } from "../../../../../server/courses/members.ts";
import type { GradeMarks } from "../../../../../server/grades/gradebook.ts";
import type { AssignmentHistory } from "../../../../../server/grades/student-history.ts";
import { Card } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { Link } from "../../../../_components/link.tsx";
import { RegradeButton } from "../../../../_components/regrade-button.tsx";
import { Score } from "../../../../_components/score.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { OverrideForm } from "./override-form.tsx";
import { SubmissionTable } from "./submission-table.tsx";

interface Props {
  assignment: AssignmentHistory;
  student: Member;
  timeZone: string;
  /** Of its submissions. */
  page: string | undefined;
}

export function AssignmentCard({ assignment, student, timeZone, page }: Props): ReactNode {
  const { id, title, score, maxScore, inTotal, dueAt, extensionDays, override, submissions } = assignment;
  const grade = (
    <>
      {!inTotal && <span className="badge">Not released, so not in the total</span>}
      {override && <span className="badge text-warn">Override</span>}
      {score === null ? (
        <span className="text-sm text-muted">No grade</span>
      ) : (
        <Score score={score} maxScore={maxScore} />
      )}
    </>
  );
  return (
    <div id={id} className="scroll-mt-4 rounded-lg target:ring-2 target:ring-accent">
      <Card title={title} actions={grade}>
        <div className="flex flex-wrap items-start justify-between gap-3 px-4 py-3 text-sm">
          <div className="min-w-0 space-y-1 wrap-anywhere">
            {override && (
              <p className="font-medium whitespace-pre-wrap">
                Staff set the grade to {override.score}: {override.reason}
              </p>
            )}
            {override && !assignment.seesOverride && (
              <p className="text-warn">
                The student does not see this yet. They will once the assignment is shown, its grades are released, and
                any deadline has passed.
              </p>
            )}
            <p>{explain(assignment)}</p>
            {assignment.marks && <p>{explainMarks(assignment.marks)}</p>}
            {dueAt && (
              <p className="text-muted">
                Due <CourseTime iso={dueAt} timeZone={timeZone} />
                {extensionDays > 0 && `, with an extension of ${plural(extensionDays, "day")}`}
              </p>
            )}
          </div>
          {submissions.length > 0 && (
            <div className="flex flex-wrap items-start gap-2">
              <Link href={`/assignments/${id}/history/${student.id}`} className="button">
                History
              </Link>
              <RegradeButton assignmentId={id} userId={student.id}>
                Regrade {plural(submissions.length, "submission")}
              </RegradeButton>
            </div>
          )}
        </div>
        {submissions.length > 0 && <SubmissionTable assignment={assignment} timeZone={timeZone} page={page} />}
        {student.role === "student" && (
          <OverrideForm assignmentId={id} userId={student.id} maxScore={maxScore} override={override} />
        )}
      </Card>
    </div>
  );
}

function explainMarks({ points, penalty, unmarked, isForOther }: GradeMarks): string {
  return [
    `Marks add ${points}${penalty > 0 ? `, less a penalty of ${penalty} as the first submission was late` : ""}.`,
    unmarked > 0 && `Still to mark: ${plural(unmarked, "point")}.`,
    isForOther && "Some were given on another submission than the one that counts, and stand until they are changed.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** How the submissions come to their grade. */
function explain({
  counted,
  counting,
  daysLate,
  override,
  outdated,
  ungraded,
  submissions,
}: AssignmentHistory): string {
  if (submissions.length === 0) return "Nothing was submitted.";
  const parts = counted
    ? [
        submissions.length > 1 &&
          `Grading here goes by the ${counting} work${counting === "best" ? ", and of equal scores by the earliest" : ""}.`,
        `The submission that ${override ? "would count" : "counts"} scored ${counted.earned}.`,
        daysLate > 0 && `It was ${plural(daysLate, "day")} late.`,
        counted.graceDays > 0 && `It used ${plural(counted.graceDays, "grace day")}.`,
        counted.penalty > 0 && `A penalty of ${counted.penalty} leaves ${counted.score}.`,
        outdated && "The tests have changed since it was graded, so that is its share of today's points.",
      ]
    : ["No submission counts."];
  return [...parts, ungraded > 0 && `Not graded: ${plural(ungraded, "submission")}.`].filter(Boolean).join(" ");
}
