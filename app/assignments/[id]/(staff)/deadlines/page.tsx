import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readDeadlines } from "../../../../../server/deadlines/deadline-settings.ts";
import { listExtensions, listExtensionCandidates } from "../../../../../server/deadlines/extensions.ts";
import { Card } from "../../../../_components/card.tsx";
import { loadPage } from "../../../../_lib/session.ts";
import { DeadlineForm } from "./deadline-form.tsx";
import { ExtensionForm } from "./extension-form.tsx";
import { ExtensionList } from "./extension-list.tsx";

export const metadata: Metadata = { title: "Deadlines" };

export default async function DeadlinesPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [settings, extensions, students] = await loadPage((actor) =>
    Promise.all([readDeadlines(actor, id), listExtensions(actor, id), listExtensionCandidates(actor, id)]),
  );
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
      <Card title="Times and rules">
        <DeadlineForm assignmentId={id} settings={settings} />
      </Card>
      <Card title="Extensions">
        <ExtensionForm assignmentId={id} students={students} extensions={extensions} />
        <div className="border-t border-line">
          <ExtensionList assignmentId={id} extensions={extensions} timeZone={settings.timeZone} />
        </div>
      </Card>
    </div>
  );
}
