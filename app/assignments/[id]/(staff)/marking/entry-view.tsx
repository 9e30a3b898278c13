import { useEffect, useState, type ReactNode } from "react";
import { joinWords } from "../../../../../grader/support/phrases.ts";
import type { OpenEntry } from "../../../../../server/marking/open-entry.ts";
import type { Entry } from "../../../../../server/marking/pile.ts";
import type { Sheet } from "../../../../../server/marks/views.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card } from "../../../../_components/card.tsx";
import { takeFocus } from "../../../../_lib/take-focus.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { CodePane } from "./code-pane.tsx";
import { beginComment, CommentsElsewhere, useNotes } from "./comments.tsx";
import { useDesk, usePlaceData } from "./desk.ts";
import { FailingTests } from "./failing-tests.tsx";
import { useItems } from "./kept-items.ts";
import { KeyHint, KeyList, useKeys } from "./keys.tsx";
import { EntryBadges, PlaceLink, Progress, Waiting } from "./parts.tsx";
import { FILTER_NAMES } from "./place.ts";
import { RubricPane } from "./rubric-pane.tsx";
import { SecondLooks } from "./second-looks.tsx";
import { SaveStatus, Unsaved } from "./unsaved.tsx";
import { useNextUnmarked } from "./use-next-unmarked.ts";
import { usePresence } from "./use-presence.ts";
import { WrittenAnswers } from "./written-answers.tsx";

const REFRESH_INTERVAL = 20_000;

export function EntryView(): ReactNode {
  const fetched = usePlaceData<OpenEntry>();
  const latest = fetched.data;
  // The code must not change under the hands of one who is marking it.
  const [held, hold] = useState(latest);
  if (latest && !held) hold(latest);
  if (!latest || !held) return <Waiting fetched={fetched} />;
  const isOvertaken = latest.submissionId !== held.submissionId;
  return (
    <Work key={held.submissionId} entry={isOvertaken ? held : latest}>
      {isOvertaken && (
        <p role="alert" className="page-warning mb-0">
          Another submission has come to count since you opened this one.{" "}
          <Button onClick={() => hold(latest)}>Open that one</Button>
        </p>
      )}
    </Work>
  );
}

/** The entry as it stands after what has been saved since it was opened. */
function updated(entry: Entry, { submissionId, criteria, comments, secondLooks }: Sheet): Entry {
  const isDone = criteria.length > 0 ? criteria.every(({ mark }) => mark?.isForAll) : comments.length > 0;
  const hasEarlierMarks = criteria.some(({ mark }) => mark && mark.submissionId !== submissionId);
  const state = !isDone ? "unmarked" : hasEarlierMarks ? "earlier" : "marked";
  return { ...entry, state, hasEarlierMarks, hasOpenSecondLook: secondLooks.some(({ answer }) => answer === null) };
}

function Work({ entry, children }: { entry: OpenEntry; children: ReactNode }): ReactNode {
  const { assignmentId, outbox, drafts } = useDesk();
  const { submissionId } = entry;
  const fetched = useFetched(`/submissions/${submissionId}/sheet`, {
    rendered: entry.sheet,
    every: () => REFRESH_INTERVAL,
  });
  const { data: sheet, set, load } = fetched;
  useEffect(
    () =>
      outbox.watch(({ subject, kind }, answer) => {
        if (subject === submissionId) return kind === "mark" && answer ? set(answer as Sheet) : load();
      }),
    [outbox, submissionId, set, load],
  );
  const isDelayed = useItems(outbox).some(({ delay }) => delay);
  const colleagues = usePresence(assignmentId, submissionId);
  const notes = useNotes(sheet);
  const commentOnWhole = (): void => beginComment(drafts, submissionId);
  useKeys({ g: commentOnWhole });

  return (
    <div className="space-y-4">
      <Toolbar entry={entry} now={updated(entry, sheet)}>
        {!isDelayed && <Alert>{fetched.trouble}</Alert>}
        <Unsaved subject={submissionId} />
      </Toolbar>
      {children}
      {colleagues.length > 0 && (
        <p role="status" className="page-warning">
          {joinWords(colleagues)} {colleagues.length === 1 ? "has" : "have"} this open too.
        </p>
      )}
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_23rem]">
        <div className="space-y-4">
          <SecondLooks sheet={sheet} />
          <WrittenAnswers answers={sheet.answers} />
          <CodePane submission={entry.submission} notes={notes} />
          <Card
            title="Comments on the whole"
            actions={
              <Button onClick={commentOnWhole}>
                Add a comment<KeyHint>g</KeyHint>
              </Button>
            }
          >
            <div tabIndex={-1} className="space-y-2 p-3 outline-none empty:p-0">
              {notes.filter(({ line }) => line === null).map(({ node }) => node)}
              {sheet.commentedElsewhere.map((id) => (
                <CommentsElsewhere key={id} submissionId={id} />
              ))}
            </div>
          </Card>
          <FailingTests entry={entry} />
        </div>
        <div className="space-y-4 lg:sticky lg:top-18 lg:max-h-[calc(100vh-5rem)] lg:overflow-y-auto">
          {entry.gradesReleased && (
            <p className="page-warning">Grades are released, so students see changes at once.</p>
          )}
          {sheet.criteria.length > 0 && <RubricPane sheet={sheet} />}
          <KeyList />
        </div>
      </div>
    </div>
  );
}

function Toolbar({ entry, now, children }: { entry: OpenEntry; now: Entry; children: ReactNode }): ReactNode {
  const { place, go } = useDesk();
  const unmarkedNext = useNextUnmarked();
  const { previous, next, counts } = entry;
  const list = { ...place, at: undefined, group: undefined };
  const goTo = (key: string | null): void => (key ? go({ ...place, at: key }) : undefined);
  useKeys({ n: () => goTo(next), p: () => goTo(previous), u: unmarkedNext.take, l: () => go(list) });
  const unmarked = counts.unmarked - Number(entry.state === "unmarked") + Number(now.state === "unmarked");
  return (
    <div className="top-0 z-30 space-y-2 bg-page lg:sticky">
      <div className="card flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2">
        <PlaceLink to={list} className="link text-sm">
          ← {place.show && place.show !== "all" ? FILTER_NAMES[place.show] : "The class"}
        </PlaceLink>
        <h2 ref={takeFocus} tabIndex={-1} className="font-semibold outline-none wrap-anywhere">
          {entry.label}
        </h2>
        <span className="text-xs text-muted tabular-nums">No. {entry.position.toLocaleString("en")}</span>
        <EntryBadges entry={now} />
        <span className="ml-auto" />
        <SaveStatus />
        <Progress all={counts.all} unmarked={unmarked} />
        <span className="flex flex-wrap gap-2">
          <Button disabled={!previous} onClick={() => goTo(previous)}>
            Previous<KeyHint>p</KeyHint>
          </Button>
          <Button disabled={!next} onClick={() => goTo(next)}>
            Next<KeyHint>n</KeyHint>
          </Button>
          <Button className="button button-primary" busy={unmarkedNext.pending} onClick={unmarkedNext.take}>
            Next unmarked<KeyHint>u</KeyHint>
          </Button>
        </span>
      </div>
      {unmarkedNext.remark && (
        <p role="alert" className="page-warning mb-0">
          {unmarkedNext.remark}
        </p>
      )}
      {children}
    </div>
  );
}
