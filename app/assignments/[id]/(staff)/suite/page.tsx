import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../../server/access/assignments.ts";
import { SUITE_CHOICES } from "../../../../../server/suites/choices.ts";
import { readDraft } from "../../../../../server/suites/drafts.ts";
import { listVersions } from "../../../../../server/suites/versions.ts";
import { readTrial } from "../../../../../server/trials/read-trial.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { SuiteEditor } from "./suite-editor.tsx";

export const metadata: Metadata = { title: "Tests" };

export default async function SuitePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [heading, draft, trial, versions] = await loadPage((actor) =>
    Promise.all([
      readAssignmentHeading(actor, id),
      readDraft(actor, id),
      readTrial(actor, id),
      listVersions(actor, id),
    ]),
  );
  return <SuiteEditor heading={heading} choices={SUITE_CHOICES} opening={draft} trial={trial} versions={versions} />;
}
