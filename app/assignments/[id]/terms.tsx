import type { ReactNode } from "react";
import { describeLateness } from "../../../server/grades/describe-lateness.ts";
import type { Progress } from "../../../server/grades/own-work.ts";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import type { OwnTeam } from "../../../server/teams/own-team.ts";
import { CourseTime } from "../../_components/course-time.tsx";
import { plural } from "../../_lib/plural.ts";

/** The deadline and the limits, as they apply to this student. */
export function Terms({ assignment }: { assignment: OpenAssignment }): ReactNode {
  const { state, dueAt, closesAt, timeZone, extensionDays, latePenaltyPercent, attemptsLeft, lateness } = assignment;
  return (
    <div className="mb-4 space-y-2 text-sm">
      <ul className="flex flex-wrap gap-x-6 gap-y-1 text-muted" aria-label="Deadline and attempts">
        {dueAt && (
          <li>
            Due <CourseTime iso={dueAt} timeZone={timeZone} />
            {extensionDays > 0 && `, with your extension of ${plural(extensionDays, "day")}`}
          </li>
        )}
        {closesAt && closesAt !== dueAt && (
          <li>
            Late work until <CourseTime iso={closesAt} timeZone={timeZone} />
            {latePenaltyPercent > 0 && `, less ${latePenaltyPercent}% a day`}
          </li>
        )}
        {attemptsLeft !== null && <li>{plural(attemptsLeft, "attempt")} left</li>}
        <li>{describeCounting(assignment)}</li>
        {assignment.team && <li className="wrap-anywhere">{describeCompany(assignment.team)}</li>}
      </ul>
      {state === "closed" && <p className="font-medium text-warn">This assignment is closed.</p>}
      {lateness && <p className="font-medium text-warn">{describeLateness(lateness)}</p>}
    </div>
  );
}

function describeCompany({ teammates, received }: OwnTeam): string {
  if (teammates.length > 0) return `With ${teammates.map(({ name }) => name).join(", ")}`;
  return received.length > 0 ? "You are invited to a team" : "You have no teammates";
}

export function describeCounting({ grade, counting }: Progress): string {
  if (grade.basis === "override") return "Staff set your grade, so no submission changes it";
  return `Your ${counting} submission counts`;
}
