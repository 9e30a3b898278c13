import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { openAssignment } from "../../../server/assignments/open-assignment.ts";
import { readSubmission } from "../../../server/submissions/read-submission.ts";
import { OwnScore } from "../../_components/own-score.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { LiveResult } from "../../_components/result/live-result.tsx";
import { loadPage } from "../../_lib/session.ts";
import { SolutionForm } from "./solution-form.tsx";
import { Statement } from "./statement.tsx";
import { SubmissionList } from "./submission-list.tsx";
import { Terms } from "./terms.tsx";

export const metadata: Metadata = { title: "Assignment" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ submission?: string }>;
}

export default async function AssignmentPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const assignment = await loadPage((actor) => openAssignment(actor, id));
  const { submissions } = assignment;
  const chosen = submissions.find((submission) => submission.id === query.submission) ?? submissions.at(0);
  const shown = chosen && (await loadPage((actor) => readSubmission(actor, chosen.id)));

  return (
    <>
      <PageHeading back={{ href: "/", label: assignment.courseTitle }} title={assignment.title}>
        <div className="flex items-center gap-4">
          <OwnScore progress={assignment} />
          {assignment.isStaff && (
            <Link href={`/assignments/${id}/report`} prefetch={false} className="button">
              Manage
            </Link>
          )}
        </div>
      </PageHeading>
      <Terms assignment={assignment} />
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-5">
        <div className="lg:col-span-2">
          <Statement markdown={assignment.statement} />
        </div>
        <div className="lg:col-span-3">
          <SolutionForm assignmentId={id} starter={assignment.starter} opening={shown?.source ?? assignment.starter} />
        </div>
      </div>
      {shown && (
        <div className="mt-4 grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_17rem]">
          <LiveResult
            key={shown.id}
            path={`/submissions/${shown.id}`}
            title={`Submission ${chosen.number}`}
            initial={shown}
          />
          <SubmissionList assignment={assignment} shownId={shown.id} />
        </div>
      )}
    </>
  );
}
