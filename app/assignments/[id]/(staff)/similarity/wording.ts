export const CAUTION =
  "Similar code is something to look at, not a finding. Correct solutions look alike, and so do those that follow the same lecture or book.";

/** How common a passage is among the class's other submissions in its language. */
export function describeOthers(others: number, outOf: number): string {
  if (outOf === 0) return "No others to compare with";
  const [some, all] = [others, outOf].map((count) => count.toLocaleString("en"));
  return `In ${some} of ${all} ${outOf === 1 ? "other" : "others"}`;
}
