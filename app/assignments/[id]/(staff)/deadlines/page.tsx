import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readDeadlines } from "../../../../../server/deadlines/deadline-settings.ts";
import { listExtensions, listExtensionCandidates } from "../../../../../server/deadlines/extensions.ts";
import { pageOf } from "../../../../../server/support/paging.ts";
import { Card } from "../../../../_components/card.tsx";
import { AddressPager } from "../../../../_components/pager.tsx";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { DeadlineForm } from "./deadline-form.tsx";
import { ExtensionForm } from "./extension-form.tsx";
import { ExtensionList } from "./extension-list.tsx";

export const metadata: Metadata = { title: "Deadlines" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export default async function DeadlinesPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const [settings, extensions, students] = await loadPage((actor) =>
    Promise.all([readDeadlines(actor, id), listExtensions(actor, id), listExtensionCandidates(actor, id)]),
  );
  const { rows, page } = pageOf(extensions, textOf(query.page), 50);
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
      <Card title="Times and rules">
        <DeadlineForm assignmentId={id} settings={settings} />
      </Card>
      <Card title="Extensions">
        <ExtensionForm assignmentId={id} students={students} extensions={extensions} />
        <div className="border-t border-line">
          <AddressPager of="extensions" page={page} />
          <ExtensionList assignmentId={id} extensions={rows} timeZone={settings.timeZone} />
        </div>
      </Card>
    </div>
  );
}
