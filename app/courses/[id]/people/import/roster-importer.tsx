"use client";

import { useState, type ReactNode } from "react";
import type { RosterImport } from "../../../../../server/rosters/import-roster.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import { Link } from "../../../../_components/link.tsx";
import { NoteList } from "../../../../_components/note-list.tsx";
import { FORMAT_NAMES, NO_FILE, TableFileFields, type TableFile } from "../../../../_components/table-file-fields.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { takeFocus } from "../../../../_lib/take-focus.ts";
import { usePreview } from "../../../../_lib/use-preview.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { ChangeTable } from "./change-table.tsx";
import { countChanges, summarise } from "./summarise.ts";

export function RosterImporter({ courseId, emailDomain }: { courseId: string; emailDomain: string | null }): ReactNode {
  const [file, setFile] = useState(NO_FILE);
  const [keepMissing, setKeepMissing] = useState(false);
  const [applied, setApplied] = useState<RosterImport>();
  const path = `/courses/${courseId}/roster`;
  const query = new URLSearchParams({
    keepMissing: String(keepMissing),
    ...(file.encoding && { encoding: file.encoding }),
  });
  const { answer: plan, error, pending, retry } = usePreview<RosterImport>(path, query, file.bytes);
  const task = useTask();
  // Why applying failed is shown only while the file and the options are those that it failed for.
  const [tried, setTried] = useState<{ file: TableFile; keepMissing: boolean }>();

  async function apply({ fingerprint }: RosterImport): Promise<void> {
    setTried({ file, keepMissing });
    try {
      setApplied(await callApi<RosterImport>("POST", `${path}?${query}&expect=${fingerprint}`, file.bytes));
      setFile(NO_FILE);
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.status === 409)) throw failure;
      await retry();
      throw new ApiError("The roster has changed since that preview, so it was not applied. Check this new one.", 409);
    }
  }

  if (applied) {
    return (
      <Card title="Roster imported">
        <div className="space-y-4 p-4 text-sm">
          <p role="status">
            {summarise(applied)}.{" "}
            {applied.added.length > 0 && "New accounts have no password yet: invite them from the People page."}
          </p>
          <div className="flex flex-wrap gap-2">
            <Link href={`/courses/${courseId}/people`} className="button button-primary" ref={takeFocus}>
              See the people
            </Link>
            <button className="button" onClick={() => setApplied(undefined)}>
              Import another file
            </button>
          </div>
        </div>
        <NoteList title="To check" notes={applied.problems.map(({ message }) => message)} />
      </Card>
    );
  }

  const changes = plan ? countChanges(plan) : 0;
  const downloads = ["csv", "xlsx"].map((format) => (
    <a key={format} href={`/api/v1${path}?format=${format}`} download className="button">
      Download roster ({format === "csv" ? "CSV" : format})
    </a>
  ));
  return (
    <div className="space-y-5">
      <Card title="Import a roster" actions={downloads}>
        <div className="space-y-4 p-4">
          <p className="max-w-prose text-sm text-muted">
            Use a download from Canvas, Moodle, Blackboard or Brightspace, a table with the columns email, name, student
            ID and section, or a list of emails.{" "}
            {emailDomain
              ? `A login with no email becomes login@${emailDomain}.`
              : "For a file with logins and no emails, first set the course’s email domain in Settings."}
          </p>
          <TableFileFields
            label="Roster file"
            hint="CSV, xlsx or text, up to 5 MB. Nothing changes until you apply the preview."
            value={file}
            onChange={setFile}
          />
          <CheckField
            label="Keep students who are not in the file"
            hint="For a file of one section. Otherwise they are dropped, which ends their access and deletes nothing."
            checked={keepMissing}
            onChange={({ target }) => setKeepMissing(target.checked)}
          />
          <Alert>{error}</Alert>
          <p role="status" className={pending && !plan ? "text-sm text-muted" : "sr-only"}>
            {pending ? "Reading the file…" : plan && `Preview: ${summarise(plan)}.`}
          </p>
        </div>
      </Card>
      {plan && (
        <Card
          title="Preview"
          actions={
            <Button
              className="button button-primary"
              busy={task.pending}
              disabled={pending || changes === 0}
              onClick={() => task.run(() => apply(plan))}
            >
              {changes === 0 ? "Nothing to apply" : `Apply ${plural(changes, "change")}`}
            </Button>
          }
        >
          <div className="space-y-2 p-4 text-sm">
            <Alert>{tried?.file === file && tried.keepMissing === keepMissing ? task.error : undefined}</Alert>
            <p className="font-medium">{summarise(plan)}</p>
            <p className="text-muted wrap-anywhere">
              Read as {FORMAT_NAMES[plan.format]},{" "}
              {plan.encoding ? `in ${plan.encoding}` : `from the sheet “${plan.sheet}”`}.
            </p>
          </div>
          <NoteList title="To check" notes={plan.problems.map(({ message }) => message)} />
          <ChangeTable plan={plan} />
        </Card>
      )}
    </div>
  );
}
