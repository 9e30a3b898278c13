import type { Machine } from "../machine.ts";
import { countOf, offsetOf } from "./counter-tokens.ts";
import { replaceTokens } from "./renaming.ts";
import { Asymmetry, type Counter } from "./symmetry.ts";
import { COUNT, kindOf, tagOf } from "./token-words.ts";

/** Counts that are further apart than this are drifting apart for good, as when a resting thread keeps an old one. */
const MAX_SPREAD = 64;

/** For the first state, in which every base is 0. */
export function beginCounters({ runtime: { words } }: Machine, counters: readonly Counter[]): void {
  counters.forEach(({ positions }, counter) => {
    for (const position of positions) words[position] = countOf(counter, words[position] >> 1);
  });
}

/** Moves as much as it can of each counter's offsets into its base, which the state does not hold. */
export function shiftCounters(machine: Machine, counters: readonly Counter[]): void {
  machine.codec.collectGarbage();
  const lowest = counters.map(() => Infinity);
  replaceTokens(machine, (token) => {
    if (kindOf(token) === COUNT) lowest[tagOf(token)] = Math.min(lowest[tagOf(token)], offsetOf(token));
    return token;
  });
  // Remainders are right only while the base is not negative.
  const shifts = counters.map(({ period }, counter) =>
    period === 1 ? lowest[counter] : Math.max(0, lowest[counter] - (lowest[counter] % period)),
  );
  replaceTokens(machine, (token) => {
    if (kindOf(token) !== COUNT) return token;
    const counter = tagOf(token);
    if (offsetOf(token) - lowest[counter] > MAX_SPREAD) throw new Asymmetry({ kind: "counters" });
    return countOf(counter, offsetOf(token) - shifts[counter]);
  });
}
