import type { Symmetry } from "../../machine/symmetry/symmetry.ts";
import { formatValue, type Call, type Value } from "../../runtime/value.ts";

function isSmallInteger(value: Value): value is number {
  return typeof value === "number" && Object.is((value << 1) >> 1, value);
}

/** -0 counts as 0, as it does in a history. */
function numbersIn(value: Value): number[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(numbersIn);
  return value === 0 || isSmallInteger(value) ? [value] : [];
}

/** The calls as text, with each of the thread's own values replaced by its place among those. */
function patternOf(calls: Call[], own: number[]): string {
  const blanked = (value: Value): string => {
    if (typeof value !== "object" || value === null)
      return isSmallInteger(value) && own.includes(value)
        ? `#${own.indexOf(value)}`
        : `${typeof value} ${formatValue(value)}`;
    return JSON.stringify([Array.isArray(value), Object.entries(value).map(([key, item]) => [key, blanked(item)])]);
  };
  return JSON.stringify(calls.map(({ method, args }) => [method, args.map(blanked)]));
}

/** The threads that make the same calls. With `swapsValues`, each may put in them numbers that no other thread passes. */
export function alikeThreads(threads: Call[][], swapsValues: boolean): Pick<Symmetry, "classes" | "ownValues"> {
  const numbers = threads.map((calls) => new Set(swapsValues ? calls.flatMap(({ args }) => numbersIn(args)) : []));
  const own = numbers.map((set) =>
    [...set].filter((value) => numbers.every((other) => other === set || !other.has(value))),
  );
  const patterns = threads.map((calls, thread) => patternOf(calls, own[thread]));
  const classes = [...new Set(patterns)]
    .map((pattern) =>
      [...patterns.keys()].filter((thread) => patterns[thread] === pattern && threads[thread].length > 0),
    )
    .filter(({ length }) => length > 1);
  return { classes, ownValues: own.map((values, thread) => (classes.flat().includes(thread) ? values : [])) };
}
