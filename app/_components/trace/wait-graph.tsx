import type { ReactNode } from "react";
import type { Wait } from "../../../grader/formats.ts";
import { atPlace } from "../../../grader/program/place.ts";
import { capitalised, count as counted } from "../../../grader/support/phrases.ts";
import { describeGroup } from "../../../grader/trace/programs/messages.ts";
import { groupWaits } from "../../../grader/trace/programs/wait-groups.ts";
import { Arrow, CHARACTER, clipped, Drawing, DrawnLabel, type Point } from "./drawing.tsx";
import { Panel } from "./panel.tsx";
import { DrawnMark, ThreadMark, ThreadName } from "./thread-name.tsx";
import { cyclesOf, graphOf, type Vertex } from "./wait-for.ts";

/** A larger ring cannot be read, so its waits are listed. */
const MAX_VERTICES = 24;
const MAX_NAMED_IN_CYCLE = 6;
const MAX_GROUPS = 8;

interface Props {
  waits: Wait[];
  isProgram?: boolean;
}

const textOf = (vertex: string): string => clipped(vertex.slice(vertex.indexOf(":") + 1), 18);
const halfWidth = (vertex: Vertex): number =>
  typeof vertex === "number" ? 15 : (textOf(vertex).length * CHARACTER) / 2 + 9;

export function WaitGraph({ waits, isProgram = false }: Props): ReactNode {
  const graph = graphOf(waits, isProgram);
  const { vertices, edges, crowds } = graph;
  const count = vertices.length;
  const cycles = cyclesOf(graph);
  const hasCycle = cycles.length > 0;
  const hint = hasCycle ? "At the end: a cycle, so none can go on" : "At the end";
  if (count > MAX_VERTICES) {
    return (
      <Panel title="Who waits for what" hint={hint}>
        {hasCycle && <Cycle threads={cycles[0].filter((vertex) => typeof vertex === "number")} />}
        <WaitList waits={waits} isProgram={isProgram} />
      </Panel>
    );
  }
  const widest = Math.max(...vertices.map(halfWidth));
  const radius = { x: Math.max(130, count * (9 + widest / 6)), y: count <= 2 ? 0 : Math.max(62, count * 12) };
  const centre = {
    x: radius.x + Math.max(widest, crowds.size > 0 ? 36 : 0) + 8,
    y: radius.y + (crowds.size > 0 ? 34 : 26),
  };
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

  return (
    <Panel title="Who waits for what" hint={hint}>
      <Drawing width={centre.x * 2} height={centre.y * 2} label={`Wait-for graph${hasCycle ? " with a cycle" : ""}`}>
        {edges.map((edge) => {
          const { from, to, verb } = edge;
          const isMutual = edges.some((other) => other.from === to && other.to === from);
          const lift = isMutual ? (typeof from === "number" ? -8 : 8) : 0;
          const [start, end] = [rimOf(from, to, lift), rimOf(to, from, lift)];
          const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
          const isLevel = Math.abs(start.y - end.y) < 12;
          const side = middle.x < centre.x ? -1 : 1;
          const cyclic = cycles.some((cycle) => cycle.includes(from));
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
          if (typeof vertex === "number") {
            const others = crowds.get(vertex);
            return (
              <g key={vertex}>
                <DrawnMark thread={vertex} x={x} y={y} size={30} />
                {others && (
                  <DrawnLabel x={x} y={y + (y < centre.y ? -21 : 29)} anchor="middle" text={`and ${others} more`} />
                )}
              </g>
            );
          }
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
        <WaitList waits={waits} isProgram={isProgram} />
      </div>
    </Panel>
  );
}

function Cycle({ threads }: { threads: number[] }): ReactNode {
  const named = threads.length > MAX_NAMED_IN_CYCLE ? [...threads.slice(0, 3), null, threads.at(-1)!] : threads;
  return (
    <p className="px-3 pb-1.5 text-xs font-semibold text-bad">
      {counted(threads.length, "thread")} each wait for the next:{" "}
      {[...named, threads[0]].map((thread, index) => (
        <span key={index}>
          {index > 0 && " → "}
          {thread === null ? "…" : <ThreadMark thread={thread} />}
          {thread !== null && <span className="sr-only">thread {thread}</span>}
        </span>
      ))}
    </p>
  );
}

/** Threads that wait alike share a line. */
function GroupedWaits({ waits }: Props): ReactNode {
  const groups = groupWaits(waits);
  const others = groups.slice(MAX_GROUPS).flat().length;
  return (
    <div className="space-y-1 px-3 pb-2.5 text-xs">
      {groups.slice(0, MAX_GROUPS).map((group) => (
        <p key={group[0].thread}>
          <ThreadMark thread={group[0].thread} /> {capitalised(describeGroup(group))}.
        </p>
      ))}
      {others > 0 && <p className="text-muted">And {counted(others, "other thread")}.</p>}
    </div>
  );
}

export function WaitList({ waits, isProgram }: Props): ReactNode {
  if (isProgram) return <GroupedWaits waits={waits} />;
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
