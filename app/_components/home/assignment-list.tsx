import type { ReactNode } from "react";
import type { AssignmentSummary } from "../../../server/pages/list-courses.ts";
import { plural } from "../../_lib/plural.ts";
import { CourseTime } from "../course-time.tsx";
import { Link } from "../link.tsx";
import { OwnScore } from "../own-score.tsx";
import { groupAssignments, stateOf, type WorkState } from "./work-state.ts";

const LOOKS: Record<WorkState, string> = {
  "Not started": "",
  "In progress": "border-accent/40 text-accent",
  "Being graded": "border-accent/40 text-accent",
  "Full marks": "border-good/40 text-good",
  Late: "border-warn/40 text-warn",
  Closed: "bg-sunken",
};

export function AssignmentList({
  assignments,
  timeZone,
}: {
  assignments: AssignmentSummary[];
  timeZone: string;
}): ReactNode {
  const groups = groupAssignments(assignments);
  return groups.map(({ title, members }) => (
    <div key={title} className="border-line not-last:border-b">
      {groups.length > 1 && (
        <h3 className="border-b border-line bg-sunken px-4 py-1.5 text-xs font-semibold text-muted">
          {title} · {members.length}
        </h3>
      )}
      <ul aria-label={title} className="divide-y divide-line">
        {members.map((assignment) => (
          <li key={assignment.id}>
            <AssignmentLink assignment={assignment} timeZone={timeZone} />
          </li>
        ))}
      </ul>
    </div>
  ));
}

function AssignmentLink({ assignment, timeZone }: { assignment: AssignmentSummary; timeZone: string }): ReactNode {
  const { id, title, dueAt, closesAt, attemptsLeft } = assignment;
  const state = stateOf(assignment);
  const isOpen = assignment.state !== "closed";
  return (
    <Link
      href={`/assignments/${id}`}
      className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-0.5 px-4 py-2.5 -outline-offset-2 hover:bg-sunken md:grid-cols-[minmax(0,1fr)_17rem_7rem_8rem]"
    >
      <span className="font-medium text-accent wrap-anywhere">{title}</span>
      <span className="text-sm text-muted max-md:row-start-2">
        {dueAt ? (
          <>
            Due <CourseTime iso={dueAt} timeZone={timeZone} />
          </>
        ) : (
          "No deadline"
        )}
        {assignment.state === "late" && closesAt && (
          <span className="block text-xs text-warn">
            Late work until <CourseTime iso={closesAt} timeZone={timeZone} />
          </span>
        )}
        {isOpen && attemptsLeft !== null && (
          <span className="block text-xs">{plural(attemptsLeft, "attempt")} left</span>
        )}
      </span>
      <span className="max-md:col-start-2 max-md:row-start-1 max-md:text-right">
        <span className={`badge ${LOOKS[state]}`}>{state}</span>
      </span>
      <span className="max-md:max-w-32">
        <OwnScore progress={assignment} />
      </span>
    </Link>
  );
}
