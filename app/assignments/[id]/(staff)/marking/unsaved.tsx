// Tells the user what the server does not have yet.
import type { ReactNode } from "react";
import { Alert } from "../../../../_components/alert.tsx";
import { RivalValue } from "../../../../_components/rival-value.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { useDesk } from "./desk.ts";
import { useItems } from "./kept-items.ts";
import type { Change } from "./outbox.ts";

/** Changes and drafts for `subject` show in their own places, so only the others are listed. */
export function Unsaved({ subject }: { subject?: string }): ReactNode {
  const { outbox, drafts } = useDesk();
  const [changes, typed] = [useItems(outbox), useItems(drafts)];
  const waiting = changes.filter(({ refusal }) => !refusal);
  const delay = waiting.find((change) => change.delay)?.delay;
  const left = [
    ...changes.flatMap((change) => (change.refusal ? { ...change, why: change.refusal.message, kept: outbox } : [])),
    ...typed
      .filter(({ text, from }) => text.trim() !== "" && text !== from?.text)
      .map((draft) => ({ ...draft, why: "You began this and did not save it.", kept: drafts })),
  ].filter((item) => item.subject !== subject);
  return (
    <>
      {delay && (
        <Alert>
          {`${delay} Not saved yet: ${plural(waiting.length, "change")}. `}
          {outbox.isDurable
            ? "Nothing is lost: this browser keeps your changes, and sends them as soon as it can."
            : "Keep this tab open: it will send them as soon as it can."}
        </Alert>
      )}
      {left.map(({ id, text, why, address, kept }) => (
        <div key={id} role="alert" className="page-warning mb-0 flex flex-wrap items-center gap-x-3 gap-y-1">
          <p className="max-h-24 min-w-48 flex-1 overflow-y-auto wrap-anywhere" tabIndex={0}>
            Not saved, on other work: <q className="font-medium">{text}</q> {why}
          </p>
          <button type="button" className="button" onClick={() => window.history.pushState(null, "", address)}>
            Go there
          </button>
          <button type="button" className="button" onClick={() => kept.remove(id)}>
            Discard
          </button>
        </div>
      ))}
    </>
  );
}

export function SaveStatus(): ReactNode {
  const changes = useItems(useDesk().outbox);
  const isStuck = changes.some(({ delay, refusal }) => delay ?? refusal);
  return (
    <span
      role="status"
      className={`w-24 text-right text-xs whitespace-nowrap ${isStuck ? "font-semibold text-bad" : "text-muted"}`}
    >
      {isStuck ? "Not all saved" : changes.length > 0 ? "Saving…" : "All saved"}
    </span>
  );
}

interface RefusedProps {
  change: Change;
  /** For a conflict: what the server holds now, and the values that let the change replace that. */
  theirs?: { value: string; override: object };
  onAdopt?(): void;
}

/** The user's choices about a change that was refused. Nothing for any other. */
export function Refused({ change, theirs, onAdopt }: RefusedProps): ReactNode {
  const { outbox } = useDesk();
  if (!change.refusal) return null;
  function discard(): void {
    outbox.remove(change.id);
    onAdopt?.();
  }
  if (change.refusal.isConflict && theirs) {
    return (
      <div role="alert" className="space-y-1.5">
        <RivalValue value={theirs.value} adopt={discard} />
        <button type="button" className="button" onClick={() => outbox.retry(change, theirs.override)}>
          Replace it with mine
        </button>
      </div>
    );
  }
  return (
    <div className="space-x-2 space-y-1.5">
      <Alert>{change.refusal.message}</Alert>
      <button type="button" className="button" onClick={() => outbox.retry(change)}>
        Try again
      </button>
      <button type="button" className="button" onClick={discard}>
        Discard
      </button>
    </div>
  );
}

/** A text on its way to the server. */
export function UnsavedText(props: RefusedProps): ReactNode {
  return (
    <div className="space-y-1 rounded-md border border-dashed border-muted/60 bg-surface px-3 py-2 font-sans text-sm">
      <p className="text-xs text-muted">{props.change.refusal ? "Not saved" : "Not saved yet"}</p>
      <p className="whitespace-pre-wrap wrap-anywhere">{props.change.text}</p>
      <Refused {...props} />
    </div>
  );
}
