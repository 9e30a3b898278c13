import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readSiteAudit } from "../../../server/audit/read-audit.ts";
import { AuditLog } from "../../_components/audit-log.tsx";
import { textOf, type SearchParams } from "../../_lib/search-params.ts";
import { loadPage } from "../../_lib/session.ts";

export const metadata: Metadata = { title: "Audit log" };

export default async function SiteAuditPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const { q, before } = await searchParams;
  const query = { q: textOf(q), before: textOf(before) };
  const page = await loadPage((actor) => readSiteAudit(actor, query));
  return <AuditLog path="/admin/audit" query={query} page={page} timeZone="UTC" />;
}
