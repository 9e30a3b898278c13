import Link from "next/link";
import type { ReactNode } from "react";
import type { OpenAssignment } from "../../../server/assignments/open-assignment.ts";
import { CourseTime } from "../../_components/course-time.tsx";
import { Standing } from "../../_components/result/standing.tsx";
import { plural } from "../../_lib/plural.ts";

export function SubmissionList({ assignment, shownId }: { assignment: OpenAssignment; shownId: string }): ReactNode {
  const { submissions, timeZone } = assignment;
  return (
    <nav className="card overflow-hidden" aria-labelledby="submissions">
      <div className="card-header">
        <h2 id="submissions" className="font-semibold">
          Submissions
        </h2>
      </div>
      <ul className="max-h-128 divide-y divide-line overflow-y-auto text-sm">
        {submissions.map(({ id, number, receivedAt, daysLate, status, score, maxScore }) => (
          <li key={id}>
            <Link
              href={`?submission=${id}#result`}
              prefetch={false}
              aria-current={id === shownId}
              className="list-link"
            >
              <span>
                <span className="block font-medium">Submission {number}</span>
                <span className="text-xs text-muted">
                  <CourseTime iso={receivedAt} timeZone={timeZone} />
                  {daysLate > 0 && <span className="block text-warn">{plural(daysLate, "day")} late</span>}
                </span>
              </span>
              <Standing status={status} score={score} maxScore={maxScore} />
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
