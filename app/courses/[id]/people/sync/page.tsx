import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourse } from "../../../../../server/courses/read-course.ts";
import { isLinked } from "../../../../../server/lms/link.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { loadPage } from "../../../../_lib/session.ts";
import { RosterSyncer } from "./roster-syncer.tsx";

export const metadata: Metadata = { title: "Sync with the LMS" };

export default async function SyncPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [, linked] = await loadPage((actor) => Promise.all([readCourse(actor, id, "instructor"), isLinked(actor, id)]));
  if (linked) return <RosterSyncer courseId={id} />;
  return (
    <Card title="Sync with the LMS">
      <Empty>This course is not linked to an LMS.</Empty>
    </Card>
  );
}
