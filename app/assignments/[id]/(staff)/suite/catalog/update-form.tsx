"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { PartChange } from "../../../../../../server/next-term/catalog-changes.ts";
import type { CatalogUpdate } from "../../../../../../server/next-term/catalog-update.ts";
import { DiffView } from "../../../../../_components/editor/diff-view.tsx";
import { SourceDiff } from "../../../../../_components/editor/source-diff.tsx";
import { CheckField } from "../../../../../_components/field.tsx";
import { TaskForm } from "../../../../../_components/task-form.tsx";
import { callApi } from "../../../../../_lib/call-api.ts";
import { SuiteDiff } from "../suite-diff.tsx";

const TEXTS: Record<string, string> = {
  statement: "Statement",
  starter: "Starter",
  javaStatement: "Java statement",
  javaStarter: "Java starter",
};
const EDITS = {
  published: "Your staff have changed this suite. Their changes leave the draft, and stay in the published version.",
  unpublished:
    "The draft has changes by your staff that were never published. They leave the draft, and only the audit log keeps them.",
};

export function UpdateForm({ id, update }: { id: string; update: CatalogUpdate }): ReactNode {
  const router = useRouter();
  const { fingerprint, newer, suites, edits, parts } = update;
  async function take(values: FormData): Promise<void> {
    await callApi("POST", `/assignments/${id}/catalog`, {
      fingerprint,
      suite: values.has("suite"),
      parts: values.getAll("parts"),
      replaceEdits: values.has("confirmed"),
    });
    router.push(`/assignments/${id}/suite`);
  }
  return (
    <TaskForm onSubmit={take} button="Take what is ticked">
      {/* A tick was given for the differences that were shown with it. */}
      <div key={fingerprint} className="space-y-4">
        {suites && (
          <>
            <CheckField
              name="suite"
              defaultChecked={newer}
              label="Take the catalog's suite as the draft"
              hint={`${newer ? "The catalog has changed it since you took it." : "The catalog has not changed it since you last took it."} No published test or grade changes until you publish the draft.`}
            />
            {edits !== "none" && (
              <div className="space-y-1">
                <p className="text-sm text-warn">{EDITS[edits]}</p>
                <Folded summary="Your staff's changes">
                  <SuiteDiff before={suites.taken} after={suites.draft} />
                </Folded>
              </div>
            )}
            <SuiteDiff before={suites.draft} after={suites.catalog} />
          </>
        )}
        {parts.length > 0 && (
          <fieldset className="min-w-0 space-y-3">
            <legend className="font-semibold">Texts and solutions</legend>
            <p className="text-sm text-muted">These have no draft: students see a new statement or starter at once.</p>
            {parts.map((part) => (
              <Part key={part.key} part={part} />
            ))}
          </fieldset>
        )}
        {(edits !== "none" || parts.some(({ edited }) => edited)) && (
          <CheckField
            name="confirmed"
            label="Replace our own changes in what is ticked"
            className="border-t border-line pt-4"
          />
        )}
      </div>
    </TaskForm>
  );
}

function Part({ part: { key, own, catalog, edited } }: { part: PartChange }): ReactNode {
  const [kind, name] = key.split("/");
  const label = name ? `${kind === "wrong" ? "Wrong" : "Reference"} solution ${name}` : TEXTS[key];
  const change = catalog === null ? "removed" : own === null ? "new" : "changed";
  const sides = { before: own ?? "", after: catalog ?? "" };
  return (
    <div className="wrap-anywhere">
      <CheckField
        name="parts"
        value={key}
        // What students are reading changes only if staff say so.
        defaultChecked={!edited && (name !== undefined || own === null)}
        label={`${label} (${change})`}
        hint={
          edited && (
            <span className="text-warn">
              Your staff may have {own === null ? "removed" : "edited"} this, and taking it would undo that.
            </span>
          )
        }
      />
      <div className="ml-6">
        <Folded summary="Differences" label={`Differences in ${label}`}>
          {/statement$/i.test(key) ? (
            <DiffView compact language="text" label={label} {...sides} />
          ) : (
            <SourceDiff {...sides} />
          )}
        </Folded>
      </div>
    </div>
  );
}

/** Its contents are drawn only while it is open, as each comparison is an editor. */
function Folded({ summary, label, children }: { summary: string; label?: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary aria-label={label} className="cursor-pointer py-1 text-sm text-muted">
        {summary}
      </summary>
      {open && children}
    </details>
  );
}
