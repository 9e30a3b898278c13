import { useMemo, type ReactNode } from "react";
import type { ShownObject } from "../../../grader/trace/types.ts";
import { Arrow, CHARACTER, clipped, Drawing, DrawnLabel, type Point } from "./drawing.tsx";
import { layoutOf, pointerText, sceneOf, type Pointer, type Scene } from "./heap-layout.ts";
import { Panel } from "./panel.tsx";
import type { Run } from "./run.ts";
import { compare, valueOf, type ComparedSlot } from "./states.ts";
import { DrawnMark, threadColour } from "./thread-name.tsx";

const ROW = 19;
const GAP = 46;
const LABEL = 21;
/** Between the boxes and the labels above them, where long links run. */
const CHANNEL = 26;
const REACH_WORDS = { shared: "", local: "local", unreachable: "unreachable" };

const scenesOf = ({ states }: Run): (Scene | null)[] => states.map((state) => state && sceneOf(state));

/** Linked nodes as boxes and arrows. Nothing, for a run that has no nodes. */
export function HeapDrawing({ failing, run, position }: { failing: Run; run: Run; position: number }): ReactNode {
  const { scenes, layout } = useMemo(() => {
    const scenes = scenesOf(run);
    return { scenes, layout: layoutOf(scenes, run === failing ? undefined : layoutOf(scenesOf(failing))) };
  }, [failing, run]);
  const [before, scene] = [scenes[position - 1], scenes[position]];
  if (!scene || layout.columns.size === 0) return null;

  const width = Math.ceil(layout.characters * CHARACTER) + 20;
  const height = (layout.rows + 1) * ROW + 4;
  const top = layout.above * LABEL + CHANNEL;
  const leftOf = (id: string): number => GAP / 2 + layout.columns.get(id)! * (width + GAP);
  const size = {
    width: (Math.max(...layout.columns.values()) + 1) * (width + GAP),
    height: top + height + 20 + layout.below * LABEL,
  };

  /** Straight to the next box, and over the top to any other, itself included. */
  function route(from: string, row: number, to: string): Point[] {
    const start = { x: leftOf(from) + width, y: top + (row + 1.5) * ROW + 2 };
    const end = { x: leftOf(to) - 1, y: top + ROW / 2 };
    if (end.x - start.x === GAP - 1) return [start, { ...start, x: start.x + 20 }, { ...end, x: end.x - 26 }, end];
    const lane = layout.columns.get(from)! % 3;
    const [out, y, into] = [start.x + 8 + lane * 3, top - 7 - lane * 4, end.x - 14 - lane * 2];
    return [start, { ...start, x: out }, { x: out, y }, { x: into, y }, { ...end, x: into }, end];
  }

  return (
    <Panel title="Nodes" hint="Shared pointers above, threads' variables below">
      <Drawing {...size} label={describe(scene)} moment={position}>
        {scene.nodes.length === 0 && (
          <DrawnLabel x={size.width / 2} y={size.height / 2} anchor="middle" text="No nodes yet" />
        )}
        {scene.nodes.map((node) => {
          const slots = compare(node.slots, before?.nodes.find(({ id }) => id === node.id)?.slots);
          const pointers = scene.pointers.filter(({ ref }) => ref === node.id);
          const labels = (isShared: boolean): ReactNode => (
            <Labels
              pointers={pointers.filter(({ thread }) => (thread === undefined) === isShared)}
              before={before}
              tip={{ x: leftOf(node.id) + width / 2, y: isShared ? top - 1 : top + height + 1 }}
              direction={isShared ? -1 : 1}
              characters={layout.characters + 3}
            />
          );
          return (
            <g key={node.id} data-node={node.id} data-reach={node.reach}>
              <Box node={node} slots={slots} x={leftOf(node.id)} y={top} width={width} height={height} />
              {slots.map(
                ({ ref, changed }, row) =>
                  scene.nodes.some(({ id }) => id === ref) && (
                    <g key={row} data-link={ref}>
                      <Arrow
                        points={route(node.id, row, ref!)}
                        colour={`var(--color-${changed ? "warn" : node.reach === "shared" ? "ink" : "muted"})`}
                        bold={changed}
                      />
                    </g>
                  ),
              )}
              {labels(true)}
              {labels(false)}
            </g>
          );
        })}
      </Drawing>
    </Panel>
  );
}

interface BoxProps extends Point {
  node: ShownObject;
  slots: ComparedSlot[];
  width: number;
  height: number;
}

function Box({ node: { id, reach }, slots, x, y, width, height }: BoxProps): ReactNode {
  const characters = Math.floor((width - 14) / CHARACTER);
  const outline = { shared: "stroke-muted", local: "stroke-muted", unreachable: "stroke-bad" }[reach];
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect width={width} height={ROW + 1} rx={6} className="fill-sunken" />
      <text x={7} y={14} className="font-semibold">
        {clipped(id, characters)}
      </text>
      {slots.map((slot, row) => {
        const name = clipped(slot.name, Math.max(6, characters - valueOf(slot).length - 1));
        return (
          <g key={row} transform={`translate(0 ${(row + 1) * ROW + 2})`} data-changed={slot.changed || undefined}>
            <title>{`${slot.name} = ${valueOf(slot)}`}</title>
            {slot.changed && <rect x={1} width={width - 2} height={ROW} className="fill-(--changed)" />}
            <text x={7} y={13.5} className="fill-muted">
              {name}
            </text>
            <text x={width - 7} y={13.5} textAnchor="end" className={slot.changed ? "font-bold" : undefined}>
              {clipped(valueOf(slot), characters - name.length - 1)}
            </text>
          </g>
        );
      })}
      <rect
        width={width}
        height={height}
        rx={6}
        className={`fill-none ${outline}`}
        strokeDasharray={reach === "shared" ? undefined : "4 3"}
      />
      <text y={height + 12} className={`font-sans text-[10px] ${reach === "local" ? "fill-muted" : "fill-bad"}`}>
        {REACH_WORDS[reach]}
      </text>
    </g>
  );
}

interface LabelsProps {
  pointers: Pointer[];
  before: Scene | null | undefined;
  tip: Point;
  /** Up or down from the box. */
  direction: -1 | 1;
  characters: number;
}

/** The variables that point to one node, stacked on one arrow. */
function Labels({ pointers, before, tip, direction, characters }: LabelsProps): ReactNode {
  if (pointers.length === 0) return null;
  const reach = direction < 0 ? CHANNEL - 3 : 17;
  const colourOf = ({ thread }: Pointer): string => (thread === undefined ? "var(--color-ink)" : threadColour(thread));
  return (
    <>
      <Arrow points={[{ ...tip, y: tip.y + direction * reach }, tip]} colour={colourOf(pointers[0])} />
      {pointers.map((pointer, index) => {
        const { thread, ref } = pointer;
        const text = pointerText(pointer);
        const isNew = before?.pointers.every(
          (old) => old.thread !== thread || old.ref !== ref || pointerText(old) !== text,
        );
        const indent = thread === undefined ? 0 : 17;
        const width = clipped(text, characters).length * CHARACTER + 12 + indent;
        const y = tip.y + direction * (reach + index * LABEL + 9.5);
        return (
          <g
            key={index}
            transform={`translate(${tip.x - width / 2} ${y})`}
            data-pointer={text}
            data-changed={isNew || undefined}
          >
            <rect
              y={-9.5}
              width={width}
              height={19}
              rx={9.5}
              stroke={colourOf(pointer)}
              className={isNew ? "fill-(--changed)" : "fill-surface"}
            />
            {thread !== undefined && <DrawnMark thread={thread} x={12} y={0} size={15} />}
            <text x={6 + indent} y={4} className={isNew ? "font-bold" : undefined}>
              {clipped(text, characters)}
            </text>
          </g>
        );
      })}
    </>
  );
}

function describe({ nodes, pointers }: Scene): string {
  const sentences = [
    ...pointers.map((pointer) => {
      const owner = pointer.thread === undefined ? "" : `Thread ${pointer.thread}'s `;
      return `${owner}${pointerText(pointer)} points to ${pointer.ref}.`;
    }),
    ...nodes.map(({ id, reach, slots }) => {
      const fields = slots.map((slot) => `${slot.name} ${valueOf(slot)}`).join(", ");
      return `${id}${reach === "shared" ? "" : ` (${REACH_WORDS[reach]})`} has ${fields || "no fields"}.`;
    }),
  ];
  return sentences.join(" ") || "No nodes yet.";
}
