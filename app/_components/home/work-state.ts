import type { AssignmentSummary } from "../../../server/pages/list-courses.ts";

export type WorkState =
  | "Not started"
  | "In progress"
  | "Being graded"
  | "Shown tests pass"
  | "Tests pass"
  | "Full marks"
  | "Graded"
  | "On time"
  | "Late"
  | "Closed";

const MOST_DUE_NEXT = 3;

function isFull({ grade: { score, maxScore } }: AssignmentSummary): boolean {
  return maxScore > 0 && score !== null && score >= maxScore;
}

/** Only what the gradebook is known to have is called full marks. */
export function stateOf(assignment: AssignmentSummary): WorkState {
  const { grade, grading, state, counted, submissionCount, hasDraft } = assignment;
  if (grade.basis === "override") return isFull(assignment) ? "Full marks" : "Graded";
  if (grading) return "Being graded";
  if (isFull(assignment)) {
    if (grade.isOfficial) return "Full marks";
    return grade.basis === "shown-tests" ? "Shown tests pass" : "Tests pass";
  }
  if (state === "closed") return "Closed";
  if (state === "late") return counted?.daysLate === 0 ? "On time" : "Late";
  return submissionCount > 0 || hasDraft ? "In progress" : "Not started";
}

/** Of the assignments in which more work can gain something, those whose time runs out first. */
export function dueNext(assignments: AssignmentSummary[]): AssignmentSummary[] {
  const deadline = ({ state, dueAt, closesAt }: AssignmentSummary): number =>
    Date.parse((state === "late" ? closesAt : dueAt)!);
  const mayScoreMore = (assignment: AssignmentSummary): boolean =>
    assignment.attemptsLeft !== 0 && !isFull(assignment) && assignment.lateness?.canCount !== false;
  return assignments
    .filter(({ state, dueAt }) => state !== "closed" && dueAt !== null)
    .filter((assignment) => mayScoreMore(assignment) || (assignment.state === "open" && assignment.grade.rubric))
    .sort((a, b) => deadline(a) - deadline(b))
    .slice(0, MOST_DUE_NEXT);
}
