import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { readSubmission } from "../../../server/submissions/read-submission.ts";
import { readSubmissionRecord } from "../../../server/submissions/submission-record.ts";
import { Card } from "../../_components/card.tsx";
import { CourseTime } from "../../_components/course-time.tsx";
import { Link } from "../../_components/link.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { RegradeButton } from "../../_components/regrade-button.tsx";
import { Standing } from "../../_components/result/standing.tsx";
import { LiveResult } from "../../_components/result/live-result.tsx";
import { plural } from "../../_lib/plural.ts";
import { loadPage } from "../../_lib/session.ts";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ result?: string }>;
}

const loadRecord = cache((id: string) => loadPage((actor) => readSubmissionRecord(actor, id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { number, author, assignmentTitle } = await loadRecord((await params).id);
  return { title: `Submission ${number} by ${author.name} · ${assignmentTitle}` };
}

export default async function SubmissionPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const [record, submission] = await Promise.all([
    loadRecord(id),
    loadPage((actor) => readSubmission(actor, id, query.result)),
  ]);
  const { author, sharedWith, courseId, timeZone, daysLate, results } = record;
  const shownId = query.result ?? results.find(({ counts }) => counts)?.id;
  return (
    <>
      <PageHeading
        back={{ href: `/courses/${courseId}/grades/${author.id}`, label: author.name }}
        title={record.assignmentTitle}
      >
        <p className="text-sm text-muted">
          {sharedWith.length > 0 &&
            `Sent by ${author.name}, also for ${sharedWith.map(({ name }) => name).join(", ")}. `}
          Received <CourseTime iso={submission.receivedAt} timeZone={timeZone} />
          {daysLate > 0 && <span className="text-warn">, {plural(daysLate, "day")} late</span>}
        </p>
      </PageHeading>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_19rem]">
        <LiveResult
          key={shownId}
          path={`/submissions/${id}`}
          result={query.result}
          title={`Submission ${record.number}`}
          initial={submission}
        />
        <Card title="Results" actions={<RegradeButton assignmentId={submission.assignmentId} submissionId={id} />}>
          <ul className="divide-y divide-line text-sm">
            {results.map((result) => (
              <li key={result.id}>
                <Link href={`?result=${result.id}`} aria-current={result.id === shownId} className="list-link">
                  <span>
                    <span className="block font-medium">
                      Tests version {result.suiteVersion} {result.counts && <span className="badge">counts</span>}
                    </span>
                    <span className="text-xs text-muted">
                      <CourseTime iso={result.createdAt} timeZone={timeZone} />
                    </span>
                  </span>
                  <Standing {...result} />
                </Link>
              </li>
            ))}
          </ul>
        </Card>
      </div>
    </>
  );
}
