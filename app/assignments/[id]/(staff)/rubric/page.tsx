import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readRubric } from "../../../../../server/marks/rubric.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { RubricForm } from "./rubric-form.tsx";

export const metadata: Metadata = { title: "Rubric" };

export default async function RubricPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  return <RubricForm assignmentId={id} saved={await loadPage((actor) => readRubric(actor, id))} />;
}
