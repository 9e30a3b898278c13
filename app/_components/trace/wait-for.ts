import type { Wait } from "../../../grader/formats.ts";
import { shortPlace } from "./places.ts";

/** With this many threads waiting for one thing, those that nobody waits for are drawn as one. */
const MIN_CROWD = 3;

/** A thread, or something that a thread waits for. */
export type Vertex = number | string;

export interface Edge {
  from: Vertex;
  to: Vertex;
  verb: string;
}

export interface Graph {
  vertices: Vertex[];
  edges: Edge[];
  /** By thread: how many further ones it stands for. */
  crowds: Map<number, number>;
}

function nameOfObstacle({ on, file, line, resource }: Wait): string {
  if (on === null) return line === null ? "line unknown" : shortPlace({ file, line });
  return (resource?.label ?? on)
    .replace(/^synchronized \((.*)\)$/, "$1")
    .replace(/^this\./, "")
    .replace(/\.(lock|acquire|wait|await)\(.*\)$/, "");
}

/** Two threads can reach different locks by the same expression, so the name comes after what tells them apart. */
function obstacleOf(wait: Wait): Vertex {
  return wait.joins ?? `${wait.resource?.id ?? wait.heldBy ?? ""}:${nameOfObstacle(wait)}`;
}

/** Each thread is followed by what it waits for and then by its holder, so that a cycle goes round the ring. */
export function graphOf(waits: Wait[], gathersCrowds: boolean): Graph {
  const vertices = new Set<Vertex>();
  const edges = new Map<Vertex, Edge>();
  const waitOf = new Map(waits.map((wait) => [wait.thread, wait]));
  const { drawn, crowds } = gathersCrowds ? gather(waits) : { drawn: waits, crowds: new Map<number, number>() };
  for (const first of drawn) {
    for (let thread: number | null = first.thread; thread !== null && !vertices.has(thread);) {
      vertices.add(thread);
      const wait = waitOf.get(thread);
      if (!wait) break;
      const obstacle = obstacleOf(wait);
      const verb = wait.on === null ? "spins at" : wait.joins === undefined ? "waits for" : "joins";
      edges.set(thread, { from: thread, to: obstacle, verb });
      if (wait.joins === undefined) vertices.add(obstacle);
      if (wait.heldBy !== null) edges.set(obstacle, { from: obstacle, to: wait.heldBy, verb: "held by" });
      thread = wait.joins ?? wait.heldBy;
    }
  }
  return { vertices: [...vertices], edges: [...edges.values()], crowds };
}

function gather(waits: Wait[]): { drawn: Wait[]; crowds: Graph["crowds"] } {
  const awaited = new Set(waits.map(({ joins, heldBy }) => joins ?? heldBy));
  const alike = new Map<Vertex, Wait[]>();
  for (const wait of waits.filter(({ thread }) => !awaited.has(thread)))
    alike.set(obstacleOf(wait), [...(alike.get(obstacleOf(wait)) ?? []), wait]);
  const groups = [...alike.values()].filter(({ length }) => length >= MIN_CROWD);
  const leftOut = new Set(groups.flatMap((group) => group.slice(1)));
  const crowds = new Map(groups.map((group) => [group[0].thread, group.length - 1]));
  return { drawn: waits.filter((wait) => !leftOut.has(wait)), crowds };
}

/** The vertices of each cycle, in order. No vertex has more than one edge that leaves it. */
export function cyclesOf({ vertices, edges }: Graph): Vertex[][] {
  const next = new Map(edges.map(({ from, to }) => [from, to]));
  const seen = new Set<Vertex>();
  return vertices.flatMap((start) => {
    const path: Vertex[] = [];
    let at: Vertex | undefined = start;
    for (; at !== undefined && !seen.has(at); at = next.get(at)) {
      seen.add(at);
      path.push(at);
    }
    return at !== undefined && path.includes(at) ? [path.slice(path.indexOf(at))] : [];
  });
}
