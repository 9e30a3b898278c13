import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourseQueue } from "../../../../server/fleet/read-queue.ts";
import { LiveQueue } from "../../../_components/queue/live-queue.tsx";
import { loadPage } from "../../../_lib/session.ts";

export const metadata: Metadata = { title: "Queue" };

export default async function CourseQueuePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  return <LiveQueue path={`/courses/${id}/queue`} rendered={await loadPage((actor) => readCourseQueue(actor, id))} />;
}
