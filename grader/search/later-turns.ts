// A loop's own count may be far short of its bound: its turns were too costly to run, or the loop that was repeated is an
// inner one. This moves its counters on, and tries the loop there. It can only acquit a loop, so it need not be a real run.
import type { Machine } from "../machine/machine.ts";
import { isReference } from "../runtime/words.ts";

/** An integer that changes by no more than the first over that many turns may be going round and round. */
const [MAX_INNER_TURNS, MAX_WINDOW] = [48, 10_080];
const MAX_STOPS = 16;

export type Fit = "fits" | "strays" | "meets-limit";

interface Counter {
  /** In a saved state. */
  index: number;
  value: number;
  /** In one window of turns. */
  growth: number;
}

/** The loop has made that many `turns`. Whether it still fits wherever it might end, up to turn `horizon` of its counters. */
export function fitsLaterTurns(machine: Machine, followTurn: () => Fit, turns: number, horizon: number): boolean {
  const { codec, runtime } = machine;
  const window = Math.min(MAX_WINDOW, turns >> 4);
  const follow = (count: number): Fit => {
    let fit: Fit = "fits";
    for (let left = count; left > 0 && fit === "fits"; left--) fit = followTurn();
    return fit;
  };
  const before = codec.snapshot();
  const fit = follow(window);
  if (fit !== "fits") return fit === "meets-limit";
  const after = codec.snapshot();
  if (before.length !== after.length) return true;

  const counters: Counter[] = [];
  const bounds = new Set([
    0,
    ...runtime.program.literals.flatMap((literal) => ("value" in literal ? [literal.value] : [])),
  ]);
  /** A fraction counts turns, whatever it adds in each. */
  const pace = ({ value, growth }: Counter): number =>
    Number.isInteger(value) && Number.isInteger(growth) ? Math.abs(growth) : window;
  codec.forEachPrimitive((_, index) => {
    if (isReference(before[index])) return;
    const [earlier, value] = [before, after].map((state) => runtime.pool.decode(state[index]));
    if (typeof earlier !== "number" || typeof value !== "number") return;
    const counter = { index, value, growth: value - earlier };
    if (counter.growth === 0) bounds.add(value);
    else if (pace(counter) > MAX_INNER_TURNS && (pace(counter) * turns) / window < horizon) counters.push(counter);
  });
  const lastWindow = Math.ceil(horizon / Math.min(...counters.map(pace)));
  // A loop that ends when a counter equals its bound would go on if that were jumped over.
  const stops = counters
    .flatMap(({ value, growth }) =>
      [...bounds].map((bound) => (typeof bound === "number" ? (bound - value) / growth : NaN)),
    )
    .filter((windows) => windows >= 0 && windows < lastWindow)
    .map((windows) => Math.max(0, Math.ceil(windows) - 1));
  return [lastWindow, ...[...new Set(stops)].sort((a, b) => a - b).slice(0, MAX_STOPS)].every((windows) => {
    const later = after.slice();
    for (const { index, value, growth } of counters) later[index] = runtime.pool.encode(value + windows * growth);
    codec.restore(later);
    return follow(window + 2) !== "strays";
  });
}
