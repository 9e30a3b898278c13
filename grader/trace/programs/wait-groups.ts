// Pages load this file, so it imports only types.
import type { Wait } from "../types.ts";

const MIN_GROUP = 3;

/**
 * Threads that wait at the same line are one group, if there are at least three. The likeliest causes come first: a wait
 * in a driver is less likely one, and a wait for another thread's end least.
 */
export function groupWaits(waits: readonly Wait[]): Wait[][] {
  const alike = new Map<string, Wait[]>();
  for (const wait of waits) {
    const { file, line, on, joins } = wait;
    // One line may have several calls, and one call several indices or arguments.
    const key = JSON.stringify([file, line, on?.replace(/#\d+|\[.*?\]|\(.*\)/g, ""), joins === undefined]);
    (alike.get(key) ?? alike.set(key, []).get(key)!).push(wait);
  }
  const rank = ([{ joins, inDriver }]: Wait[]): number => (joins !== undefined ? 2 : inDriver ? 1 : 0);
  return [...alike.values()]
    .flatMap((group) => (group.length >= MIN_GROUP ? [group] : group.map((wait) => [wait])))
    .sort((a, b) => rank(a) - rank(b) || a[0].thread - b[0].thread);
}
