import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readSiteQueue } from "../../../server/fleet/read-queue.ts";
import { LiveQueue } from "../../_components/queue/live-queue.tsx";
import { loadPage } from "../../_lib/session.ts";

export const metadata: Metadata = { title: "Queue of all courses" };

export default async function SiteQueuePage(): Promise<ReactNode> {
  return <LiveQueue path="/admin/queue" rendered={await loadPage(readSiteQueue)} />;
}
