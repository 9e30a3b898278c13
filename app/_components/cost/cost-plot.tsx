import type { ReactNode } from "react";
import type { CostPoint, CostReport, MeasureName } from "../../../grader/formats.ts";
import { FigureTable } from "./figure-table.tsx";
import { LineChart } from "./line-chart.tsx";
import { figure } from "./scale.ts";
import { SpeedUpPlot } from "./speed-up-plot.tsx";

const MEASURES: Record<MeasureName, { name: string; unit: string }> = {
  "remote-accesses": { name: "Remote accesses", unit: "for one operation" },
  steps: { name: "Steps", unit: "for an average operation" },
  allocation: { name: "Words allocated", unit: "by an average operation" },
  interference: { name: "Interference", unit: "in % of distant pairs of keys" },
  work: { name: "Work", unit: "in ticks" },
  span: { name: "Span", unit: "in ticks" },
};

const isOver = ({ value, bound }: CostPoint): boolean => value > bound;

/** What a cost test measured, beside its bound. Under a driver, also what that means for several processors. */
export function CostPlot({ cost }: { cost: CostReport }): ReactNode {
  const last = cost.points.at(-1);
  if (!last) return null;
  const { x, work, span } = last;
  return (
    <div className="@container mt-2">
      <div className="grid gap-x-8 gap-y-5 @2xl:grid-cols-2">
        <BesideBound cost={cost} />
        {work && span ? <SpeedUpPlot where={placeOf(cost, x)} work={work} span={span} /> : null}
      </div>
    </div>
  );
}

function placeOf({ axis }: CostReport, x: number): string {
  return axis === "size" ? `at size ${figure(x)}` : `with ${x} ${x === 1 ? "thread" : "threads"}`;
}

function BesideBound({ cost }: { cost: CostReport }): ReactNode {
  const { measure, bound, axis, points } = cost;
  const { name, unit } = MEASURES[measure];
  const xLabel = axis === "size" ? "Size" : "Threads";
  const title = `${name} against ${xLabel.toLowerCase()}`;
  const firstOver = points.find(isOver);
  const finding = firstOver ? `First over the bound ${placeOf(cost, firstOver.x)}.` : "Each is within the bound.";
  // Work and span are read together, whichever of them is bounded.
  const other = measure === "work" ? "span" : measure === "span" ? "work" : undefined;
  return (
    <figure className="min-w-0 space-y-2">
      <figcaption className="text-sm wrap-anywhere">
        <span className="font-semibold">{title}.</span> The bound is <code>{bound}</code>
        {/\bn\b/.test(bound) && (
          <>
            , for <code>n</code> threads
          </>
        )}
        .
      </figcaption>
      <LineChart
        description={`${title}: ${points.length} measured. ${finding} The table has the figures.`}
        xLabel={xLabel}
        yLabel={`${name} ${unit}`}
        xTicks={points.map(({ x }) => x)}
        crossName="Over the bound"
        series={[
          {
            name: "Measured",
            stroke: "solid",
            points: points.map((point) => ({ x: point.x, y: point.value, mark: isOver(point) ? "cross" : "dot" })),
          },
          { name: "Bound", stroke: "dashed", points: points.map(({ x, bound }) => ({ x, y: bound })) },
        ]}
      />
      <FigureTable
        label={title}
        headings={[xLabel, name, "Bound", ...(other ? [MEASURES[other].name] : [])]}
        rows={points.map((point) => [
          figure(point.x),
          isOver(point) ? (
            <strong key="over" className="text-bad">
              {figure(point.value)} <span className="font-normal">(over)</span>
            </strong>
          ) : (
            figure(point.value)
          ),
          figure(point.bound),
          ...(other ? [figure(point[other] ?? 0)] : []),
        ])}
      />
    </figure>
  );
}
