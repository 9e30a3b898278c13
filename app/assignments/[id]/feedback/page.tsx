import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { readFeedback } from "../../../../server/marks/feedback.ts";
import { Card, Empty } from "../../../_components/card.tsx";
import { OwnScore } from "../../../_components/own-score.tsx";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { Statement } from "../../../_components/statement.tsx";
import { loadPage } from "../../../_lib/session.ts";
import { CommentedCode } from "./commented-code.tsx";
import { MarksCard } from "./marks-card.tsx";

interface Props {
  params: Promise<{ id: string }>;
}

const loadFeedback = cache((id: string) => loadPage((actor) => readFeedback(actor, id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Marks and comments · ${(await loadFeedback((await params).id)).title}` };
}

export default async function FeedbackPage({ params }: Props): Promise<ReactNode> {
  const { id } = await params;
  const { title, timeZone, progress, released } = await loadFeedback(id);
  return (
    <>
      <PageHeading back={{ href: `/assignments/${id}`, label: title }} title="Marks and comments">
        <OwnScore progress={progress} />
      </PageHeading>
      {released ? (
        <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
          <div className="space-y-5">
            <MarksCard feedback={released} progress={progress} timeZone={timeZone} />
            {released.answers.map(({ id, prompt, text }, index) => (
              <Card key={id} title={`Question ${index + 1}`}>
                <Statement markdown={prompt} />
                <p className="mx-4 mb-4 rounded-md bg-sunken px-3 py-2 text-sm whitespace-pre-wrap wrap-anywhere">
                  {text || "You gave no answer."}
                </p>
              </Card>
            ))}
          </div>
          <div className="space-y-5">
            {released.submissions.map((submission) => (
              <CommentedCode key={submission.id} submission={submission} />
            ))}
            {released.submissions.length === 0 && (
              <Card title="Comments">
                <Empty>Staff have left no comments.</Empty>
              </Card>
            )}
          </div>
        </div>
      ) : (
        <div className="card">
          <Empty>
            Marks and comments appear here once grades are released and the assignment has closed for you and any
            teammates.
          </Empty>
        </div>
      )}
    </>
  );
}
