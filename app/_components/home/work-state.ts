import type { AssignmentSummary } from "../../../server/pages/list-courses.ts";

export type WorkState = "Not started" | "In progress" | "Being graded" | "Full marks" | "Late" | "Closed";

function hasFullMarks({ score, maxScore }: AssignmentSummary): boolean {
  return maxScore > 0 && score === maxScore;
}

export function stateOf(assignment: AssignmentSummary): WorkState {
  const { grading, state, submissionCount, hasDraft } = assignment;
  if (grading) return "Being graded";
  if (hasFullMarks(assignment)) return "Full marks";
  if (state !== "open") return state === "late" ? "Late" : "Closed";
  return submissionCount > 0 || hasDraft ? "In progress" : "Not started";
}

/** What is due soonest comes first, then what is begun, then the course's order. Empty groups are left out. */
export function groupAssignments(assignments: AssignmentSummary[]): { title: string; members: AssignmentSummary[] }[] {
  const due = ({ dueAt }: AssignmentSummary): number => (dueAt ? Date.parse(dueAt) : Number.MAX_SAFE_INTEGER);
  const untouched = (assignment: AssignmentSummary): number => Number(stateOf(assignment) === "Not started");
  const open = assignments
    .filter(({ state }) => state !== "closed")
    .sort((a, b) => due(a) - due(b) || untouched(a) - untouched(b));
  const closed = assignments.filter(({ state }) => state === "closed").sort((a, b) => due(b) - due(a));
  return [
    { title: "To do", members: open.filter((assignment) => !hasFullMarks(assignment)) },
    { title: "Full marks so far", members: open.filter(hasFullMarks) },
    { title: "Closed", members: closed },
  ].filter(({ members }) => members.length > 0);
}
