"use client";

import type { ReactNode } from "react";
import type { CourseView } from "../../../../server/courses/read-course.ts";
import type { AssignmentReturn, ReturnSummary } from "../../../../server/lms/sent-grades.ts";
import { Alert } from "../../../_components/alert.tsx";
import { ApiButton } from "../../../_components/api-button.tsx";
import { Card } from "../../../_components/card.tsx";
import { DataTable } from "../../../_components/data-table.tsx";
import { Link } from "../../../_components/link.tsx";
import { plural } from "../../../_lib/plural.ts";
import { useFetched } from "../../../_lib/use-fetched.ts";
import { OutageNotice } from "./outage-notice.tsx";

interface Props {
  course: CourseView;
  summary: ReturnSummary;
}

const isBusy = ({ isBehind, assignments }: ReturnSummary): boolean =>
  isBehind || assignments.some(({ queued }) => queued > 0);

export function GradesCard({ course: { id, timeZone, archived, role }, summary }: Props): ReactNode {
  const path = `/courses/${id}/lms/grades`;
  const { data, trouble } = useFetched(path, {
    rendered: summary,
    every: (answer) => (isBusy(answer) ? 2000 : 15_000),
  });
  const { includesHidden, isBehind, outage, assignments } = data;
  const linked = assignments.filter(({ columns }) => columns > 0);
  const others = assignments.length - linked.length;
  const tryNow = !archived && (
    <ApiButton method="POST" path={`${path}/resend`}>
      Check and send now
    </ApiButton>
  );
  return (
    <Card title="Grades in the LMS" actions={tryNow}>
      <div className="space-y-3 p-4 text-sm">
        <p className="max-w-prose text-muted">
          A grade is sent once grades are released and the assignment has closed for the student. Later changes follow
          by themselves.
        </p>
        <p className="max-w-prose">
          {includesHidden
            ? "Grades that include hidden tests are sent too, so students can work out what those tests gave."
            : "Grades that include hidden tests are held back, as students never see those points here. An instructor can allow them."}
        </p>
        {role === "instructor" && !archived && (
          <ApiButton
            method="PATCH"
            path={path}
            body={{ includesHidden: !includesHidden }}
            confirm={
              includesHidden
                ? "Grades that include hidden tests will be removed from the LMS. Go on?"
                : "In the LMS, students will see released grades with the points of hidden tests. Go on?"
            }
          >
            {includesHidden ? "Hold back grades with hidden tests" : "Send grades with hidden tests"}
          </ApiButton>
        )}
        <OutageNotice outage={outage} timeZone={timeZone} />
        <Alert>{trouble}</Alert>
        <p role="status" className="text-muted">
          {isBehind
            ? "Checking for changes…"
            : others > 0 &&
              `The LMS has no column for ${plural(others, "assignment")}. To get one, add the assignment there, with Interleave as its external tool.`}
        </p>
      </div>
      {linked.length > 0 && (
        <div className="border-t border-line">
          <DataTable label="Grades in the LMS">
            <thead>
              <tr>
                {["Assignment", "Sent", "Queued", "Failed", "Held back"].map((label) => (
                  <th key={label} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {linked.map((assignment) => (
                <Row key={assignment.id} courseId={id} assignment={assignment} />
              ))}
            </tbody>
          </DataTable>
        </div>
      )}
    </Card>
  );
}

function Row({ courseId, assignment }: { courseId: string; assignment: AssignmentReturn }): ReactNode {
  const { id, title, columns, scaledTo, sent, queued, failed, holds } = assignment;
  return (
    <tr className="tabular-nums">
      <th scope="row" className="min-w-36 font-medium wrap-anywhere">
        <Link href={`/courses/${courseId}/lms/${id}`} className="link">
          {title}
        </Link>
        {columns > 1 && (
          <span className="block text-xs font-normal text-warn">It has {columns} columns in the LMS</span>
        )}
        {scaledTo !== null && (
          <span className="block text-xs font-normal text-warn">The LMS scales it to {plural(scaledTo, "point")}</span>
        )}
      </th>
      <td>{sent}</td>
      <td>{queued}</td>
      <td className={failed > 0 ? "font-semibold text-bad" : undefined}>{failed}</td>
      <td className="min-w-56">
        {holds.length === 0 && 0}
        {holds.map(({ hold, reason, count }) => (
          <span key={hold} className="block">
            {count} <span className="text-muted">· {reason}</span>
          </span>
        ))}
      </td>
    </tr>
  );
}
