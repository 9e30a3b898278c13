// Each chart is a list whose text says all that its bars show.
import type { ReactNode } from "react";
import type { Band } from "../../../../../server/statistics/score-summary.ts";
import { Link } from "../../../../_components/link.tsx";
import { plural } from "../../../../_lib/plural.ts";

export function Histogram({ bands }: { bands: Band[] }): ReactNode {
  const most = Math.max(1, ...bands.map(({ students }) => students));
  return (
    <div className="p-4">
      <ol className="grid auto-cols-fr grid-flow-col text-center text-xs tabular-nums" aria-label="Students by grade">
        {bands.map(({ fromPercent, students }) => {
          const isFull = fromPercent === 100;
          const text = `${isFull ? "Full marks" : `${fromPercent}% to under ${fromPercent + 10}%`}: ${plural(students, "student")}`;
          return (
            <li key={fromPercent} title={text}>
              <span className="sr-only">{text}</span>
              <div aria-hidden className="flex h-44 flex-col justify-end border-b border-muted/60 px-0.5 sm:px-1.5">
                {students > 0 && (
                  <>
                    <span className="pb-0.5 font-medium">{students}</span>
                    <div
                      className={`min-h-0.5 rounded-t forced-colors:border ${isFull ? "bg-good" : "bg-accent"}`}
                      style={{ height: `${(88 * students) / most}%` }}
                    />
                  </>
                )}
              </div>
              <div aria-hidden className="pt-1 text-muted">
                {fromPercent}
                {!isFull && <span className="max-sm:hidden">–{fromPercent + 9}</span>}
              </div>
            </li>
          );
        })}
      </ol>
      <p className="mt-2 text-center text-xs text-muted">
        Students by per cent of the points. The last bar is full marks.
      </p>
    </div>
  );
}

export interface Bar {
  label: string;
  count: number;
  /** Drawn paler, after `count`. */
  secondary?: number;
  outOf: number;
  /** Where those counted are listed. */
  href: string;
  /** The numbers in words. */
  text: string;
}

export function BarChart({ label, bars }: { label: string; bars: Bar[] }): ReactNode {
  return (
    <ol className="space-y-3 p-4 text-sm" aria-label={label}>
      {bars.map(({ label: name, count, secondary = 0, outOf, href, text }) => (
        <li key={name}>
          <div className="flex flex-wrap justify-between gap-x-4">
            {count > 0 ? (
              <Link href={href} className="link font-medium wrap-anywhere">
                {name}
              </Link>
            ) : (
              <span className="font-medium wrap-anywhere">{name}</span>
            )}{" "}
            <span className="text-muted tabular-nums">{text}</span>
          </div>
          <div aria-hidden className="mt-1 flex h-2.5 overflow-hidden rounded-sm bg-sunken">
            {count > 0 && (
              <div
                className="min-w-0.5 bg-accent forced-colors:border"
                style={{ width: `${(100 * count) / outOf}%` }}
              />
            )}
            <div className="bg-muted/40" style={{ width: `${(100 * secondary) / outOf}%` }} />
          </div>
        </li>
      ))}
    </ol>
  );
}
