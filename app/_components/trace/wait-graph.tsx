import type { ReactNode } from "react";
import type { Wait } from "../../../grader/formats.ts";
import { atPlace } from "../../../grader/program/place.ts";
import { Arrow, CHARACTER, clipped, Drawing, DrawnLabel, type Point } from "./drawing.tsx";
import { Panel } from "./panel.tsx";
import { shortPlace } from "./places.ts";
import { DrawnMark, ThreadName } from "./thread-name.tsx";

/** A thread, or something that a thread waits for. */
type Vertex = number | string;

interface Edge {
  from: Vertex;
  to: Vertex;
  verb: string;
}

function obstacleOf({ on, file, line, resource }: Wait): string {
  if (on === null) return line === null ? "line unknown" : shortPlace({ file, line });
  return (resource?.label ?? on)
    .replace(/^synchronized \((.*)\)$/, "$1")
    .replace(/^this\./, "")
    .replace(/\.(lock|acquire|wait|await)\(.*\)$/, "");
}

/** Each thread is followed by what it waits for and then by its holder, so that a cycle goes round the ring. */
function graphOf(waits: Wait[]): { vertices: Vertex[]; edges: Edge[] } {
  const vertices = new Set<Vertex>();
  const edges = new Map<string, Edge>();
  const visit = (thread: number): void => {
    if (vertices.has(thread)) return;
    vertices.add(thread);
    const wait = waits.find((other) => other.thread === thread);
    if (!wait) return;
    // Two threads can reach different locks by the same expression.
    const obstacle = `${wait.resource?.id ?? wait.heldBy ?? ""}:${obstacleOf(wait)}`;
    vertices.add(obstacle);
    const verb = wait.on === null ? "spins at" : "waits for";
    edges.set(String(thread), { from: thread, to: obstacle, verb });
    if (wait.heldBy === null) return;
    edges.set(obstacle, { from: obstacle, to: wait.heldBy, verb: "held by" });
    visit(wait.heldBy);
  };
  for (const { thread } of waits) visit(thread);
  return { vertices: [...vertices], edges: [...edges.values()] };
}

function isOnCycle(edge: Edge, edges: Edge[]): boolean {
  let at: Vertex | undefined = edge.to;
  for (let hops = 0; hops < edges.length && at !== edge.from; hops++) at = edges.find(({ from }) => from === at)?.to;
  return at === edge.from;
}

const textOf = (vertex: string): string => clipped(vertex.slice(vertex.indexOf(":") + 1), 18);
const halfWidth = (vertex: Vertex): number =>
  typeof vertex === "number" ? 15 : (textOf(vertex).length * CHARACTER) / 2 + 9;

export function WaitGraph({ waits }: { waits: Wait[] }): ReactNode {
  const { vertices, edges } = graphOf(waits);
  const count = vertices.length;
  const widest = Math.max(...vertices.map(halfWidth));
  const radius = { x: Math.max(130, count * (9 + widest / 6)), y: count <= 2 ? 0 : Math.max(62, count * 12) };
  const centre = { x: radius.x + widest + 8, y: radius.y + 26 };
  const placeOf = (vertex: Vertex): Point => {
    const angle = Math.PI + (2 * Math.PI * vertices.indexOf(vertex)) / count;
    return {
      x: Math.round(centre.x + radius.x * Math.cos(angle)),
      y: Math.round(centre.y + radius.y * Math.sin(angle)),
    };
  };
  /** Where the way to `other` leaves the vertex. Two arrows between the same pair pass side by side. */
  const rimOf = (vertex: Vertex, other: Vertex, lift: number): Point => {
    const [here, there] = [placeOf(vertex), placeOf(other)];
    const [dx, dy] = [there.x - here.x, there.y - here.y];
    const part = Math.min((halfWidth(vertex) + 4) / Math.abs(dx), 18 / Math.abs(dy));
    return { x: here.x + dx * part, y: here.y + dy * part + lift };
  };
  const hasCycle = edges.some((edge) => isOnCycle(edge, edges));

  return (
    <Panel title="Who waits for what" hint={hasCycle ? "At the end: a cycle, so none can go on" : "At the end"}>
      <Drawing width={centre.x * 2} height={centre.y * 2} label={`Wait-for graph${hasCycle ? " with a cycle" : ""}`}>
        {edges.map((edge) => {
          const { from, to, verb } = edge;
          const isMutual = edges.some((other) => other.from === to && other.to === from);
          const lift = isMutual ? (typeof from === "number" ? -8 : 8) : 0;
          const [start, end] = [rimOf(from, to, lift), rimOf(to, from, lift)];
          const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
          const isLevel = Math.abs(start.y - end.y) < 12;
          const side = middle.x < centre.x ? -1 : 1;
          const cyclic = isOnCycle(edge, edges);
          return (
            <g key={from} data-cycle={cyclic || undefined}>
              <Arrow points={[start, end]} colour={`var(--color-${cyclic ? "bad" : "muted"})`} bold={cyclic} />
              {count <= 8 && (
                <DrawnLabel
                  x={middle.x + (isLevel ? 0 : side * 12)}
                  y={middle.y + (isLevel ? (lift > 0 ? 15 : -7) : middle.y < centre.y ? -4 : 12)}
                  anchor={isLevel ? "middle" : side < 0 ? "end" : "start"}
                  text={verb}
                />
              )}
            </g>
          );
        })}
        {vertices.map((vertex) => {
          const { x, y } = placeOf(vertex);
          if (typeof vertex === "number") return <DrawnMark key={vertex} thread={vertex} x={x} y={y} size={30} />;
          const half = halfWidth(vertex);
          return (
            <g key={vertex}>
              <rect x={x - half} y={y - 12} width={half * 2} height={24} rx={6} className="fill-sunken stroke-muted" />
              <text x={x} y={y + 4} textAnchor="middle">
                {textOf(vertex)}
              </text>
            </g>
          );
        })}
      </Drawing>
      <div className="sr-only">
        <WaitList waits={waits} />
      </div>
    </Panel>
  );
}

export function WaitList({ waits }: { waits: Wait[] }): ReactNode {
  return (
    <div className="space-y-1 px-3 pb-2.5 text-xs">
      {waits.map(({ thread, call, file, line, on, heldBy }) => (
        <p key={thread}>
          <ThreadName thread={thread} /> never returns from <code>{call}</code>
          {on === null ? line !== null && ": it keeps running" : ": it sleeps in "}
          {on !== null && <code>{on}</code>}
          {atPlace({ file, line })}
          {heldBy !== null && `, held by ${heldBy === thread ? "itself" : `thread ${heldBy}`}`}.
        </p>
      ))}
    </div>
  );
}
