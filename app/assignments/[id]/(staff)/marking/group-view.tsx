import { useEffect, type ReactNode } from "react";
import type { OpenGroup } from "../../../../../server/marking/groups.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { Pager } from "../../../../_components/pager.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { beginDraft, Composer, draftOf, type NewDraft } from "./composer.tsx";
import { useDesk, usePlaceData, type Draft } from "./desk.ts";
import { PatternDescription } from "./group-list.tsx";
import { useItems } from "./kept-items.ts";
import { useKeys } from "./keys.tsx";
import { EntryBadges, PlaceLink, ViewChoice, Waiting } from "./parts.tsx";
import { sendComment } from "./send-comment.ts";
import { SaveStatus, Unsaved, UnsavedText } from "./unsaved.tsx";

export function GroupView(): ReactNode {
  const { outbox, place } = useDesk();
  const fetched = usePlaceData<OpenGroup>();
  const { data: group, load } = fetched;
  useEffect(() => outbox.watch(({ subject }) => subject === place.group && load()), [outbox, place.group, load]);
  return (
    <div className="space-y-4">
      <ViewChoice />
      {group && <Alert>{fetched.trouble}</Alert>}
      {group ? <Group group={group} /> : <Waiting fetched={fetched} />}
    </div>
  );
}

function Group({ group: { key, pattern, submissionIds, comments, rows, page } }: { group: OpenGroup }): ReactNode {
  const desk = useDesk();
  const { outbox, drafts, place, go } = desk;
  const changes = useItems(outbox).filter(({ subject }) => subject === key);
  // The ticks are kept with the text, so that they are still there after a look at one of the solutions.
  const blank: NewDraft = { id: `group:${key}`, subject: key };
  const draft = useItems(drafts).find(({ id }) => id === blank.id) ?? blank;
  const unticked = new Set(draft.unticked);
  const ticked = submissionIds.filter((id) => !unticked.has(id));
  const untick = (ids: string[]): void => drafts.put(draftOf({ ...draft, unticked: ids }));
  function save(done: Draft): void {
    sendComment(desk, done, ticked);
    // A second comment is most likely for the same ones.
    if (unticked.size > 0) drafts.put(draftOf({ ...blank, unticked: done.unticked }));
  }
  useKeys({ c: () => beginDraft(drafts, blank) });
  return (
    <>
      <Unsaved subject={key} />
      <Card title="How they fail" actions={<SaveStatus />}>
        <div tabIndex={-1} className="space-y-3 p-4 text-sm outline-none">
          <PatternDescription pattern={pattern} />
          {comments.length > 0 && (
            <ul aria-label="Comments so far" className="space-y-2">
              {comments.map(({ id, text, isPrivate, members }) => (
                <li key={id} className="rounded-md border border-line px-3 py-2">
                  <p className="text-xs text-muted">
                    On {members.toLocaleString("en")} of these{isPrivate && ", for staff only"}
                  </p>
                  <p className="whitespace-pre-wrap wrap-anywhere">{text}</p>
                </li>
              ))}
            </ul>
          )}
          {changes.map((change) => (
            <UnsavedText key={change.id} change={change} />
          ))}
          <Composer
            draft={draft}
            label="Comment on those that are ticked"
            saveText={`Add to ${plural(ticked.length, "solution")}`}
            isComment
            suggests
            disabled={ticked.length === 0}
            onSave={save}
          />
        </div>
      </Card>
      <Card
        title={plural(submissionIds.length, "solution")}
        actions={
          <>
            <Button onClick={() => untick([])}>Tick all</Button>
            <Button onClick={() => untick(submissionIds)}>Tick none</Button>
          </>
        }
      >
        <Pager of="solutions" page={page} onTurn={(number) => go({ ...place, page: String(number) })} />
        <ul className="divide-y divide-line text-sm">
          {rows.map((entry) => {
            const { submissionId: id, label, message } = entry;
            return (
              <li key={id} className="flex items-start gap-3 px-4 py-2.5">
                <input
                  type="checkbox"
                  className="mt-1 size-4 shrink-0"
                  aria-label={label}
                  checked={!unticked.has(id)}
                  onChange={({ target }) =>
                    untick(target.checked ? [...unticked].filter((other) => other !== id) : [...unticked, id])
                  }
                />
                <div className="min-w-0 space-y-1 wrap-anywhere">
                  <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
                    <PlaceLink to={{ names: place.names, at: entry.key }}>{label}</PlaceLink>
                    <EntryBadges entry={entry} />
                    {entry.comments > 0 && <span className="badge">{plural(entry.comments, "comment")}</span>}
                  </div>
                  <p className="text-muted">{message}</p>
                </div>
              </li>
            );
          })}
        </ul>
      </Card>
    </>
  );
}
