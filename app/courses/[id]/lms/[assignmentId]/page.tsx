import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../../server/access/assignments.ts";
import { readSentGrades } from "../../../../../server/lms/sent-grades.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { SentGradesCard } from "./sent-grades-card.tsx";

export const metadata: Metadata = { title: "Grades in the LMS" };

interface Props {
  params: Promise<{ id: string; assignmentId: string }>;
  searchParams: SearchParams;
}

export default async function SentGradesPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id, assignmentId }, { page }] = await Promise.all([params, searchParams]);
  const [assignment, sent] = await loadPage((actor) =>
    Promise.all([readAssignmentHeading(actor, assignmentId), readSentGrades(actor, assignmentId, textOf(page))]),
  );
  if (assignment.courseId !== id) notFound();
  return <SentGradesCard assignment={assignment} sent={sent} />;
}
