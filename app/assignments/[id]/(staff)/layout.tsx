import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../server/access/assignments.ts";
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
  ["regrades", "Regrades"],
  ["suite", "Tests"],
  ["content", "Statement and solutions", "Statement"],
  ["deadlines", "Deadlines"],
];

/** The staff's pages for an assignment. Each page's own data checks access again. */
export default async function StaffAssignmentLayout({ params, children }: Props): Promise<ReactNode> {
  const { id } = await params;
  const { title, courseId, courseTitle, released } = await loadPage((actor) => readAssignmentHeading(actor, id));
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
      {children}
    </>
  );
}
