import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { readAssignmentHeading } from "../../../../server/access/assignments.ts";
import { ArchivedNotice } from "../../../_components/archived-notice.tsx";
import { Link } from "../../../_components/link.tsx";
import { PageHeading } from "../../../_components/page-heading.tsx";
import { Tabs } from "../../../_components/tabs.tsx";
import { loadPage } from "../../../_lib/session.ts";

interface Props {
  params: Promise<{ id: string }>;
  children: ReactNode;
}

const TABS = [
  ["report", "Report"],
  ["marking", "Marking"],
  ["regrades", "Regrades"],
  ["similarity", "Similarity"],
  ["suite", "Tests"],
  ["rubric", "Rubric"],
  ["content", "Statement and solutions", "Statement"],
  ["deadlines", "Deadlines"],
  ["teams", "Teams"],
];

const loadHeading = cache((id: string) => loadPage((actor) => readAssignmentHeading(actor, id)));

export async function generateMetadata({ params }: Pick<Props, "params">): Promise<Metadata> {
  const { title } = await loadHeading((await params).id);
  // Next would put the page's name in place of a `%s` in the title too.
  return { title: { default: title, template: `%s · ${title.replaceAll("%s", "%\u2060s")} · Interleave` } };
}

/** The staff's pages for an assignment. Each page's own data checks access again. */
export default async function StaffAssignmentLayout({ params, children }: Props): Promise<ReactNode> {
  const { id } = await params;
  const { title, courseId, courseTitle, released, archived } = await loadHeading(id);
  return (
    <>
      <PageHeading back={{ href: `/courses/${courseId}`, label: courseTitle }} title={title}>
        <div className="flex items-center gap-3">
          {!released && <span className="badge text-warn">Students cannot see it</span>}
          <Link href={`/assignments/${id}`} className="button">
            Open the workspace
          </Link>
        </div>
      </PageHeading>
      <Tabs
        label="Assignment"
        tabs={TABS.map(([path, label, short]) => ({ href: `/assignments/${id}/${path}`, label, short }))}
      />
      {archived && <ArchivedNotice />}
      {children}
    </>
  );
}
