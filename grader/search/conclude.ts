import type { Move } from "../machine/move.ts";
import { Fault } from "../runtime/fault.ts";
import { witnessOfConstructor, type Counterexample, type Finding } from "./finding.ts";
import { NO_SHORT_CUTS, type Question } from "./question.ts";
import { replay, thawNeededFor, type ReplayOptions } from "./replay.ts";
import { runRoundRobin } from "./round-robin.ts";
import { siteOfSlowCall } from "./slow-calls.ts";
import type { SearchOptions, Strategy } from "./strategy.ts";

export interface Conclusion extends Omit<Finding, "witness" | "known"> {
  counterexample?: Counterexample;
  /** Set if the code is too slow to be checked: the site at which it spends its time. */
  slowSite?: number;
}

/**
 * Runs a strategy, and takes nothing on its word. A witness is replayed with no short cuts. Two gaps excuse a back-off,
 * and wrong code could hide in either, so each is tested by a run in which there is nothing to back off from.
 */
export async function conclude(question: Question, strategy: Strategy, options: SearchOptions): Promise<Conclusion> {
  let finding: Finding;
  try {
    finding = await strategy.search(question, options);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { counterexample: { question, witness: witnessOfConstructor(error) }, gaps: [] };
  }
  const { witness, known, ...conclusion } = withHiddenHang(question, finding);
  const informed = { ...question, known };
  if (!witness) {
    const mayBeSlow = !question.scenario.program && !conclusion.sighting && conclusion.gaps.includes("long-steps");
    return { ...conclusion, slowSite: mayBeSlow ? siteOfSlowCall(informed) : undefined };
  }
  const counterexample = confirm({ question: informed, witness });
  if (counterexample) return { ...conclusion, counterexample };
  const thaw = thawNeededFor(informed, witness.leadIn);
  if (thaw) return conclude({ ...informed, known: { ...known, thawed: [...known.thawed, thaw] } }, strategy, options);
  if (!question.limits.guessesWaits) throw new Error(`A failure of ${question.property.name} did not replay.`);
  return conclude({ ...informed, limits: { ...question.limits, guessesWaits: false } }, strategy, options);
}

/** Adds the witness of a hang that the search took for a long back-off. */
export function withHiddenHang(question: Question, finding: Finding): Finding {
  // A program's sampled runs have looked for one already.
  if (question.scenario.program) return finding;
  if (finding.witness || !finding.gaps.includes("long-back-off") || !question.property.forbidsHangs) return finding;
  const { witness, known } = runRoundRobin({ ...question, known: finding.known });
  return { ...finding, witness, known };
}

/** Replays the witness, unless it is a growing loop: the search has just repeated that, which takes too long to do twice. */
export function confirm({ question, witness }: Counterexample): Counterexample | undefined {
  return witness.grows ? { question, witness } : replayStrictly(question, witness.leadIn, witness.loop);
}

export function replayStrictly(
  question: Question,
  leadIn: Move[],
  loop: Move[] | null,
  options?: ReplayOptions,
): Counterexample | undefined {
  const strict = { ...question, limits: NO_SHORT_CUTS };
  const witness = replay(strict, leadIn, loop, options);
  return witness && { question: strict, witness };
}
