import type { ReactNode } from "react";
import type { AssignmentSummary, CourseSummary } from "../../../server/pages/list-courses.ts";
import { plural } from "../../_lib/plural.ts";
import { CourseTime } from "../course-time.tsx";
import { Link } from "../link.tsx";
import { OwnScore } from "../own-score.tsx";
import { groupByTopic } from "./group-by-topic.ts";
import { dueNext, stateOf, type WorkState } from "./work-state.ts";

const LOOKS: Record<WorkState, string> = {
  "Not started": "",
  "In progress": "border-accent/40 text-accent",
  "Being graded": "border-accent/40 text-accent",
  "Full marks": "border-good/40 text-good",
  "Tests pass": "border-good/40 text-good",
  "Shown tests pass": "border-good/40 text-good",
  Graded: "bg-sunken",
  "On time": "bg-sunken",
  Late: "border-warn/40 text-warn",
  Closed: "bg-sunken",
};

/** So few are taken in at a glance. */
const FEW = 5;

export function AssignmentList({ course }: { course: CourseSummary }): ReactNode {
  const { assignments, timeZone, archived } = course;
  const next = archived || assignments.length <= FEW ? [] : dueNext(assignments);
  return (
    <>
      {next.length > 0 && (
        <div className="flex gap-x-4 border-b border-line px-4 py-2.5 text-sm">
          <h3 className="shrink-0 font-semibold">Due next</h3>
          <ul aria-label="Due next" className="min-w-0 space-y-0.5">
            {next.map(({ id, title, state, dueAt, closesAt }) => (
              <li key={id} className="text-muted wrap-anywhere">
                <Link href={`/assignments/${id}`} className="link font-medium">
                  {title}
                </Link>
                , {state === "late" && "late work until "}
                <CourseTime iso={(state === "late" ? closesAt : dueAt)!} timeZone={timeZone} />
              </li>
            ))}
          </ul>
        </div>
      )}
      {groupByTopic(assignments).map(({ heading, members }) => (
        <div key={members[0].id} className="border-line not-last:border-b">
          {heading && (
            <h3 className="border-b border-line bg-sunken px-4 py-1.5 text-xs font-semibold text-muted wrap-anywhere">
              {heading}
            </h3>
          )}
          <ul aria-label={heading ?? "Assignments"} className="divide-y divide-line">
            {members.map((assignment) => (
              <li key={assignment.id}>
                <AssignmentLink
                  assignment={archived ? { ...assignment, state: "closed" } : assignment}
                  timeZone={timeZone}
                />
              </li>
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

function AssignmentLink({ assignment, timeZone }: { assignment: AssignmentSummary; timeZone: string }): ReactNode {
  const { id, title, dueAt, closesAt, attemptsLeft } = assignment;
  const state = stateOf(assignment);
  const isOpen = assignment.state !== "closed";
  return (
    <Link
      href={`/assignments/${id}`}
      className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-0.5 px-4 py-2.5 -outline-offset-2 hover:bg-sunken md:grid-cols-[minmax(0,1fr)_17.5rem_8rem_10rem]"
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
