import type { ShownObject, Slot } from "../../../grader/formats.ts";
import type { Run } from "./run.ts";
import { flatten, isNode, localSlots, sharedSlots, valueOf, type State } from "./states.ts";

const MAX_ROWS = 6;
/** Dozens of a program's threads may all hold one object. */
const MAX_LABELS = 4;
/** Beyond this many nodes in a run, those that it does not use are left out, and one that is gone gives up its place. */
const FEW_NODES = 8;

export interface Pointer extends Slot {
  ref: string;
  /** Absent for a shared field. */
  thread?: number;
}

/** What is drawn of one state. */
export interface Scene {
  nodes: ShownObject[];
  pointers: Pointer[];
  /** How many further nodes there are. */
  leftOut: number;
}

/** What stays the same through a run, so that nothing jumps from step to step. */
export interface Layout {
  /** By node: its place in reading order. */
  places: Map<string, number>;
  /** The most fields of a node, and the most characters in a row or on a pointer. */
  rows: number;
  characters: number;
  /** By node, the most pointers to it: shared ones go above it, and threads' below. */
  labels: Map<string, { above: number; below: number }>;
}

/** By position. */
export function scenesOf({ states, steps, isProgram }: Run): (Scene | null)[] {
  const scenes = states.map((state) => state && sceneOf(state, isProgram ? MAX_LABELS : Infinity));
  const looks = new Map<string, string>();
  const used = new Set(steps.flatMap(({ text }) => text.match(/[\w$]+#\d+/g) ?? []));
  for (const [position, scene] of scenes.entries()) {
    // Merely being in an array is no use, or a whole pool would be drawn.
    for (const { ref, name } of scene?.pointers ?? []) if (!name.includes("[")) used.add(ref);
    for (const node of scene?.nodes ?? []) {
      const look = JSON.stringify(node.slots);
      if ((looks.get(node.id) ?? look) !== look && !steps[position - 1].folded) used.add(node.id);
      looks.set(node.id, look);
    }
  }
  if (looks.size <= FEW_NODES) return scenes;
  return scenes.map((scene) => {
    if (!scene) return null;
    const nodes = scene.nodes.filter(({ id }) => used.has(id));
    return { ...scene, nodes, leftOut: scene.nodes.length - nodes.length };
  });
}

/** `room` is for that many threads' variables under one node. */
function sceneOf(state: State, room: number): Scene {
  const nodes = [...state.objects.values()]
    .filter((object) => isNode(state, object))
    .map((node) => {
      const slots = flatten(state, node.slots);
      if (slots.length <= MAX_ROWS && !node.more) return { ...node, slots };
      // Links matter most.
      const kept = slots.toSorted((a, b) => Number(!a.ref) - Number(!b.ref)).slice(0, MAX_ROWS - 1);
      const rest = { name: "…", text: `${slots.length - kept.length + (node.more ?? 0)} more` };
      return { ...node, slots: [...slots.filter((slot) => kept.includes(slot)), rest] };
    });
  const ids = new Set(nodes.map(({ id }) => id));
  const locals = state.threads.flatMap(({ thread }) => localSlots(state, thread).map((slot) => ({ ...slot, thread })));
  const labels = new Map<string, number>();
  const hasRoom = ({ ref, thread }: Pointer): boolean =>
    thread === undefined || labels.set(ref, (labels.get(ref) ?? 0) + 1).get(ref)! <= room;
  const pointers = [...sharedSlots(state), ...locals]
    .filter((slot): slot is Pointer => ids.has(slot.ref ?? ""))
    .filter(hasRoom);
  return { nodes, pointers, leftOut: 0 };
}

export function pointerText({ name, tag }: Slot): string {
  return tag ? `${name} (${tag})` : name;
}

/** Nodes that `earlier` has placed keep their places. */
export function layoutOf(scenes: (Scene | null)[], earlier?: Layout): Layout {
  const layout = { rows: 0, characters: 11, ...earlier, labels: new Map(earlier?.labels) };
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
      const most = layout.labels.get(id) ?? { above: 0, below: 0 };
      layout.labels.set(id, {
        above: Math.max(most.above, above),
        below: Math.max(most.below, pointers.length - above),
      });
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
  for (const id of [...lives.keys()].reverse()) visit(id);

  const places = new Map<string, number>();
  const tenants: string[][] = [];
  const isFree = (place: number, id: string): boolean =>
    (tenants[place] ?? []).every(
      (other) =>
        lives.size > FEW_NODES &&
        (lives.get(other)![1] < lives.get(id)![0] || lives.get(id)![1] < lives.get(other)![0]),
    );
  for (const id of order.toSorted((a, b) => Number(!earlier?.places.has(a)) - Number(!earlier?.places.has(b)))) {
    let place = earlier?.places.get(id) ?? 0;
    while (!isFree(place, id)) place++;
    places.set(id, place);
    (tenants[place] ??= []).push(id);
  }
  return { ...layout, places };
}
