import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Sheet } from "../../../../../server/marks/views.ts";
import { Card } from "../../../../_components/card.tsx";
import { Score } from "../../../../_components/score.tsx";
import { useDesk } from "./desk.ts";
import { useItems } from "./kept-items.ts";
import { Key, useKeys } from "./keys.tsx";
import type { Change } from "./outbox.ts";
import { Refused } from "./unsaved.tsx";

type Row = Sheet["criteria"][number];
/** Null points clear the mark. */
type Value = { levelId: string | null; points: number | null };

function describe({ levels }: Row, { levelId, points }: Value): string {
  const label = levels.find(({ id }) => id === levelId)?.label;
  return points === null ? "no mark" : label ? `${label} (${points})` : String(points);
}

/** The user's own mark shows from the moment that it is given. */
function shownOf({ mark }: Row, change: Change | undefined): Value | null {
  return (change?.body as Value | undefined) ?? mark;
}

export function RubricPane({ sheet }: { sheet: Sheet }): ReactNode {
  const { outbox } = useDesk();
  const { submissionId, criteria } = sheet;
  const changes = useItems(outbox).filter(({ subject, kind }) => subject === submissionId && kind === "mark");
  const changeOf = ({ id }: Row): Change | undefined => changes.findLast(({ target }) => target === id);
  const [chosen, setChosen] = useState(() =>
    Math.max(
      0,
      criteria.findIndex(({ mark }) => !mark),
    ),
  );
  const current = Math.min(chosen, criteria.length - 1);
  // A colleague's mark that arrives later may be on the screen, but not yet in the mind of one who types quickly.
  const [seen] = useState(() => new Map(criteria.map(({ id, mark }) => [id, mark?.id ?? null])));
  const root = useRef<HTMLUListElement>(null);
  const hasMoved = useRef(false);
  useEffect(() => {
    if (hasMoved.current) root.current?.children[current]?.scrollIntoView({ block: "nearest" });
  }, [current]);

  function choose(index: number): void {
    hasMoved.current = true;
    setChosen(Math.max(0, Math.min(index, criteria.length - 1)));
  }
  function give(index: number, value: Value): void {
    const row = criteria[index];
    const { id, mark } = row;
    const isKnown = !mark || outbox.ownMarks.has(mark.id) || changeOf(row)?.refusal?.isConflict;
    outbox.add({
      subject: submissionId,
      kind: "mark",
      target: id,
      text: `${row.title}: ${describe(row, value)}`,
      method: "PUT",
      path: `/submissions/${submissionId}/marks/${id}`,
      body: { ...value, replaces: (isKnown ? mark?.id : seen.get(id)) ?? null },
    });
    choose(value.points === null ? index : index + 1);
  }
  const levelKeys = criteria[current].levels.map(({ id, points }, at) => [
    at + 1,
    () => give(current, { levelId: id, points }),
  ]);
  useKeys({
    ...Object.fromEntries(levelKeys),
    0: () => root.current?.children[current]?.querySelector("input")?.focus(),
    x: () => give(current, { levelId: null, points: null }),
    s: () => choose(current + 1),
    w: () => choose(current - 1),
  });

  const hundredths = criteria.reduce(
    (sum, row) => sum + Math.round(100 * (shownOf(row, changeOf(row))?.points ?? 0)),
    0,
  );
  const strays = changes.filter(({ target }) => !criteria.some(({ id }) => id === target));
  return (
    <Card title="Rubric" actions={<Score score={hundredths / 100} maxScore={sheet.maxPoints} />}>
      <ul ref={root} tabIndex={-1} className="divide-y divide-line outline-none">
        {criteria.map((row, index) => (
          <Criterion
            key={row.id}
            row={row}
            change={changeOf(row)}
            isCurrent={index === current}
            isElsewhere={row.mark !== null && row.mark.submissionId !== submissionId}
            give={(value) => give(index, value)}
            onSeen={() => seen.set(row.id, row.mark?.id ?? null)}
          />
        ))}
      </ul>
      {strays.map((change) => (
        <div key={change.id} className="space-y-1 p-4 text-sm">
          <p>Not saved: {change.text}</p>
          <Refused change={change} />
        </div>
      ))}
    </Card>
  );
}

interface CriterionProps {
  row: Row;
  /** The user's mark, while the server does not have it. */
  change: Change | undefined;
  isCurrent: boolean;
  isElsewhere: boolean;
  give(value: Value): void;
  onSeen(): void;
}

function Criterion({ row, change, isCurrent, isElsewhere, give, onSeen }: CriterionProps): ReactNode {
  const { title, points, guidance, levels, mark } = row;
  const shown = shownOf(row, change);
  const theirs = mark ? `${describe(row, mark)}, by ${mark.marker}` : "";
  return (
    <li
      aria-current={isCurrent || undefined}
      className="scroll-my-16 space-y-1.5 border-l-3 border-l-transparent py-3 pr-4 pl-3.25 text-sm aria-[current]:border-l-accent"
    >
      <div className="flex items-baseline justify-between gap-3">
        <h3 className="font-semibold wrap-anywhere">{title}</h3>
        <span className="whitespace-nowrap tabular-nums">
          {shown?.points ?? "–"} / {points}
        </span>
      </div>
      {guidance && <p className="text-xs whitespace-pre-wrap text-muted wrap-anywhere">{guidance}</p>}
      <div role="group" aria-label={title} className="space-y-1">
        {levels.map((level, at) => (
          <button
            key={level.id}
            type="button"
            aria-pressed={shown?.levelId === level.id}
            className="button flex w-full items-baseline gap-2 py-1 text-left font-normal aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent"
            onClick={() => give({ levelId: level.id, points: level.points })}
          >
            <span aria-hidden className={`max-sm:hidden ${isCurrent ? "" : "invisible"}`}>
              <Key>{at + 1}</Key>
            </span>
            <span className="flex-1 wrap-anywhere">{level.label}</span>
            <span className="tabular-nums">{level.points}</span>
          </button>
        ))}
      </div>
      <PointsForm row={row} give={give} canClear={(shown?.points ?? null) !== null} />
      {change ? (
        <p className="text-xs text-muted">{change.refusal ? "Your mark was not saved." : "Not saved yet."}</p>
      ) : (
        mark && (
          <p className={`text-xs ${isElsewhere || !mark.isForAll ? "text-warn" : "text-muted"}`}>
            Given by {mark.marker}
            {isElsewhere && " on another submission"}.
            {!mark.isForAll && " Only part of the team has it. Give it again to give it to all."}
            {mark.isForAll && isElsewhere && " It counts. Give it again to confirm it for this one."}
          </p>
        )
      )}
      {change && (
        <Refused
          change={change}
          theirs={{ value: theirs, override: { replaces: mark?.id ?? null } }}
          onAdopt={onSeen}
        />
      )}
    </li>
  );
}

function PointsForm({ row, give, canClear }: Pick<CriterionProps, "row" | "give"> & { canClear: boolean }): ReactNode {
  const leave = (form: HTMLFormElement): void => form.closest("ul")?.focus({ preventScroll: true });
  return (
    <form
      className="flex gap-1"
      onKeyDown={({ key, currentTarget }) => key === "Escape" && leave(currentTarget)}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        give({ levelId: null, points: Number(new FormData(form).get("points")) });
        form.reset();
        leave(form);
      }}
    >
      <input
        name="points"
        type="number"
        required
        min={0}
        max={row.points}
        step={0.01}
        placeholder="Points"
        aria-label={`Points for ${row.title}`}
        className="field mt-0 w-24 py-1"
      />
      <button className="button py-1">Give</button>
      {canClear && (
        <button
          type="button"
          className="button py-1"
          onClick={({ currentTarget }) => {
            leave(currentTarget.form!);
            give({ levelId: null, points: null });
          }}
        >
          Clear
        </button>
      )}
    </form>
  );
}
