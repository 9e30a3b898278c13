import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourseAudit } from "../../../../server/audit/read-audit.ts";
import { readCourse } from "../../../../server/courses/read-course.ts";
import { AuditLog } from "../../../_components/audit-log.tsx";
import { textOf, type SearchParams } from "../../../_lib/search-params.ts";
import { loadPage } from "../../../_lib/session.ts";

export const metadata: Metadata = { title: "Audit log" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function CourseAuditPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, { q, before }] = await Promise.all([params, searchParams]);
  const query = { q: textOf(q), before: textOf(before) };
  const [{ timeZone }, page] = await loadPage((actor) =>
    Promise.all([readCourse(actor, id), readCourseAudit(actor, id, query)]),
  );
  return <AuditLog path={`/courses/${id}/audit`} query={query} page={page} timeZone={timeZone} />;
}
