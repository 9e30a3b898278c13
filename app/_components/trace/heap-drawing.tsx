import { useMemo, type ReactNode } from "react";
import { Arrow, CHARACTER, Drawing, DrawnLabel, type Point } from "./drawing.tsx";
import { layoutOf, pointerText, sceneOf, type Scene } from "./heap-layout.ts";
import { Box, CHANNEL, LABEL, Labels, REACH_WORDS, ROW } from "./heap-parts.tsx";
import { Panel } from "./panel.tsx";
import type { Run } from "./run.ts";
import { compare, valueOf } from "./states.ts";

const GAP = 46;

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
