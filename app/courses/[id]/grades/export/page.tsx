import type { Metadata } from "next";
import type { ReactNode } from "react";
import { sectionsOf } from "../../../../../server/courses/find-people.ts";
import { readGradebook } from "../../../../../server/grades/gradebook.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { GradeExporter } from "./grade-exporter.tsx";

export const metadata: Metadata = { title: "Export grades" };

export default async function ExportPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { assignments, students } = await loadPage((actor) => readGradebook(actor, id));
  return <GradeExporter courseId={id} assignments={assignments} sections={sectionsOf(students)} />;
}
