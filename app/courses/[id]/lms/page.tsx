import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourse } from "../../../../server/courses/read-course.ts";
import { readReturnSummary } from "../../../../server/lms/sent-grades.ts";
import { readCourseLink } from "../../../../server/lti/course-links.ts";
import { loadPage } from "../../../_lib/session.ts";
import { GradesCard } from "./grades-card.tsx";
import { LinkCard } from "./link-card.tsx";

export const metadata: Metadata = { title: "LMS" };

export default async function CourseLmsPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [course, link] = await loadPage((actor) => Promise.all([readCourse(actor, id), readCourseLink(actor, id)]));
  const summary = link && (await loadPage((actor) => readReturnSummary(actor, id)));
  return (
    <div className="space-y-6">
      <LinkCard course={course} link={link} />
      {summary && <GradesCard course={course} summary={summary} />}
    </div>
  );
}
