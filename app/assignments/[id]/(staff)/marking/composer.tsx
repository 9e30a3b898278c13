import { useEffect, useRef, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { UsedComment } from "../../../../../server/marks/comments.ts";
import { Button } from "../../../../_components/button.tsx";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { useDesk, type Desk, type Draft } from "./desk.ts";
import { KeyHint } from "./keys.tsx";

const MAX_LENGTH = 5000;
const MAX_SUGGESTIONS = 5;

export type NewDraft = Pick<Draft, "id" | "subject"> & Partial<Draft>;

export function draftOf(start: NewDraft): Draft {
  return { text: "", isPrivate: false, madeAt: Date.now(), address: location.pathname + location.search, ...start };
}

/** Opens its box, unless that is open, and puts the cursor there. */
export function beginDraft(drafts: Desk["drafts"], start: NewDraft): void {
  const begun = drafts.get(start.id);
  flushSync(() => drafts.put(begun ? { ...begun, lines: start.lines } : draftOf(start)));
  document.getElementById(start.id)?.focus();
}

interface Props {
  draft: NewDraft;
  label: string;
  saveText: string;
  /** Whether it may be made a private note. */
  isComment?: boolean;
  /** Offers earlier comments. */
  suggests?: boolean;
  disabled?: boolean;
  onSave(draft: Draft): void;
}

/** A box for a text, which is kept in the browser from the first letter on. */
export function Composer({ draft, label, saveText, isComment, suggests, disabled, onSave }: Props): ReactNode {
  const { drafts } = useDesk();
  const { id, text = "", isPrivate = false } = draft;
  const box = useRef<HTMLTextAreaElement>(null);
  const change = (values: Partial<Draft>): void => drafts.put(draftOf({ ...draft, ...values }));
  const isReady = text.trim() !== "" && !disabled;

  /** The focus stays near, so that Tab goes on from here. */
  function leave(): void {
    box.current?.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
  }
  function close(): void {
    leave();
    drafts.remove(id);
  }
  function save(): void {
    if (!isReady) return;
    close();
    onSave(draftOf({ ...draft, text: text.trim() }));
  }
  return (
    <form
      className="space-y-2 rounded-md border border-accent bg-surface p-3 font-sans text-sm"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
      onKeyDown={({ key, ctrlKey, metaKey, nativeEvent }) => {
        if (nativeEvent.isComposing) return;
        if (key === "Enter" && (ctrlKey || metaKey)) save();
        if (key === "Escape") (text.trim() === "" && !draft.unticked ? close : leave)();
      }}
    >
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <textarea
        ref={box}
        id={id}
        className="field"
        rows={3}
        maxLength={MAX_LENGTH}
        value={text}
        onChange={({ target }) => change({ text: target.value })}
      />
      {suggests && (
        <Suggestions
          typed={text}
          onPick={(from) => {
            change({ text: from.text, isPrivate: from.isPrivate, from });
            box.current?.focus();
          }}
        />
      )}
      <div className="flex flex-wrap items-center gap-2">
        <Button type="submit" className="button button-primary" disabled={!isReady}>
          {saveText}
          <KeyHint>Ctrl+Enter</KeyHint>
        </Button>
        <Button onClick={close}>Discard</Button>
        {isComment && (
          <label className="flex items-center gap-1.5">
            <input
              type="checkbox"
              checked={isPrivate}
              onChange={({ target }) => change({ isPrivate: target.checked })}
            />
            For staff only
          </label>
        )}
      </div>
      <p className="hint max-sm:hidden">Esc leaves the box and keeps what you typed.</p>
    </form>
  );
}

function Suggestions({ typed, onPick }: { typed: string; onPick(comment: UsedComment): void }): ReactNode {
  const { assignmentId, outbox } = useDesk();
  const { data, refresh } = useFetched<{ comments: UsedComment[] }>(`/assignments/${assignmentId}/comments`);
  useEffect(() => outbox.watch(({ kind }) => kind !== "mark" && refresh()), [outbox, refresh]);
  const words = typed.toLowerCase().split(/\s+/);
  const matching = (data?.comments ?? [])
    .filter(({ text }) => text !== typed && words.every((word) => text.toLowerCase().includes(word)))
    .slice(0, MAX_SUGGESTIONS);
  if (matching.length === 0) return null;
  return (
    <div role="group" aria-label="Earlier comments">
      <p className="hint">Earlier comments: type to narrow them, then Tab and Enter to use one.</p>
      {matching.map((comment) => (
        <button
          key={comment.id}
          type="button"
          className="flex w-full cursor-pointer gap-2 rounded px-2 py-1 text-left hover:bg-sunken"
          onClick={() => onPick(comment)}
        >
          <span className="line-clamp-2 flex-1 wrap-anywhere">{comment.text}</span>
          {comment.isPrivate && <span className="badge self-start">For staff only</span>}
          <span className="text-xs whitespace-nowrap text-muted">on {comment.submissions.toLocaleString("en")}</span>
        </button>
      ))}
    </div>
  );
}
