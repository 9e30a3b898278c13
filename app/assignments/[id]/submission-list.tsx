import Link from "next/link";
import type { ReactNode } from "react";
import type { SubmissionSummary } from "../../../server/assignments/open-assignment.ts";
import { LocalTime } from "../../_components/local-time.tsx";
import { Standing } from "./standing.tsx";

export function SubmissionList({
  submissions,
  shownId,
}: {
  submissions: SubmissionSummary[];
  shownId: string;
}): ReactNode {
  return (
    <nav className="card overflow-hidden" aria-labelledby="submissions">
      <div className="card-header">
        <h2 id="submissions" className="font-semibold">
          Submissions
        </h2>
      </div>
      <ul className="max-h-128 divide-y divide-line overflow-y-auto text-sm">
        {submissions.map(({ id, number, receivedAt, status, score, maxScore }) => (
          <li key={id}>
            <Link
              href={`?submission=${id}#result`}
              prefetch={false}
              aria-current={id === shownId}
              className="flex items-center justify-between gap-3 border-l-3 border-transparent py-2 pr-4 pl-3.25 -outline-offset-2 hover:bg-sunken aria-[current=true]:border-accent aria-[current=true]:bg-sunken"
            >
              <span>
                <span className="block font-medium">Submission {number}</span>
                <span className="text-xs text-muted">
                  <LocalTime iso={receivedAt} />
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
