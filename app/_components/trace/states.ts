import type { ShownObject, ShownThread, Slot, StateChange, TraceStep } from "../../../grader/formats.ts";

export interface State {
  objects: Map<string, ShownObject>;
  /** By number. */
  threads: ShownThread[];
  cut: boolean;
  parts: Parts;
}

/** By id, the field of each object that is shown as a part of the submission's own, such as a list that it is built on. */
export type Parts = ReadonlyMap<string, string>;

/** The state before the first step and after each one. Null where the trace does not say. */
export function statesOf(start: StateChange | undefined, steps: TraceStep[], known?: Parts): (State | null)[] {
  const changes = [start, ...steps.map(({ change }) => change)];
  const parts = known ?? partsIn(changes.flatMap((change) => change?.objects ?? []));
  let state: State = { objects: new Map(), threads: [], cut: false, parts };
  return changes.map((change) => {
    if (!change) return null;
    state = { objects: new Map(state.objects), threads: [...state.threads], cut: change.cut ?? false, parts };
    for (const id of change.removed ?? []) state.objects.delete(id);
    for (const object of change.objects ?? []) state.objects.set(object.id, object);
    for (const thread of change.threads ?? []) state.threads[thread.thread] = thread;
    return state;
  });
}

/** A part stays in one plain field throughout, and nothing else leads to an object of its class, as it does to nodes. */
function partsIn(versions: ShownObject[]): Parts {
  const own = versions.filter(({ id }) => id === "this");
  const isFixed = ({ name, ref, atomic }: Slot): boolean =>
    !atomic && own.every(({ slots }) => slots.some((slot) => slot.name === name && slot.ref === ref));
  const byId = new Map(versions.map((object) => [object.id, object]));
  const linked = new Set(
    versions.flatMap(({ id, slots }) =>
      slots.filter((slot) => id !== "this" || !isFixed(slot)).map(({ ref }) => byId.get(ref ?? "")?.type),
    ),
  );
  return new Map(
    own[0]?.slots.filter(isFixed).flatMap(({ name, ref }) => {
      const object = byId.get(ref ?? "");
      return object?.kind === "object" && object.id !== "this" && !linked.has(object.type) ? [[object.id, name]] : [];
    }),
  );
}

/** Whether it gets a box in the drawing. */
export function isNode({ parts }: State, { id, kind }: ShownObject): boolean {
  return kind === "object" && id !== "this" && !parts.has(id);
}

/** Such as `(locked by)`, which a Java object has beside its fields or items. */
function isOfMonitor({ name }: Slot): boolean {
  return name.startsWith("(");
}

/** Opens up arrays, maps, locks and parts, so that each value has a path such as `flags[1]`. Nodes stay references. */
export function flatten(state: State, slots: Slot[], seen = new Set<string>()): Slot[] {
  return slots.flatMap((slot) => {
    const inner = slot.ref === undefined ? undefined : state.objects.get(slot.ref);
    if (!inner || seen.has(inner.id)) return [slot];
    const isIndexed = inner.kind === "list" || inner.kind === "map";
    if (!isIndexed && inner.kind !== "sync" && !state.parts.has(inner.id)) return [slot];
    seen.add(inner.id);
    const parts = inner.slots.map((part) => ({
      ...part,
      name: slot.name + (isOfMonitor(part) ? ` ${part.name}` : isIndexed ? `[${part.name}]` : `.${part.name}`),
    }));
    if (inner.slots.every(isOfMonitor)) return [isIndexed ? { ...slot, text: "empty" } : slot, ...parts];
    const rest = inner.more ? [{ name: `${slot.name}[…]`, text: `${inner.more} more` }] : [];
    return [...flatten(state, parts, seen), ...rest];
  });
}

/** The object's own fields, then variables of the top level and static fields. */
export function sharedSlots(state: State): Slot[] {
  const roots = [...state.objects.values()].filter(({ id, kind }) => id === "this" || kind === "variables");
  const slots = roots.flatMap(({ id, slots, more }) => [
    ...slots.map((slot) => (id === "this" || id === "top level" ? slot : { ...slot, name: `${id}.${slot.name}` })),
    ...(more ? [{ name: "…", text: `${more} more` }] : []),
  ]);
  return flatten(state, slots);
}

/**
 * A thread's variables. Those of an outer function carry its name. They are named as they would be in `namedAsIn`, so that
 * a call or a return in between does not make the caller's look new.
 */
export function localSlots(state: State, thread: number, namedAsIn = state): Slot[] {
  const frames = state.threads[thread]?.frames ?? [];
  const innermost = (namedAsIn.threads[thread]?.frames.length ?? 0) - 1;
  const slots = frames.flatMap(({ name, locals }, depth) =>
    depth === innermost ? locals : locals.map((slot) => ({ ...slot, name: `${name}: ${slot.name}` })),
  );
  const named = slots.map((slot) => {
    const field = state.parts.get(slot.ref ?? "");
    return field === undefined ? slot : { name: slot.name, text: `this.${field}` };
  });
  // A variable that holds a lock names it, and does not repeat its insides.
  const locks = [...state.objects.values()].filter(({ kind }) => kind === "sync").map(({ id }) => id);
  return flatten(state, named, new Set(locks));
}

/** The name that a variable has while its function is the innermost. */
export function withoutFunction(name: string): string {
  return name.replace(/^[^[]*?: /, "");
}

export function valueOf({ text, tag }: Slot): string {
  return tag ? `${text} (${tag})` : text;
}

export interface ComparedSlot extends Slot {
  changed: boolean;
  /** The value that the step replaced, if there was one. */
  was?: string;
}

/** With no `before`, nothing counts as changed. */
export function compare(slots: Slot[], before: Slot[] | null | undefined): ComparedSlot[] {
  const old = new Map(before?.map((slot) => [slot.name, valueOf(slot)]));
  return slots.map((slot) => {
    const changed = Boolean(before) && old.get(slot.name) !== valueOf(slot);
    return { ...slot, changed, was: changed ? old.get(slot.name) : undefined };
  });
}
