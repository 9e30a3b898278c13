import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { openHistory } from "../../../../../server/pages/open-assignment.ts";
import { pageOfSubmissions } from "../../../../../server/pages/page-of-submissions.ts";
import { readSubmission } from "../../../../../server/submissions/read-submission.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { shownSubmission } from "../../shown.ts";
import { StudentHistory } from "./student-history.tsx";

interface Props {
  params: Promise<{ id: string; userId: string }>;
  searchParams: SearchParams;
}

const loadHistory = cache((id: string, userId: string) => loadPage((actor) => openHistory(actor, id, userId)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id, userId } = await params;
  const { author, title } = await loadHistory(id, userId);
  return { title: `Submissions by ${author.name} · ${title}` };
}

export default async function HistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, userId }, query] = await Promise.all([params, searchParams]);
  const history = await loadHistory(id, userId);
  const { submissions } = history;
  const chosen = submissions.find((submission) => submission.id === textOf(query.submission)) ?? submissions.at(0);
  const shown = chosen ? shownSubmission(chosen, await loadPage((actor) => readSubmission(actor, chosen.id))) : null;
  return <StudentHistory key={id + userId} opening={{ history: pageOfSubmissions(history), shown }} />;
}
