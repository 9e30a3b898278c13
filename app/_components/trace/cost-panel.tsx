import type { ReactNode } from "react";
import type { LineCost, SourceFile } from "../../../grader/formats.ts";
import { count } from "../../../grader/support/phrases.ts";
import { linesIn } from "./highlight.ts";
import { Panel } from "./panel.tsx";
import { fileAt, shortPlace } from "./places.ts";

const MAX_LINES = 6;

/** The dearest lines together, however far apart they are in the source. */
export function CostPanel({ costs, files }: { costs: LineCost[]; files: SourceFile[] }): ReactNode {
  const most = Math.max(...costs.map(({ amount }) => amount));
  function quote(cost: LineCost): string | undefined {
    const file = fileAt(files, cost);
    return file && linesIn(file)[cost.line - 1]?.trim();
  }
  return (
    <Panel title="The lines that pay" hint="Dearest first">
      <ol className="space-y-1.5 px-3 pb-3 text-xs">
        {costs.slice(0, MAX_LINES).map((cost, index) => (
          <li key={index}>
            <p className="flex justify-between gap-3">
              <span className="min-w-0 wrap-anywhere">
                <span className="text-muted">{shortPlace(cost)}</span> <code>{quote(cost)}</code>
              </span>{" "}
              <span className="font-semibold tabular-nums">{cost.amount.toLocaleString("en")}</span>
            </p>
            <div
              aria-hidden
              className="mt-0.5 h-1 min-w-0.5 rounded-sm bg-bad forced-colors:border"
              style={{ width: `${(100 * cost.amount) / most}%` }}
            />
          </li>
        ))}
        {costs.length > MAX_LINES && (
          <li className="text-muted">And {count(costs.length - MAX_LINES, "other line")}</li>
        )}
      </ol>
    </Panel>
  );
}
