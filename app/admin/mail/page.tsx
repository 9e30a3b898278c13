import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readOutbox } from "../../../server/mail/read-outbox.ts";
import { Outbox } from "../../_components/outbox.tsx";
import { loadPage } from "../../_lib/session.ts";

export const metadata: Metadata = { title: "Mail" };

export default async function AdminMailPage(): Promise<ReactNode> {
  return <Outbox path="/admin/mail" rendered={await loadPage((actor) => readOutbox(actor, null))} />;
}
