import type { ReactNode } from "react";
import { listOutdated } from "../../../server/next-term/catalog-update.ts";
import {
  listStaffAssignments,
  type AssignmentState,
  type StaffAssignment,
} from "../../../server/pages/list-assignments.ts";
import { Card } from "../../_components/card.tsx";
import { CourseTime } from "../../_components/course-time.tsx";
import { DataTable } from "../../_components/data-table.tsx";
import { describeLanguages } from "../../_components/language-choice.tsx";
import { Link } from "../../_components/link.tsx";
import { plural } from "../../_lib/plural.ts";
import { loadPage } from "../../_lib/session.ts";
import { FirstSteps } from "./first-steps.tsx";
import { MoveButtons } from "./move-buttons.tsx";
import { TopicButton } from "./topic-button.tsx";

const STATES: Record<AssignmentState, [label: string, look: string]> = {
  unpublished: ["No published tests", "text-warn"],
  unlisted: ["Not shown to students", "text-warn"],
  scheduled: ["Scheduled", ""],
  open: ["Open", "text-good"],
  late: ["Taking late work", "text-good"],
  closed: ["Closed", ""],
};

const TABS = [
  ["suite", "Tests"],
  ["content", "Statement"],
  ["deadlines", "Deadlines"],
  ["regrades", "Regrades"],
];

export default async function AssignmentsPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [{ timeZone, assignments }, outdated] = await loadPage((actor) =>
    Promise.all([listStaffAssignments(actor, id), listOutdated(actor, id)]),
  );
  const topics = [...new Set(assignments.flatMap(({ topic }) => topic ?? []))];
  const add = (
    <Link href={`/courses/${id}/new-assignment`} className="button button-primary">
      New assignment
    </Link>
  );
  return (
    <Card title="Assignments" actions={add}>
      {assignments.length === 0 ? (
        <FirstSteps courseId={id} />
      ) : (
        <DataTable label="Assignments" stacked>
          <thead>
            <tr>
              <th scope="col">Assignment</th>
              <th scope="col">Topic</th>
              <th scope="col">State</th>
              <th scope="col">Tests</th>
              <th scope="col">Due</th>
              <th scope="col" className="text-right">
                Submissions
              </th>
              <th scope="col" className="text-right">
                Order
              </th>
            </tr>
          </thead>
          <tbody>
            {assignments.map((assignment, index) => (
              <tr key={assignment.id}>
                <Cells
                  assignment={assignment}
                  timeZone={timeZone}
                  topics={topics}
                  isOutdated={outdated.includes(assignment.id)}
                />
                <td className="ml-auto">
                  <MoveButtons
                    id={assignment.id}
                    title={assignment.title}
                    place={index + 1}
                    places={assignments.length}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Card>
  );
}

interface CellsProps {
  assignment: StaffAssignment;
  timeZone: string;
  topics: string[];
  isOutdated: boolean;
}

function Cells({ assignment, timeZone, topics, isOutdated }: CellsProps): ReactNode {
  const { id, title, topic, state, version, maxScore, draftChanged, releaseAt, dueAt, submissions } = assignment;
  const [label, look] = STATES[state];
  return (
    <>
      <th scope="row" className="min-w-48 font-medium wrap-anywhere">
        <Link href={`/assignments/${id}/report`} className="link">
          {title}
        </Link>
        <span className="mt-1 flex flex-wrap gap-x-3 text-xs font-normal text-muted">
          {TABS.map(([path, name]) => (
            <Link
              key={path}
              href={`/assignments/${id}/${path}`}
              aria-label={`${name} of ${title}`}
              className="py-0.5 hover:text-accent hover:underline"
            >
              {name}
            </Link>
          ))}
        </span>
      </th>
      <td className="sm:min-w-32">
        <TopicButton id={id} title={title} topic={topic} topics={topics} />
      </td>
      <td className="whitespace-nowrap">
        <span className={`badge ${look}`}>{label}</span>
        {state === "scheduled" && releaseAt && (
          <span className="hint">
            <CourseTime iso={releaseAt} timeZone={timeZone} />
          </span>
        )}
      </td>
      <td className="whitespace-nowrap">
        {version === null ? "Draft only" : `Version ${version}, ${plural(maxScore ?? 0, "point")}`}
        {assignment.languages.includes("java") && (
          <span className="hint mt-0">{describeLanguages(assignment.languages)}</span>
        )}
        {version !== null && draftChanged && <span className="hint text-warn">The draft has changes</span>}
        {isOutdated && (
          <Link href={`/assignments/${id}/suite/catalog`} className="link block py-1 text-xs">
            The catalog has a newer suite
          </Link>
        )}
      </td>
      <td className="whitespace-nowrap" data-label={dueAt ? "Due" : undefined}>
        {dueAt ? <CourseTime iso={dueAt} timeZone={timeZone} /> : <span className="text-muted">No deadline</span>}
      </td>
      <td className="text-right" data-label="Submissions">
        {submissions.toLocaleString("en")}
      </td>
    </>
  );
}
