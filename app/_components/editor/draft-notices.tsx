import type { ReactNode } from "react";
import { ModalButton } from "../modal.tsx";
import type { DraftStatus } from "./draft-keeper.ts";
import { SourceDiff } from "./source-diff.tsx";
import type { Editor } from "./use-editor.ts";

const BAR = "flex flex-wrap items-center justify-between gap-x-4 gap-y-1 border-b border-line px-4 py-1.5 text-sm";
const STATES = { untouched: "Your work saves itself", saving: "Saving…", saved: "Draft saved" };
/** No answer, or only a proxy's. Any other names its own cause, such as a full disk. */
const NO_SERVER = [0, 502, 504];

export function DraftSummary({ draft }: { draft: DraftStatus | null }): ReactNode {
  if (!draft) return <span>Loading the editor…</span>;
  if (draft.state !== "failed" && draft.state !== "conflict") return <span>{STATES[draft.state]}</span>;
  return <span className="font-medium text-warn">{draft.isSafe ? "Saved in this browser only" : "Not saved"}</span>;
}

/** What the student must know or decide about the editor's text. */
export function DraftNotices({ editor }: { editor: Editor }): ReactNode {
  const { draft, replacement } = editor;
  return (
    <>
      {draft?.state === "failed" && (
        <p role="alert" className={`${BAR} bg-warn/10`}>
          <span>
            <Failure {...draft} /> {!draft.isSafe && "This browser cannot keep your work either, so download it."}
          </span>
        </p>
      )}
      {typeof draft?.rival === "string" && <Conflict editor={editor} rival={draft.rival} />}
      <div role="status">
        {replacement && (
          <p className={`${BAR} bg-sunken wrap-anywhere`}>
            {replacement.message}
            {replacement.before !== null && (
              <button className="link cursor-pointer" onClick={editor.undo}>
                Undo
              </button>
            )}
          </p>
        )}
      </div>
    </>
  );
}

function Failure({ failure }: DraftStatus): ReactNode {
  if (failure?.isOtherUser) return "Someone else has signed in. Saving goes on when you have signed in again.";
  if (failure?.status === 401) {
    return (
      <>
        You are signed out.{" "}
        <a href="/sign-in" target="_blank" className="link">
          Sign in again
        </a>
        , and saving goes on.
      </>
    );
  }
  if (!failure || NO_SERVER.includes(failure.status)) return "The server is away. Saving goes on when it is back.";
  return `The server did not save the draft. ${failure.message}`;
}

function Conflict({ editor, rival }: { editor: Editor; rival: string }): ReactNode {
  function takeRival(): void {
    editor.replace(rival, "Loaded the other version.");
    editor.settleConflict();
  }
  return (
    <div className={`${BAR} bg-warn/10 [&_dialog]:w-6xl`}>
      <p role="alert">You also changed this draft in another tab or on another computer.</p>
      <div className="flex flex-wrap gap-2">
        <ModalButton text="See the differences" title="From this version (−) to the other (+)">
          <SourceDiff before={editor.read()} after={rival} />
        </ModalButton>
        <button className="button" onClick={takeRival}>
          Use the other
        </button>
        <button className="button" onClick={editor.settleConflict}>
          Keep this one
        </button>
      </div>
    </div>
  );
}
