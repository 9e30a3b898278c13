import type { ReactNode } from "react";
import type { ShownThread } from "../../../grader/formats.ts";
import { describePlace } from "../../../grader/program/place.ts";
import { Panel } from "./panel.tsx";
import { compare, localSlots, sharedSlots, valueOf, type ComparedSlot, type State } from "./states.ts";
import { ThreadName } from "./thread-name.tsx";

interface Props {
  state: State;
  /** The state one step earlier. */
  before: State | null | undefined;
}

/** `start` is the state before the first step. */
export function Variables({ state, before, start }: Props & { start: State | null }): ReactNode {
  return (
    <Panel title="Variables" hint={state.cut ? "Too many objects: some are left out" : "Highlighted: just changed"}>
      <dl className="trace-table">
        <dt className="font-semibold">Shared</dt>
        <dd>
          <Slots slots={compare(sharedSlots(state), before && sharedSlots(before))} />
        </dd>
        {state.threads.map((shown, thread) => (
          <div key={thread} className="contents">
            <dt>
              <ThreadName thread={thread} />
            </dt>
            <dd>
              <span className="mr-1 text-muted">
                {start?.threads[thread]?.status === "finished" ? "makes no calls here" : statusOf(shown)}
              </span>
              <Slots slots={compare(localSlots(state, thread), before && localSlots(before, thread))} />
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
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

export function StoreBuffers({ state, before }: Props): ReactNode {
  return (
    <Panel title="Store buffers" hint="Writes that other threads cannot see yet, oldest first">
      <dl className="trace-table">
        {state.threads.map(({ buffer = [] }, thread) => {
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
