"use client";

import { useState, type ReactNode } from "react";
import type { RosterSync } from "../../../../../server/lms/sync-roster.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import { Link } from "../../../../_components/link.tsx";
import { NoteList } from "../../../../_components/note-list.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";
import { takeFocus } from "../../../../_lib/take-focus.ts";
import { usePreview } from "../../../../_lib/use-preview.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { ChangeTable } from "../import/change-table.tsx";
import { countChanges, summarise } from "../import/summarise.ts";
import { MatchTable } from "./match-table.tsx";

const NO_BODY = new Blob();
const WHY_KEPT =
  "Those kept were not found in the LMS. They stay because you chose so, or because its list is empty or lacks emails.";

export function RosterSyncer({ courseId }: { courseId: string }): ReactNode {
  const [keepMissing, setKeepMissing] = useState(false);
  // A confirmation holds only for the list that it was given for.
  const [confirmedList, setConfirmedList] = useState<string>();
  const [applied, setApplied] = useState<RosterSync>();
  const path = `/courses/${courseId}/lms/roster`;
  const query = new URLSearchParams({ keepMissing: String(keepMissing) });
  const { answer: plan, error, pending, retry } = usePreview<RosterSync>(path, query, applied ? null : NO_BODY);
  const task = useTask();
  const list = JSON.stringify(plan?.matches);
  const confirmed = plan !== undefined && confirmedList === list;

  async function apply({ fingerprint }: RosterSync): Promise<void> {
    try {
      setApplied(
        await callApi<RosterSync>("POST", `${path}?${query}&confirmMatches=${confirmed}&expect=${fingerprint}`),
      );
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.status === 409)) throw failure;
      await retry();
      throw new ApiError(failure.message.replace("Preview again.", "Check this new preview."), 409);
    }
  }

  if (applied) {
    return (
      <Card title="Roster synced">
        <div className="space-y-4 p-4 text-sm">
          <p role="status">
            {summarise(applied)}. New accounts need no invitation: students open Interleave from the LMS.
          </p>
          <Link href={`/courses/${courseId}/people`} className="button button-primary" ref={takeFocus}>
            See the people
          </Link>
        </div>
        <NoteList title="To check" notes={applied.problems.map(({ message }) => message)} />
      </Card>
    );
  }

  const changes = plan ? countAll(plan, confirmed) : 0;
  const readAgain = (
    <Button busy={pending} onClick={() => void retry()}>
      Read again
    </Button>
  );
  return (
    <div className="space-y-5">
      <Card title="Sync with the LMS" actions={readAgain}>
        <div className="space-y-4 p-4">
          <p className="max-w-prose text-sm text-muted">
            This reads the active students of the linked course. Staff are left as they are, and nothing changes until
            you apply the preview.
          </p>
          <CheckField
            label="Keep students who are not in the LMS"
            hint="Otherwise they are dropped, which ends their access and deletes nothing."
            checked={keepMissing}
            onChange={({ target }) => setKeepMissing(target.checked)}
          />
          <Alert>{error}</Alert>
          <p role="status" className={pending && !plan ? "text-sm text-muted" : "sr-only"}>
            {pending ? "Reading the LMS’s roster…" : plan && `Preview: ${summarise(plan)}.`}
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
            <Alert>{task.error}</Alert>
            <p className="font-medium">{summarise(plan)}</p>
          </div>
          <NoteList title="To check" notes={plan.problems.map(({ message }) => message)} />
          <MatchTable
            matches={plan.matches}
            confirmed={confirmed}
            onConfirm={(yes) => setConfirmedList(yes ? list : undefined)}
          />
          <ChangeTable plan={plan} whyKept={WHY_KEPT} />
        </Card>
      )}
    </div>
  );
}

/** Joining an account to its user in the LMS is a change too, unless the student is counted already. */
function countAll(plan: RosterSync, confirmed: boolean): number {
  const updated = [...plan.changed, ...plan.restored].map(({ after }) => after);
  const counted = new Set([...plan.added, ...updated].map(({ email }) => email));
  const joined = [...plan.joins, ...(confirmed ? plan.matches : [])];
  return countChanges(plan) + joined.filter(({ email }) => !counted.has(email)).length;
}
