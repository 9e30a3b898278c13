import type { ReactNode } from "react";
import { useWidth } from "../trace/use-width.ts";
import { figure, spacedOut, ticksUpTo } from "./scale.ts";

/** Lines differ in their dashes as well as their colour. */
const STROKES = {
  solid: { className: "stroke-accent", strokeWidth: 2 },
  dashed: { className: "stroke-warn", strokeWidth: 2, strokeDasharray: "6 4" },
  dotted: { className: "stroke-muted", strokeWidth: 1.5, strokeDasharray: "2 3" },
};

export interface Series {
  name: string;
  stroke: keyof typeof STROKES;
  /** In order of `x`. */
  points: { x: number; y: number; mark?: "dot" | "cross" }[];
}

interface Props {
  /** What the picture shows, for those who cannot see it. */
  description: string;
  xLabel: string;
  yLabel: string;
  /** In rising order. Those for which there is room are written. */
  xTicks: number[];
  series: Series[];
  /** What a cross means. */
  crossName?: string;
}

const HEIGHT = 220;
const [TOP, RIGHT, BOTTOM] = [26, 20, 40];
const DIGIT_WIDTH = 7;
/** Keeps the marks at either end clear of the axes' figures. */
const INSET = 10;

/** Both axes are linear, so a cost that grows in proportion is a straight line. It is drawn at its width on the page. */
export function LineChart({ description, xLabel, yLabel, xTicks, series, crossName }: Props): ReactNode {
  const [width, ref] = useWidth(320);
  const points = series.flatMap((each) => each.points);
  const yTicks = ticksUpTo(Math.max(...points.map(({ y }) => y)));
  const [first, last, highest] = [xTicks[0], xTicks.at(-1)!, yTicks.at(-1)!];
  const left = 10 + DIGIT_WIDTH * figure(highest).length;
  const across = (x: number): number =>
    left + INSET + (width - left - INSET - RIGHT) * (last === first ? 0.5 : (x - first) / (last - first));
  const down = (y: number): number => HEIGHT - BOTTOM - ((HEIGHT - BOTTOM - TOP) * Math.max(y, 0)) / highest;
  // A line through one point could not be seen, so it gets a length.
  const lineOf = ({ points }: Series): string =>
    points.length === 1
      ? `M${across(points[0].x) - 24},${down(points[0].y)}h48`
      : points.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${across(x)},${down(y)}`).join("");
  return (
    <div ref={ref} className="min-w-0">
      <svg role="img" aria-label={description} width="100%" height={HEIGHT} className="fill-muted text-xs tabular-nums">
        <text y={12}>{yLabel}</text>
        {yTicks.map((y) => (
          <g key={y}>
            <path d={`M${left},${down(y)}H${width}`} className={y === 0 ? "stroke-muted" : "stroke-line"} />
            <text x={left - 6} y={down(y) + 4} textAnchor="end">
              {figure(y)}
            </text>
          </g>
        ))}
        {spacedOut(xTicks, across, 8 + DIGIT_WIDTH * figure(last).length).map((x) => (
          <text key={x} x={across(x)} y={HEIGHT - BOTTOM + 18} textAnchor="middle">
            {figure(x)}
          </text>
        ))}
        <text x={(left + width) / 2} y={HEIGHT - 5} textAnchor="middle">
          {xLabel}
        </text>
        {series.toReversed().map((each) => (
          <path key={each.name} d={lineOf(each)} fill="none" {...STROKES[each.stroke]} />
        ))}
        {points.map(({ x, y, mark }, index) => mark && <Mark key={index} x={across(x)} y={down(y)} shape={mark} />)}
      </svg>
      <ul aria-hidden className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
        {series.map(({ name, stroke }) => (
          <Key key={name} name={name}>
            <path d="M0,6H22" {...STROKES[stroke]} />
          </Key>
        ))}
        {crossName && points.some(({ mark }) => mark === "cross") && (
          <Key name={crossName}>
            <Mark x={15} y={6} shape="cross" />
          </Key>
        )}
      </ul>
    </div>
  );
}

function Mark({ x, y, shape }: { x: number; y: number; shape: "dot" | "cross" }): ReactNode {
  if (shape === "dot") return <circle cx={x} cy={y} r={3.5} className="fill-accent" />;
  return <path d={`M${x - 5},${y - 5}l10,10m0,-10l-10,10`} strokeWidth={2.5} className="stroke-bad" />;
}

function Key({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex items-center gap-1.5 wrap-anywhere">
      <svg width={22} height={12} className="shrink-0">
        {children}
      </svg>
      {name}
    </li>
  );
}
