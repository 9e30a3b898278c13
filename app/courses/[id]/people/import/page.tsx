import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourse } from "../../../../../server/courses/read-course.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { RosterImporter } from "./roster-importer.tsx";

export const metadata: Metadata = { title: "Import a roster" };

export default async function ImportPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { emailDomain } = await loadPage((actor) => readCourse(actor, id, "instructor"));
  return <RosterImporter courseId={id} emailDomain={emailDomain} />;
}
