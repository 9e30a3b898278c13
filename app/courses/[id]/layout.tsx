import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { readCourse } from "../../../server/courses/read-course.ts";
import { sendsMail } from "../../../server/mail/outbox.ts";
import { ArchivedNotice } from "../../_components/archived-notice.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { Tabs } from "../../_components/tabs.tsx";
import { loadPage } from "../../_lib/session.ts";

interface Props {
  params: Promise<{ id: string }>;
  children: ReactNode;
}

const loadCourse = cache((id: string) => loadPage((actor) => readCourse(actor, id, "staff")));

export async function generateMetadata({ params }: Pick<Props, "params">): Promise<Metadata> {
  const { title } = await loadCourse((await params).id);
  // The template does not cover the page beside this file, which takes the default.
  return { title: { default: `Assignments · ${title}`, template: `%s · ${title} · Interleave` } };
}

/** The staff's pages for a course. Each page's own data checks access again, as a layout is not always rendered. */
export default async function CourseLayout({ params, children }: Props): Promise<ReactNode> {
  const { id } = await params;
  const { title, role, archived } = await loadCourse(id);
  const tabs = [
    ["", "Assignments"],
    ["/grades", "Grades"],
    ["/people", "People"],
    ["/lms", "LMS"],
    ["/queue", "Queue"],
    ...(sendsMail() ? [["/mail", "Mail"]] : []),
    ...(role === "instructor"
      ? [
          ["/audit", "Audit log"],
          ["/settings", "Settings"],
        ]
      : []),
  ].map(([path, label]) => ({ href: `/courses/${id}${path}`, label }));
  return (
    <>
      <PageHeading back={{ href: "/", label: "Your courses" }} title={title} />
      <Tabs label="Course" tabs={tabs} />
      {archived && <ArchivedNotice />}
      {children}
    </>
  );
}
