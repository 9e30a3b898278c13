import { useMemo, type ReactNode } from "react";
import { plural } from "../../_lib/plural.ts";
import { Arrow, Drawing, DrawnLabel, MIN_SCALE } from "./drawing.tsx";
import { geometryOf } from "./heap-geometry.ts";
import { layoutOf, pointerText, scenesOf, type Scene } from "./heap-layout.ts";
import { Box, Labels, REACH_WORDS } from "./heap-parts.tsx";
import { Panel } from "./panel.tsx";
import type { Run } from "./run.ts";
import { compare, valueOf } from "./states.ts";
import { useWidth } from "./use-width.ts";

/** A drawing shrinks by about half of what it may before it wraps, which leaves room for wide gaps. */
const WRAPPING_SCALE = (1 + MIN_SCALE) / 2;

/** Linked nodes as boxes and arrows. Nothing, for a run that has no nodes. */
export function HeapDrawing({ failing, run, position }: { failing: Run; run: Run; position: number }): ReactNode {
  const [room, measure] = useWidth(560);
  const { scenes, layout } = useMemo(() => {
    const scenes = scenesOf(run);
    return { scenes, layout: layoutOf(scenes, run === failing ? undefined : layoutOf(scenesOf(failing))) };
  }, [failing, run]);
  const geometry = useMemo(
    () =>
      layout.places.size > 0 &&
      geometryOf(
        scenes.filter((scene) => scene !== null),
        layout,
        room / WRAPPING_SCALE,
      ),
    [scenes, layout, room],
  );
  const [before, scene] = [scenes[position - 1], scenes[position]];
  if (!scene || !geometry) return null;

  const { width, height, box, channel, cornerOf } = geometry;
  const routes = geometry.routesOf(scene);
  return (
    <Panel title="Nodes" hint="Shared pointers above, threads' variables below">
      <div ref={measure}>
        <Drawing width={width} height={height} label={describe(scene)} moment={position}>
          {scene.nodes.length === 0 && <DrawnLabel x={width / 2} y={height / 2} anchor="middle" text="No nodes yet" />}
          {scene.nodes.map((node) => {
            const { x, y } = cornerOf(node.id);
            const slots = compare(node.slots, before?.nodes.find(({ id }) => id === node.id)?.slots);
            const pointers = scene.pointers.filter(({ ref }) => ref === node.id);
            const labels = (isShared: boolean): ReactNode => (
              <Labels
                pointers={pointers.filter(({ thread }) => (thread === undefined) === isShared)}
                before={before}
                tip={{ x: x + box.width / 2, y: isShared ? y - 1 : y + box.height + 1 }}
                reach={isShared ? 3 - channel : 17}
                characters={layout.characters + 3}
              />
            );
            return (
              <g key={node.id} data-node={node.id} data-reach={node.reach}>
                <Box node={node} slots={slots} x={x} y={y} {...box} />
                {routes
                  .filter(({ from }) => from === node.id)
                  .map(({ field, to, points }) => (
                    <g key={field} data-link={to}>
                      <Arrow
                        points={points}
                        colour={`var(--color-${slots[field].changed ? "warn" : node.reach === "shared" ? "ink" : "muted"})`}
                        bold={slots[field].changed}
                      />
                    </g>
                  ))}
                {labels(true)}
                {labels(false)}
              </g>
            );
          })}
        </Drawing>
      </div>
      {scene.leftOut > 0 && (
        <p className="px-3 pb-2 text-xs text-muted">
          Not drawn: {plural(scene.leftOut, "node")} that these steps do not use.
        </p>
      )}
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
