import Link from "next/link";
import type { ReactNode } from "react";
import type { AssignmentHistory, HistoryResult } from "../../../../../server/grades/student-history.ts";
import { pageOf } from "../../../../../server/support/paging.ts";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Marks } from "../../../../_components/grade-marks.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { plural } from "../../../../_lib/plural.ts";

const WITHOUT_SCORE = { queued: "Queued", running: "Being graded", error: "Grading failed" };

const PAGE_SIZE = 20;

interface Props {
  assignment: AssignmentHistory;
  timeZone: string;
  page: string | undefined;
}

/** One page of submissions, headed by the one that counts if that is on another. */
export function SubmissionTable({ assignment, timeZone, page: wanted }: Props): ReactNode {
  const { title, counted, override } = assignment;
  const { rows, page } = pageOf(assignment.submissions, wanted, PAGE_SIZE);
  const pinned = assignment.submissions.filter((row) => row.id === counted?.submissionId && !rows.includes(row));
  return (
    <div className="border-t border-line">
      <AddressPager of={`submissions to ${title}`} parameter={assignment.id} page={page} />
      <DataTable label={`Submissions to ${title}`}>
        <thead>
          <tr>
            <th scope="col" className="w-2/5">
              Received
            </th>
            <th scope="col" className="w-1/4">
              Result
            </th>
            <th scope="col">Other results</th>
          </tr>
        </thead>
        <tbody className="align-top whitespace-nowrap">
          {[...pinned, ...rows].map(({ id, receivedAt, sentBy, daysLate, afterClose, results }) => (
            <tr key={id} className={id === pinned[0]?.id ? "bg-sunken" : undefined}>
              <th scope="row" className="font-normal">
                <Link href={`/submissions/${id}`} prefetch={false} className="link">
                  <CourseTime iso={receivedAt} timeZone={timeZone} />
                </Link>
                {id === counted?.submissionId && (
                  <span className="badge ml-2 text-good">{override ? "Would count" : "Counts"}</span>
                )}
                {daysLate > 0 && <Marks marks={[afterClose ? "after it closed" : `${plural(daysLate, "day")} late`]} />}
                {sentBy && <span className="block text-xs text-muted">Sent by {sentBy}</span>}
              </th>
              <td>{results.filter(({ counts }) => counts).map(describe)}</td>
              <td>
                {results
                  .filter(({ counts }) => !counts)
                  .map((result) => (
                    <Link
                      key={result.id}
                      href={`/submissions/${id}?result=${result.id}`}
                      prefetch={false}
                      className="link block w-fit"
                    >
                      {describe(result)}
                    </Link>
                  ))}
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </div>
  );
}

function describe({ status, score, maxScore, rejected, suiteVersion, regradeId }: HistoryResult): string {
  const outcome = status === "graded" ? `${score} / ${maxScore}${rejected ? ", rejected" : ""}` : WITHOUT_SCORE[status];
  return `${outcome} · version ${suiteVersion}${regradeId ? ", regrade" : ""}`;
}
