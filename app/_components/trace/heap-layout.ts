import type { ShownObject, Slot } from "../../../grader/formats.ts";
import { flatten, isNode, localSlots, sharedSlots, valueOf, type State } from "./states.ts";

const MAX_ROWS = 6;
/** Beyond this many nodes in a run, one that is gone leaves its column to a later one. */
const OWN_COLUMNS = 8;

export interface Pointer extends Slot {
  ref: string;
  /** Absent for a shared field. */
  thread?: number;
}

/** What is drawn of one state. */
export interface Scene {
  nodes: ShownObject[];
  pointers: Pointer[];
}

/** What stays the same through a run, so that nothing jumps from step to step. */
export interface Layout {
  columns: Map<string, number>;
  /** The most fields of a node, and the most characters in a row or on a pointer. */
  rows: number;
  characters: number;
  /** The most pointers to one node: shared ones go above it, and threads' below. */
  above: number;
  below: number;
}

export function sceneOf(state: State): Scene {
  const nodes = [...state.objects.values()].filter(isNode).map((node) => {
    const slots = flatten(state, node.slots);
    if (slots.length <= MAX_ROWS && !node.more) return { ...node, slots };
    // Links matter most.
    const kept = slots.toSorted((a, b) => Number(!a.ref) - Number(!b.ref)).slice(0, MAX_ROWS - 1);
    const rest = { name: "…", text: `${slots.length - kept.length + (node.more ?? 0)} more` };
    return { ...node, slots: [...slots.filter((slot) => kept.includes(slot)), rest] };
  });
  const ids = new Set(nodes.map(({ id }) => id));
  const locals = state.threads.flatMap(({ thread }) => localSlots(state, thread).map((slot) => ({ ...slot, thread })));
  const pointers = [...sharedSlots(state), ...locals].filter((slot): slot is Pointer => ids.has(slot.ref ?? ""));
  return { nodes, pointers };
}

export function pointerText({ name, tag }: Slot): string {
  return tag ? `${name} (${tag})` : name;
}

/** Nodes that `earlier` has placed keep their columns. */
export function layoutOf(scenes: (Scene | null)[], earlier?: Layout): Layout {
  const layout = { rows: 0, characters: 11, above: 0, below: 0, ...earlier };
  const lives = new Map<string, [first: number, last: number]>();
  const targets = new Map<string, Set<string>>();
  scenes.forEach((scene, time) => {
    for (const { id, slots } of scene?.nodes ?? []) {
      lives.set(id, [lives.get(id)?.[0] ?? time, time]);
      for (const { ref } of slots) if (ref) targets.set(id, (targets.get(id) ?? new Set<string>()).add(ref));
      const pointers = scene!.pointers.filter(({ ref }) => ref === id);
      const above = pointers.filter(({ thread }) => thread === undefined).length;
      const texts = [id, ...slots.map((slot) => `${slot.name} ${valueOf(slot)}`)];
      const lengths = [...texts.map(({ length }) => length), ...pointers.map((slot) => pointerText(slot).length - 3)];
      layout.rows = Math.max(layout.rows, slots.length);
      layout.characters = Math.min(26, Math.max(layout.characters, ...lengths));
      layout.above = Math.max(layout.above, above);
      layout.below = Math.max(layout.below, pointers.length - above);
    }
  });

  // A node comes before all that it ever links to, so that arrows point right wherever they can.
  const order: string[] = [];
  const seen = new Set<string>();
  const visit = (id: string): void => {
    if (seen.has(id) || !lives.has(id)) return;
    seen.add(id);
    targets.get(id)?.forEach(visit);
    order.unshift(id);
  };
  for (const id of lives.keys()) visit(id);

  const columns = new Map<string, number>();
  const tenants: string[][] = [];
  const isFree = (column: number, id: string): boolean =>
    (tenants[column] ?? []).every(
      (other) =>
        lives.size > OWN_COLUMNS &&
        (lives.get(other)![1] < lives.get(id)![0] || lives.get(id)![1] < lives.get(other)![0]),
    );
  for (const id of order.toSorted((a, b) => Number(!earlier?.columns.has(a)) - Number(!earlier?.columns.has(b)))) {
    let column = earlier?.columns.get(id) ?? 0;
    while (!isFree(column, id)) column++;
    columns.set(id, column);
    (tenants[column] ??= []).push(id);
  }
  return { ...layout, columns };
}
