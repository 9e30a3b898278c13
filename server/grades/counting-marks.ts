import { latestOfEachDay } from "./outlook.ts";
import type { Attempt, Standing } from "./standing.ts";

/**
 * `may-count`: results out of sight choose among those so marked. The last four say why one does not count although it
 * scores at least as much as one that does.
 */
export type CountingMark = "counts" | "may-count" | "tie" | "replaced" | "late" | "after-close";

/** In the order of the attempts. Under an override none counts. */
export function countingMarksOf(
  { terms, attempts, override }: Standing,
  contenders: Set<string>,
): (CountingMark | null)[] {
  const counting = attempts.filter(({ id }) => contenders.has(id));
  const highest = Math.max(...counting.map(({ worth }) => worth!));

  const mostDaysLate = Math.max(...counting.map(({ receivedAt }) => terms.daysLate(receivedAt)));
  const latest = latestOfEachDay(terms, attempts);

  function markOf({ id, worth, rejected, receivedAt }: Attempt): CountingMark | null {
    if (override) return null;
    if (contenders.has(id)) return contenders.size === 1 ? "counts" : "may-count";
    if (worth === null || rejected || worth < highest) return null;
    if (terms.isClosed(receivedAt)) return "after-close";
    if (terms.rules.counting === "latest" && !latest.has(id)) return "replaced";
    if (mostDaysLate < terms.daysLate(receivedAt)) return "late";
    return worth === highest ? "tie" : null;
  }
  return attempts.map(markOf);
}
