import type { ReactNode } from "react";
import type { ShownThread, Slot } from "../../../grader/formats.ts";
import { atPlace, describePlace } from "../../../grader/program/place.ts";
import { capitalised, nameThreadsBriefly } from "../../../grader/support/phrases.ts";
import { FEW_THREADS } from "./lane-layout.ts";
import { Panel } from "./panel.tsx";
import { compare, localSlots, sharedSlots, valueOf, type ComparedSlot, type State } from "./states.ts";
import { ThreadName } from "./thread-name.tsx";

interface Props {
  state: State;
  /** The state one step earlier. */
  before: State | null | undefined;
  isProgram?: boolean;
}

/** `start` is the state before the first step, and `mover` the thread that took the latest. */
export function Variables({
  state,
  before,
  start,
  isProgram,
  mover,
}: Props & { start: State | null; mover?: number }): ReactNode {
  const { detailed, groups } = isProgram ? summarise(state.threads, mover) : { detailed: state.threads, groups: [] };
  const shared = compare(sharedSlots(state), before && sharedSlots(before));
  return (
    <Panel title="Variables" hint={state.cut ? "Too many objects: some are left out" : "Highlighted: just changed"}>
      <dl className="trace-table">
        {(!isProgram || shared.length > 0) && (
          <>
            <dt className="font-semibold">Shared</dt>
            <dd>
              <Slots slots={shared} />
            </dd>
          </>
        )}
        {detailed.map(({ thread }) => (
          <div key={thread} className="contents">
            <dt>
              <ThreadName thread={thread} />
            </dt>
            <dd>
              <span className="mr-1 text-muted">
                {isProgram
                  ? statusInProgram(state.threads[thread])
                  : start?.threads[thread]?.status === "finished"
                    ? "makes no calls here"
                    : statusOf(state.threads[thread])}
              </span>
              <Slots slots={compare(localSlots(state, thread), before && localSlots(before, thread, state))} />
              <OlderValues slots={state.threads[thread].older} />
            </dd>
          </div>
        ))}
      </dl>
      {groups.length > 0 && (
        <ul className="space-y-1 px-3 pb-2.5 text-xs text-muted">
          {groups.map(([status, threads]) => (
            <li key={threads[0]}>
              {capitalised(nameThreadsBriefly(threads))}: {status}
            </li>
          ))}
        </ul>
      )}
    </Panel>
  );
}

/** A few of a program's threads are shown with their variables. The rest are only named, by what they are doing. */
function summarise(
  threads: ShownThread[],
  mover: number | undefined,
): { detailed: ShownThread[]; groups: [string, number[]][] } {
  const alive = threads.filter(({ status }) => status !== "finished");
  const alike = new Map<string, number>();
  for (const shown of alive) alike.set(placeKey(shown), (alike.get(placeKey(shown)) ?? 0) + 1);
  const rank = (shown: ShownThread): number => (shown.thread === mover ? 0 : alike.get(placeKey(shown))!);
  const chosen =
    alive.length <= FEW_THREADS ? alive : alive.toSorted((a, b) => rank(a) - rank(b)).slice(0, FEW_THREADS / 2);
  const groups = new Map<string, ShownThread[]>();
  for (const shown of threads.filter((other) => !chosen.includes(other)))
    (groups.get(placeKey(shown)) ?? groups.set(placeKey(shown), []).get(placeKey(shown))!).push(shown);
  const describe = (group: ShownThread[]): string => {
    const [{ status, file, line }] = group;
    if (group.every((shown) => statusInProgram(shown) === statusInProgram(group[0]))) return statusInProgram(group[0]);
    return `${status}${atPlace({ file, line })}`;
  };
  return {
    detailed: threads.filter((shown) => chosen.includes(shown)),
    groups: [...groups.values()].map((group) => [describe(group), group.map(({ thread }) => thread)]),
  };
}

function placeKey({ status, file, line }: ShownThread): string {
  return `${status} ${file} ${line}`;
}

function statusInProgram({ status, call, file, line, asleep }: ShownThread): string {
  const during = call ? `in ${call}, ` : "";
  if (status === "finished") return "ended";
  if (status === "failed") return `${during}failed`;
  if (asleep?.joins !== undefined) return `${during}waiting for thread ${asleep.joins} to end`;
  if (asleep) return `${during}asleep in ${asleep.on}`;
  return during + (line === null ? "running" : `before ${describePlace({ file, line })}`);
}

function statusOf({ status, call, file, line, asleep }: ShownThread): string {
  if (status === "finished") return "has returned from its last call";
  if (status === "failed") return `failed in ${call}`;
  if (status === "asleep") return `asleep in ${asleep?.on ?? call}`;
  if (status === "running") return `in ${call}${line === null ? "" : `, before ${describePlace({ file, line })}`}`;
  return `will call ${call}`;
}

function Slots({ slots }: { slots: ComparedSlot[] }): ReactNode {
  return slots.map((slot, index) => {
    const Tag = slot.changed ? "mark" : "span";
    return (
      <Tag key={index} className="trace-slot">
        {slot.name} = <b>{valueOf(slot)}</b>
        {slot.was !== undefined && <span className="font-sans"> (was {slot.was})</span>}
      </Tag>
    );
  });
}

function OlderValues({ slots = [] }: { slots?: Slot[] }): ReactNode {
  if (slots.length === 0) return null;
  return (
    <p>
      <span className="mr-1 text-muted">may still see</span>
      <Slots slots={slots.map((slot) => ({ ...slot, changed: false }))} />
    </p>
  );
}

export function StoreBuffers({ state, before, isProgram }: Props): ReactNode {
  const threads = state.threads.filter(({ buffer }) => !isProgram || buffer?.length);
  return (
    <Panel title="Store buffers" hint="Writes that other threads cannot see yet, oldest first">
      {threads.length === 0 && <p className="px-3 text-xs text-muted">All are empty.</p>}
      <dl className="trace-table">
        {threads.map(({ thread, buffer = [] }) => {
          const known = before?.threads[thread]?.buffer?.length ?? Infinity;
          return (
            <div key={thread} className="contents">
              <dt>
                <ThreadName thread={thread} />
              </dt>
              <dd>
                {buffer.length === 0 && <span className="text-muted">empty</span>}
                <Slots slots={buffer.map((write, index) => ({ ...write, changed: index >= known }))} />
              </dd>
            </div>
          );
        })}
      </dl>
    </Panel>
  );
}
