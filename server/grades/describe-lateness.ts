// For the site's pages and for `interleave submit`.
import { plural } from "../support/plural.ts";
import type { Lateness } from "./promises.ts";

const LIST = new Intl.ListFormat("en-GB");
const MOST_NAMED = 3;

/** What a submission costs, in a line. */
export function describeLateness(lateness: Lateness): string {
  const late = `A submission now is ${plural(lateness.days, "day")} late.`;
  const { canCount, countsUnless, replacesEarlier, days } = lateness;
  if (!canCount) return `${late} It will be graded, but it cannot replace the one that you made on time.`;
  const cover = `${plural(days, "grace day")}, which you may not have`;
  const condition = {
    "too-few-days": `To replace the one that you made on time, it needs ${cover}.`,
    "on-time-compiles": `If the one that you made on time is graded and compiles, this needs ${cover}, to replace it.`,
  };
  return [
    late,
    countsUnless !== "too-few-days" && describeCosts(lateness),
    countsUnless && condition[countsUnless],
    replacesEarlier
      ? "It takes the place of your last submission of this late day, even if it scores less."
      : "It cannot lower your grade for this assignment.",
  ]
    .filter(Boolean)
    .join(" ");
}

function describeCosts({ graceDays, penaltyPercent, heldDays, countsUnless }: Lateness): string | null {
  const isBound = heldDays > 0 || countsUnless !== null;
  const costs = [
    graceDays > 0 && `uses ${heldDays > 0 ? "at least " : ""}${plural(graceDays, "grace day")}`,
    penaltyPercent > 0 && `loses ${isBound ? "at most " : ""}${penaltyPercent}% of its score`,
  ].filter(Boolean);
  return costs.length > 0 ? `If it counts, it ${costs.join(" and ")}.` : null;
}

/** How the submission and other assignments contend for grace days. Empty if they do not. */
export function describeGraceRivals({ heldDays, heldFor, mayTakeFrom }: Lateness): string[] {
  const titles = (cause: string): (string | null)[] =>
    heldFor.filter((holder) => holder.cause === cause).map(({ title }) => title);
  const [results, open] = [titles("results"), titles("open")];
  const uses = [
    results.length > 0 && `your late work on ${name(results)}, depending on results that you cannot see`,
    open.length > 0 && `late work that you can still send to ${name(open)}`,
  ].filter(Boolean);
  const are = heldDays === 1 ? "is" : "are";
  return [
    heldDays > 0 &&
      `${plural(heldDays, "grace day")} ${are} held for ${uses.join(", and for ")}. Work that is due earlier gets grace days first. Any that it leaves go to this submission.`,
    mayTakeFrom.length > 0 &&
      `It may take grace days from your late work on ${name(mayTakeFrom)}, and so lower your grade there.`,
  ].filter((sentence) => sentence !== false);
}

function name(titles: (string | null)[]): string {
  const named = titles.flatMap((title) => (title === null ? [] : `“${title}”`)).slice(0, MOST_NAMED);
  const others = titles.length - named.length;
  return LIST.format(others > 0 ? [...named, plural(others, "other assignment")] : named);
}
