import type { Metadata } from "next";
import type { ReactNode } from "react";
import { openHistory } from "../../../../../server/pages/open-assignment.ts";
import { readSubmission } from "../../../../../server/submissions/read-submission.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { shownSubmission } from "../../shown.ts";
import { StudentHistory } from "./student-history.tsx";

export const metadata: Metadata = { title: "History" };

interface Props {
  params: Promise<{ id: string; userId: string }>;
  searchParams: SearchParams;
}

export default async function HistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, userId }, query] = await Promise.all([params, searchParams]);
  const history = await loadPage((actor) => openHistory(actor, id, userId));
  const { submissions } = history;
  const chosen = submissions.find((submission) => submission.id === textOf(query.submission)) ?? submissions.at(0);
  const shown = chosen && shownSubmission(chosen.id, await loadPage((actor) => readSubmission(actor, chosen.id)));
  return <StudentHistory key={id + userId} opening={{ history, shown }} />;
}
