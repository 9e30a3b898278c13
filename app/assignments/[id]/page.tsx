import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { openWorkspace } from "../../../server/pages/open-workspace.ts";
import { pageOfSubmissions } from "../../../server/pages/page-of-submissions.ts";
import { readSubmission } from "../../../server/submissions/read-submission.ts";
import { Statement } from "../../_components/statement.tsx";
import { textOf, type SearchParams } from "../../_lib/search-params.ts";
import { loadPage } from "../../_lib/session.ts";
import { Questions } from "./questions/questions.tsx";
import { shownRun, shownSubmission, type Shown } from "./shown.ts";
import { Workspace } from "./workspace.tsx";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

const loadWorkspace = cache((id: string) => loadPage((actor) => openWorkspace(actor, id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await loadWorkspace((await params).id)).assignment.title };
}

export default async function AssignmentPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const { assignment, drafts, run, written, showsFeedback, archived } = await loadWorkspace(id);
  const named = assignment.submissions.find((submission) => submission.id === textOf(query.submission));
  const submission = named ?? assignment.submissions.at(0);
  let shown: Shown | null = null;
  if (run && !named && (!submission || run.receivedAt > submission.receivedAt)) {
    shown = shownRun(run.id, run);
  } else if (submission) {
    shown = shownSubmission(submission, await loadPage((actor) => readSubmission(actor, submission.id)));
  }
  const prompts = Object.fromEntries(
    written.answers.map(({ id, prompt }) => [id, <Statement key={id} markdown={prompt} />]),
  );
  const marking = written.answers.length + written.criteria.length > 0 && {
    label: written.answers.length > 0 ? "Questions" : "Rubric",
    content: <Questions assignmentId={id} rendered={written} prompts={prompts} />,
  };
  return (
    <Workspace
      key={drafts[0].userId + id}
      opening={{ assignment: pageOfSubmissions(assignment), drafts, shown }}
      archived={archived}
      marking={marking || null}
      showsFeedback={showsFeedback}
      statements={{
        typescript: assignment.languages.includes("typescript") && <Statement markdown={assignment.statement} />,
        java: assignment.java && <Statement markdown={assignment.java.statement} />,
      }}
    />
  );
}
