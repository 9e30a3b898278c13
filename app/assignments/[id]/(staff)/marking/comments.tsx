import type { ReactNode } from "react";
import type { CommentView, Lines, Sheet } from "../../../../../server/marks/views.ts";
import { plural } from "../../../../_lib/plural.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { beginDraft, Composer } from "./composer.tsx";
import { useDesk, type Desk, type Draft } from "./desk.ts";
import { useItems } from "./kept-items.ts";
import { sendComment } from "./send-comment.ts";
import { Refused, UnsavedText } from "./unsaved.tsx";

/** A comment, saved or not, and where it belongs. `line` is null for the whole submission. */
export interface Note extends Lines {
  node: ReactNode;
}

const WHOLE: Lines = { file: null, line: null, endLine: null };

export function beginComment(drafts: Desk["drafts"], subject: string, lines?: Lines): void {
  beginDraft(drafts, { id: ["comment", subject, lines?.file, lines?.endLine].join(":"), subject, lines });
}

const isEdit = ({ id }: Draft): boolean => id.startsWith("edit:");

function nameLines({ line, endLine }: Lines): string {
  if (line === null) return "the whole submission";
  return endLine === null || endLine === line ? `line ${line}` : `lines ${line}–${endLine}`;
}

/** A submission's comments: those that are saved, those on their way, and those being typed. */
export function useNotes({ submissionId, comments }: Sheet): Note[] {
  const desk = useDesk();
  const changes = useItems(desk.outbox).filter(({ subject }) => subject === submissionId);
  const drafts = useItems(desk.drafts).filter(({ subject }) => subject === submissionId);
  const isSaved = (id: string | undefined): boolean => comments.some((comment) => comment.id === id);
  const taken = [...comments.map(({ id }) => id), ...changes.map(({ target }) => target)];
  // What was to change a comment that a colleague has since removed must not go out of sight with it.
  const unsaved = changes.filter(({ kind, target }) => (kind === "comment" || kind === "edit") && !isSaved(target));
  const typed = drafts.filter((draft) => (isEdit(draft) ? !isSaved(draft.from?.id) : draft.id.startsWith("comment:")));
  return [
    ...comments.map((comment) => ({
      ...comment,
      node: <SavedComment key={comment.id} comment={comment} subject={submissionId} />,
    })),
    ...unsaved.map((change) => ({ ...(change.lines ?? WHOLE), node: <UnsavedText key={change.id} change={change} /> })),
    ...typed.map((draft) => ({
      ...(draft.lines ?? WHOLE),
      node: (
        <Composer
          key={draft.id}
          draft={draft}
          label={`Comment on ${nameLines(draft.lines ?? WHOLE)}`}
          saveText="Save"
          isComment
          suggests
          onSave={(done) =>
            sendComment(desk, isEdit(done) ? { ...done, from: undefined } : done, [submissionId], taken)
          }
        />
      ),
    })),
  ];
}

/** What was said about another submission of the same people's. */
export function CommentsElsewhere({ submissionId }: { submissionId: string }): ReactNode {
  const { data, trouble } = useFetched<Sheet>(`/submissions/${submissionId}/sheet`);
  return (
    <div className="space-y-1 rounded-md bg-sunken px-3 py-2 text-sm">
      <h3 className="font-semibold">On another submission of theirs</h3>
      {!data && <p className="text-muted">{trouble ?? "Loading…"}</p>}
      {data?.comments.map((comment) => (
        <p key={comment.id} className="whitespace-pre-wrap wrap-anywhere">
          <span className="text-muted">
            {comment.author}, on {nameLines(comment)}
            {comment.isPrivate && ", for staff only"}:
          </span>{" "}
          {comment.text}
        </p>
      ))}
    </div>
  );
}

const ACTION = "link cursor-pointer";

function SavedComment({ comment, subject }: { comment: CommentView; subject: string }): ReactNode {
  const { outbox, drafts } = useDesk();
  const { id, text, isPrivate, author, submissions } = comment;
  const draftId = `edit:${id}:${subject}`;
  const draft = useItems(drafts).find((draft) => draft.id === draftId);
  const changes = useItems(outbox).filter(({ target, kind }) => target === id && kind !== "comment");
  const removal = changes.find((change) => change.kind === "removal" && change.subject === subject);
  const edit = changes.findLast(({ kind }) => kind === "edit");
  const base = { subject, target: id };

  function saveEdit(done: Draft): void {
    const expected = { text: done.from!.text, isPrivate: done.from!.isPrivate };
    const body = { text: done.text, isPrivate: done.isPrivate, expected };
    outbox.add({ ...base, kind: "edit", text: done.text, method: "PATCH", path: `/comments/${id}`, body });
  }
  function remove(isFromAll: boolean): void {
    if (
      !window.confirm(`Remove this comment from ${isFromAll ? `all ${submissions} submissions` : "this submission"}?`)
    )
      return;
    const path = `/comments/${id}${isFromAll ? "" : `?submissionId=${subject}`}`;
    outbox.add({ ...base, kind: "removal", text: `Remove: ${text}`, method: "DELETE", path });
  }

  if (draft) {
    const label = submissions > 1 ? `Change the comment on all ${submissions} submissions` : "Change the comment";
    return <Composer draft={draft} label={label} saveText="Save" isComment onSave={saveEdit} />;
  }
  if (edit) {
    const value = isPrivate ? `${text} (for staff only)` : text;
    return <UnsavedText change={edit} theirs={{ value, override: { expected: { text, isPrivate } } }} />;
  }
  return (
    <div className="space-y-1 rounded-md border border-line bg-surface px-3 py-2 font-sans text-sm">
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-xs text-muted">
        <span className="flex-1">
          {author}
          {comment.line !== null && `, on ${nameLines(comment)}`}
          {submissions > 1 && ` · also on ${plural(submissions - 1, "other")}`}
        </span>
        {isPrivate && <span className="badge text-warn">For staff only</span>}
        {!removal && (
          <>
            <button
              type="button"
              className={ACTION}
              onClick={() =>
                beginDraft(drafts, { id: draftId, subject, text, isPrivate, from: { id, text, isPrivate } })
              }
            >
              Edit
            </button>
            <button type="button" className={ACTION} onClick={() => remove(false)}>
              Remove
            </button>
            {submissions > 1 && (
              <button type="button" className={ACTION} onClick={() => remove(true)}>
                Remove from all
              </button>
            )}
          </>
        )}
      </p>
      <p className={`whitespace-pre-wrap wrap-anywhere ${removal ? "line-through" : ""}`}>{text}</p>
      {removal && <Refused change={removal} />}
    </div>
  );
}
