import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readGradebookPage } from "../../../../server/grades/gradebook-page.ts";
import { viewFrom } from "../../../../server/grades/gradebook-view.ts";
import { textOf, type SearchParams } from "../../../_lib/search-params.ts";
import { loadPage } from "../../../_lib/session.ts";
import { LiveGradebook } from "./live-gradebook.tsx";

export const metadata: Metadata = { title: "Grades" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function GradesPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const view = viewFrom((name) => textOf(query[name]));
  const gradebook = await loadPage((actor) => readGradebookPage(actor, id, view));
  return <LiveGradebook courseId={id} view={view} gradebook={gradebook} />;
}
