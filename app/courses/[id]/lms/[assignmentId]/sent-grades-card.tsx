"use client";

import type { ReactNode } from "react";
import type { AssignmentHeading } from "../../../../../server/access/assignments.ts";
import type { SendState, SentGrade, SentGrades } from "../../../../../server/lms/sent-grades.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { ApiButton } from "../../../../_components/api-button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { Score } from "../../../../_components/score.tsx";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { OutageNotice } from "../outage-notice.tsx";

const STATES: Record<SendState, [label: string, colour: string]> = {
  failed: ["Failed", "text-bad"],
  queued: ["Queued", "text-warn"],
  held: ["Held back", ""],
  sent: ["Sent", "text-good"],
};

export function SentGradesCard({ assignment, sent }: { assignment: AssignmentHeading; sent: SentGrades }): ReactNode {
  const { id, title, courseId, timeZone, archived } = assignment;
  const { data, trouble } = useFetched(`/assignments/${id}/lms-grades?page=${sent.page.number}`, {
    rendered: sent,
    every: ({ grades }) => (grades.some(({ state }) => state === "queued") ? 3000 : 15_000),
  });
  const resend = { method: "POST", path: `/courses/${courseId}/lms/grades/resend` } as const;
  const sendAll = !archived && data.grades.length > 0 && (
    <ApiButton
      {...resend}
      body={{ assignmentId: id }}
      confirm="This replaces any of these grades that were changed in the LMS. Go on?"
    >
      Send all again
    </ApiButton>
  );
  return (
    <div className="space-y-4">
      <OutageNotice outage={data.outage} timeZone={timeZone} />
      <Alert>{trouble}</Alert>
      <Card title={`${title} in the LMS`} actions={sendAll}>
        <AddressPager of="students" page={data.page} />
        {data.grades.length === 0 ? (
          <Empty>
            Nothing is sent for this assignment: the LMS has no column for it, or the course has no students.
          </Empty>
        ) : (
          <DataTable label="Students’ grades in the LMS" stacked>
            <thead>
              <tr>
                <th scope="col">Student</th>
                <th scope="col">Status</th>
                <th scope="col">Last sent</th>
                <th scope="col">
                  <span className="sr-only">Actions</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {data.grades.map((grade) => (
                <tr key={grade.columnId + grade.userId}>
                  <th scope="row" className="font-medium wrap-anywhere">
                    <Link href={`/courses/${courseId}/grades/${grade.userId}`} className="link">
                      {grade.name}
                    </Link>
                    <span className="block text-xs font-normal text-muted">{grade.email}</span>
                  </th>
                  <td className="wrap-anywhere">
                    <Status grade={grade} timeZone={timeZone} />
                  </td>
                  <td>
                    <LastSent grade={grade} timeZone={timeZone} />
                  </td>
                  <td className="text-right">
                    {!archived && (grade.state === "failed" || grade.state === "sent") && (
                      <ApiButton
                        {...resend}
                        body={{ assignmentId: id, userId: grade.userId }}
                        label={`Send again for ${grade.name}`}
                      >
                        Send again
                      </ApiButton>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </DataTable>
        )}
      </Card>
    </div>
  );
}

interface CellProps {
  grade: SentGrade;
  timeZone: string;
}

function Status({ grade: { state, score, maxScore, reason, fault, nextTryAt }, timeZone }: CellProps): ReactNode {
  const [label, colour] = STATES[state];
  const toSend = score === null ? `To be removed. ${reason}.` : `${score} / ${maxScore}`;
  return (
    <>
      <span className={`badge ${colour}`}>{label}</span> {state === "held" ? reason : state !== "sent" && toSend}
      {fault && (
        <span className="mt-1 block text-xs text-muted">
          {fault}{" "}
          {nextTryAt ? (
            <>
              The next try is at <CourseTime iso={nextTryAt} timeZone={timeZone} />.
            </>
          ) : (
            "It is no longer tried."
          )}
        </span>
      )}
    </>
  );
}

function LastSent({ grade: { sentScore, sentMaxScore, sentAt }, timeZone }: CellProps): ReactNode {
  if (!sentAt) return <span className="text-muted">Nothing sent</span>;
  return (
    <>
      {sentScore === null ? "Removed" : <Score score={sentScore} maxScore={sentMaxScore!} />}
      <span className="block text-xs text-muted">
        <CourseTime iso={sentAt} timeZone={timeZone} />
      </span>
    </>
  );
}
