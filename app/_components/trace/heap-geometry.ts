// Where boxes and links go. Columns wrap into as many rows as the panel's width needs, and links run in the space between.
import { CHARACTER, type Point } from "./drawing.tsx";
import type { Layout, Scene } from "./heap-layout.ts";
import { LABEL, ROW } from "./heap-parts.tsx";

/** Between two links that run side by side. */
const TRACK = 6;
const MIN_GAP = 46;
const MIN_CHANNEL = 26;
const MARGIN = 16;

/** A field of one node that points to another. `field` is its row in the box. */
export interface Link {
  from: string;
  field: number;
  to: string;
}

export interface Geometry {
  width: number;
  height: number;
  box: { width: number; height: number };
  /** The height of the space above each row of boxes, in which links run across. */
  channel: number;
  cornerOf(id: string): Point;
  routesOf(scene: Scene): (Link & { points: Point[] })[];
}

interface Cell {
  row: number;
  column: number;
}

/** A link goes out to the gap on its right, along that to the channel above its target, across, and down. */
interface Tracks extends Link {
  /** Null for a link that goes straight to the next box. */
  tracks: { gap: number; channel: number; landing: number } | null;
}

export function geometryOf(scenes: Scene[], layout: Layout, room: number): Geometry {
  const box = { width: Math.ceil(layout.characters * CHARACTER) + 20, height: (layout.rows + 1) * ROW + 4 };
  const places = Math.max(...layout.places.values()) + 1;
  const fitting = Math.max(1, Math.floor((room - MARGIN) / (box.width + MIN_GAP)));
  const columns = Math.ceil(places / Math.ceil(places / fitting));
  const cellOf = (id: string): Cell => {
    const place = layout.places.get(id)!;
    return { row: Math.floor(place / columns), column: place % columns };
  };

  const used = scenes.flatMap((scene) => tracksOf(scene, cellOf)).flatMap(({ tracks }) => tracks ?? []);
  const most = (kind: "gap" | "channel"): number => Math.max(0, ...new Set(used.map((tracks) => tracks[kind])));
  const gap = Math.max(MIN_GAP, 2 * MARGIN + most("gap") * TRACK);
  const channel = Math.max(MIN_CHANNEL, 20 + most("channel") * TRACK);

  const tops: number[] = [];
  let height = 0;
  for (let row = 0; row * columns < places; row++) {
    const labels = [...layout.labels]
      .filter(([id]) => layout.places.has(id) && cellOf(id).row === row)
      .map(([, counts]) => counts);
    tops.push(height + Math.max(0, ...labels.map(({ above }) => above)) * LABEL + channel);
    height = tops[row] + box.height + 20 + Math.max(0, ...labels.map(({ below }) => below)) * LABEL;
  }
  const cornerOf = (id: string): Point => ({
    x: MARGIN + cellOf(id).column * (box.width + gap),
    y: tops[cellOf(id).row],
  });

  function pointsOf({ from, field, to, tracks }: Tracks): Point[] {
    const [source, target] = [cornerOf(from), cornerOf(to)];
    const start = { x: source.x + box.width, y: source.y + (field + 1.5) * ROW + 2 };
    if (!tracks) {
      const end = { x: target.x - 1, y: target.y + ROW / 2 };
      return [start, { ...start, x: start.x + 20 }, { ...end, x: end.x - 26 }, end];
    }
    const x = start.x + MARGIN + tracks.gap * TRACK;
    const y = target.y - 13 - tracks.channel * TRACK;
    // The middle of the box's top is left to the shared pointers.
    const offset = 10 + Math.floor(tracks.landing / 2) * 9;
    const down = tracks.landing % 2 === 0 ? target.x + offset : target.x + box.width - offset;
    return [start, { ...start, x }, { x, y }, { x: down, y }, { x: down, y: target.y - 1 }];
  }

  return {
    width: MARGIN + columns * (box.width + gap),
    height,
    box,
    channel,
    cornerOf,
    routesOf: (scene) => tracksOf(scene, cellOf).map((link) => ({ ...link, points: pointsOf(link) })),
  };
}

/** Gives each link the first track that is free along its way, shortest link first. */
function tracksOf({ nodes }: Scene, cellOf: (id: string) => Cell): Tracks[] {
  const ids = new Set(nodes.map(({ id }) => id));
  const links = nodes.flatMap(({ id, slots }) =>
    slots.flatMap(({ ref }, field) => (ref !== undefined && ids.has(ref) ? [{ from: id, field, to: ref }] : [])),
  );
  const lengthOf = ({ from, to }: Link): number => Math.abs(cellOf(from).column + 0.5 - cellOf(to).column);
  const taken = new Map<string, [track: number, low: number, high: number][]>();
  function take(way: string, from: number, to: number): number {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const others = taken.get(way) ?? [];
    let track = 0;
    while (others.some((other) => other[0] === track && other[1] <= high && low <= other[2])) track++;
    taken.set(way, [...others, [track, low, high]]);
    return track;
  }
  return links
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .map((link) => {
      const [from, to] = [cellOf(link.from), cellOf(link.to)];
      if (to.row === from.row && to.column === from.column + 1) return { ...link, tracks: null };
      const tracks = {
        // A row's boxes are half a row below its channel, and a gap is half a column to the right of its boxes.
        gap: take(`gap ${from.column}`, from.row + 0.5, to.row),
        channel: take(`channel ${to.row}`, from.column + 0.5, to.column),
        landing: take(`onto ${link.to}`, 0, 0),
      };
      return { ...link, tracks };
    });
}
