import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readGradebookOutline } from "../../../../../server/grades/gradebook-page.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { GradeExporter } from "./grade-exporter.tsx";

export const metadata: Metadata = { title: "Export grades" };

export default async function ExportPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { assignments, sections } = await loadPage((actor) => readGradebookOutline(actor, id));
  return <GradeExporter courseId={id} assignments={assignments} sections={sections} />;
}
