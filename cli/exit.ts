import type { TestVerdict } from "../grader/formats.ts";

/** A fault of ours has a status of its own, so that no script takes it for a failed submission. */
export const EXIT = { holds: 0, failed: 1, rejected: 2, crashed: 3, pending: 4 } as const;

/** Neither the user nor the submission is to blame, and the message says all that there is to say. */
export class PlainFault extends Error {}

export function exitStatusOf(results: readonly { verdict: TestVerdict }[]): number {
  if (results.some(({ verdict }) => verdict === "rejected")) return EXIT.rejected;
  return results.some(({ verdict }) => verdict === "failed") ? EXIT.failed : EXIT.holds;
}
