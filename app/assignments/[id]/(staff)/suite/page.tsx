import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../../server/access/assignments.ts";
import { listAddable } from "../../../../../server/assignments/add-language.ts";
import { readCatalogUpdate } from "../../../../../server/next-term/catalog-update.ts";
import { keepUnreadable, UnreadableJson } from "../../../../../server/storage/stored-json.ts";
import { SUITE_CHOICES } from "../../../../../server/suites/choices.ts";
import { readDraft } from "../../../../../server/suites/drafts.ts";
import { listVersions } from "../../../../../server/suites/versions.ts";
import { readMutantTrial } from "../../../../../server/trials/mutant-trial.ts";
import { pageOfTrial } from "../../../../../server/trials/page-of-trial.ts";
import { readTrial } from "../../../../../server/trials/read-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { loadPage } from "../../../../_lib/session.ts";
import { CatalogNotice } from "./catalog/catalog-notice.tsx";
import { SuiteEditor } from "./suite-editor.tsx";
import type { LastTrial } from "./use-trial.ts";

export const metadata: Metadata = { title: "Tests" };

export default async function SuitePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [heading, draft, trial, mutants, versions, addable, update] = await loadPage((actor) =>
    Promise.all([
      readAssignmentHeading(actor, id),
      readDraft(actor, id).catch(keepUnreadable),
      readTrial(actor, id).then(pageOfTrial).catch(keepUnreadable),
      readMutantTrial(actor, id).catch(keepUnreadable),
      listVersions(actor, id),
      listAddable(actor, id).catch(keepUnreadable),
      readCatalogUpdate(actor, id).catch(keepUnreadable),
    ]),
  );
  if (draft instanceof UnreadableJson) return <Alert>{draft.message}</Alert>;
  return (
    <>
      <CatalogNotice id={id} update={update instanceof UnreadableJson ? null : update} />
      <SuiteEditor
        heading={heading}
        choices={SUITE_CHOICES}
        draft={draft}
        addable={addable instanceof UnreadableJson ? [] : addable}
        trial={lastOf(trial)}
        mutants={lastOf(mutants)}
        versions={versions}
      />
    </>
  );
}

function lastOf<Trial>(trial: Trial | null | UnreadableJson): LastTrial<Trial> {
  return trial instanceof UnreadableJson ? { trial: null, unreadable: trial.message } : { trial };
}
