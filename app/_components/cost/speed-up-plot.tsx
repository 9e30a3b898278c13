import type { ReactNode } from "react";
import { FigureTable } from "./figure-table.tsx";
import { LineChart, type Series } from "./line-chart.tsx";
import { figure } from "./scale.ts";
import { speedUps, type SpeedUp } from "./speed-up.ts";

interface Props {
  /** Such as "at size 64". */
  where: string;
  /** Both more than 0. */
  work: number;
  span: number;
}

const TITLE = "Speed-up against processors";

export function SpeedUpPlot({ where, work, span }: Props): ReactNode {
  const all = speedUps(work, span);
  const listed = all.filter(({ processors }) => Number.isInteger(Math.log2(processors)));
  const curve = (name: keyof SpeedUp): Series["points"] => all.map((each) => ({ x: each.processors, y: each[name] }));
  const limit = `No number of processors gives more than ${figure(work / span)}`;
  return (
    <figure className="min-w-0 space-y-2">
      <figcaption className="text-sm">
        <span className="font-semibold">
          {TITLE}, {where}.
        </span>{" "}
        {limit}: work {figure(work)} over span {figure(span)}.
      </figcaption>
      <LineChart
        description={`${TITLE}. ${limit}. The table has the figures.`}
        xLabel="Processors"
        yLabel="Times as fast as on one"
        xTicks={listed.map(({ processors }) => processors)}
        series={[
          { name: "At most", stroke: "solid", points: curve("most") },
          { name: "At least (Brent’s bound)", stroke: "dashed", points: curve("least") },
          { name: "Ideal", stroke: "dotted", points: curve("processors") },
        ]}
      />
      <FigureTable
        label={TITLE}
        headings={["Processors", "At least", "At most"]}
        rows={listed.map(({ processors, least, most }) => [processors, least, most].map(figure))}
      />
      <p className="hint">
        Worked out from the ticks, not timed. Brent’s bound holds if no processor idles while a thread could run.
      </p>
    </figure>
  );
}
