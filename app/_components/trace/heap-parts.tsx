import type { ReactNode } from "react";
import type { ShownObject } from "../../../grader/formats.ts";
import { Arrow, CHARACTER, clipped, type Point } from "./drawing.tsx";
import { pointerText, type Pointer, type Scene } from "./heap-layout.ts";
import { valueOf, withoutFunction, type ComparedSlot } from "./states.ts";
import { DrawnMark, threadColour } from "./thread-name.tsx";

export const ROW = 19;
export const LABEL = 21;
export const REACH_WORDS = { shared: "", local: "local", unreachable: "unreachable" };

interface BoxProps extends Point {
  node: ShownObject;
  slots: ComparedSlot[];
  width: number;
  height: number;
}

export function Box({ node: { id, reach }, slots, x, y, width, height }: BoxProps): ReactNode {
  const characters = Math.floor((width - 14) / CHARACTER);
  const outline = reach === "unreachable" ? "stroke-bad" : "stroke-muted";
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
  /** The length of the arrow: negative above the box, and positive below it. */
  reach: number;
  characters: number;
}

/** The variables that point to one node, stacked on one arrow. */
export function Labels({ pointers, before, tip, reach, characters }: LabelsProps): ReactNode {
  if (pointers.length === 0) return null;
  const colourOf = ({ thread }: Pointer): string => (thread === undefined ? "var(--color-ink)" : threadColour(thread));
  return (
    <>
      <Arrow points={[{ ...tip, y: tip.y + reach }, tip]} colour={colourOf(pointers[0])} />
      {pointers.map((pointer, index) => {
        const { thread, ref } = pointer;
        const text = pointerText(pointer);
        const isNew = before?.pointers.every(
          (old) =>
            old.thread !== thread || old.ref !== ref || withoutFunction(pointerText(old)) !== withoutFunction(text),
        );
        const indent = thread === undefined ? 0 : 17;
        const width = clipped(text, characters).length * CHARACTER + 12 + indent;
        const y = tip.y + reach + Math.sign(reach) * (index * LABEL + 9.5);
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
