import type { ReactNode } from "react";
import { useReveal } from "./use-reveal.ts";

export interface Point {
  x: number;
  y: number;
}

/** The width of a character of a drawing's monospaced text. */
export const CHARACTER = 7.25;

export const MIN_SCALE = 0.75;

export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

interface DrawingProps {
  width: number;
  height: number;
  /** What it shows, in words. */
  label: string;
  /** When this changes, whatever is marked `data-changed` is scrolled into view. */
  moment?: number;
  children: ReactNode;
}

/** Shrinks a little to fit, and scrolls rather than become too small to read. */
export function Drawing({ width, height, label, moment, children }: DrawingProps): ReactNode {
  const box = useReveal<HTMLDivElement>("[data-changed]", moment);
  return (
    <div ref={box} role="img" aria-label={label} tabIndex={0} className="trace-scroll px-2 pb-2">
      <svg
        aria-hidden
        viewBox={`0 0 ${width} ${height}`}
        className="mx-auto fill-ink font-mono text-[12px]"
        style={{ width: "100%", maxWidth: width, minWidth: width * MIN_SCALE }}
      >
        {children}
      </svg>
    </div>
  );
}

interface ArrowProps {
  /** Start, two control points and end of a Bézier curve, or any other number of corners of a line. */
  points: Point[];
  colour: string;
  bold?: boolean;
}

export function Arrow({ points, colour, bold }: ArrowProps): ReactNode {
  const [before, tip] = points.slice(-2);
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const [start, ...rest] = points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return (
    <g stroke={colour} strokeWidth={bold ? 2.25 : 1.25} strokeLinejoin="round">
      <path d={`M${start}${rest.length === 3 ? "C" : "L"}${rest.join(" ")}`} fill="none" />
      <path d="M0 0L-7 -3.2V3.2Z" fill={colour} transform={`translate(${rest.at(-1)}) rotate(${angle.toFixed(1)})`} />
    </g>
  );
}

interface LabelProps extends Point {
  text: string;
  anchor?: "start" | "middle" | "end";
}

/** A quiet word of explanation. */
export function DrawnLabel({ x, y, text, anchor }: LabelProps): ReactNode {
  return (
    <text x={x.toFixed(1)} y={y.toFixed(1)} textAnchor={anchor} className="fill-muted font-sans text-[11px]">
      {text}
    </text>
  );
}
