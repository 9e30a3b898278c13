import { expect } from "vitest";
import { cachingExplore } from "../../grader/suite/explore.ts";
import type { ShownObject, ShownThread, Slot, StateChange, Trace } from "../../grader/trace/types.ts";

export const explore = cachingExplore(4);

/** The state after the first `count` steps of a trace or an exploration. */
export function stateAfter({ start, steps }: Pick<Trace, "start" | "steps">, count = steps.length) {
  const objects = new Map<string, ShownObject>();
  const threads: ShownThread[] = [];
  for (const change of [start, ...steps.slice(0, count).map((step) => step.change)] as StateChange[]) {
    for (const id of change.removed ?? []) objects.delete(id);
    for (const object of change.objects ?? []) objects.set(object.id, object);
    for (const thread of change.threads ?? []) threads[thread.thread] = thread;
  }
  return { objects, threads };
}

export const written = (slots: Slot[]) =>
  slots.map(({ name, text, tag }) => `${name}=${text}${tag ? ` (${tag})` : ""}`).join(" ");

/** Each object's slots, by its id and reach. */
export const heapAfter = (...at: Parameters<typeof stateAfter>) =>
  Object.fromEntries(
    [...stateAfter(...at).objects.values()].map(({ id, reach, slots }) => [
      reach === "shared" ? id : `${id} ${reach}`,
      written(slots),
    ]),
  );

/** The states must tell the same story as the steps' texts, the calls and the waits. */
export function expectStatesToAgree(trace: Trace): void {
  let choices = trace.choices!;
  trace.steps.forEach((step, index) => {
    if (step.move !== undefined) expect(choices.map(({ move }) => move)).toContain(step.move);
    choices = step.choices!;
    const { objects, threads } = stateAfter(trace, index + 1);
    const locals = threads.flatMap(({ frames }) => frames.flatMap((frame) => frame.locals));
    const slots = [...locals, ...[...objects.values()].flatMap((object) => object.slots)];
    if (!step.change!.cut) expect(slots.filter(({ ref }) => ref && !objects.has(ref))).toEqual([]);
    const [, field, value] =
      /^this\.(\w+)(?:\.get\(\))? [=→] ([\w#]+)$/.exec(step.text) ??
      /^this\.(\w+)\.set\(([\w#]+)\)$/.exec(step.text) ??
      [];
    const slot = objects.get("this")!.slots.find(({ name }) => name === field);
    if (slot && trace.replay!.memory === "sc") expect(slot.text, step.text).toBe(value);
  });
  const { threads } = stateAfter(trace);
  for (const { thread, call, on, heldBy, resource } of trace.waits) {
    expect(threads[thread].call).toBe(call);
    // A starving thread is passed over although it can move now and then, as it may at the end of the loop.
    const couldMove = trace.kind === "starvation" && threads[thread].status === "running";
    if (on !== null && !couldMove) expect(threads[thread].asleep).toEqual({ on, heldBy, resource: { ...resource } });
  }
  const inCalls = threads.filter(({ status }) => ["running", "asleep", "failed"].includes(status));
  const pending = trace.calls!.filter(({ last }) => last === null);
  expect(pending.map(({ thread }) => thread).sort((a, b) => a - b)).toEqual(inCalls.map(({ thread }) => thread));
  expect(trace.calls!.find((call) => call.cannotFollow)?.text).toBe(trace.linearization?.cannotFollow.text);
  expect(JSON.stringify(trace).length).toBeLessThan(50_000);
}
