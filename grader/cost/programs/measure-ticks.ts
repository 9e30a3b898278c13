import type { Problem } from "../../problem/problem.ts";
import { Fault } from "../../runtime/fault.ts";
import { confirm } from "../../search/conclude.ts";
import { witnessOfConstructor, type Counterexample, type Gap } from "../../search/finding.ts";
import { sampleProgram } from "../../search/program-runs.ts";
import type { Judge } from "../../search/property.ts";
import type { Question } from "../../search/question.ts";
import { startMachine } from "../../search/start.ts";
import type { TickClocks, TickLimit } from "../../search/tick-clocks.ts";
import { Prng } from "../../support/prng.ts";
import { explainCounterexample } from "../../trace/explain-conclusion.ts";
import { explainWitness } from "../../trace/explain.ts";
import type { Measurement } from "../measurement.ts";
import { axisOf, roundToHundredths, type CostSettings, type Target } from "../settings.ts";
import { describeTarget } from "../wording.ts";
import { EarliestFirst } from "./earliest-first.ts";
import { withinLimit } from "./within-limit.ts";

/** One for each run, in turn. The first switches threads least, which makes the clearest trace. */
const SWITCH_ODDS = [1_000_000, 1, 6];
const NEVER_ENDS = { message: "The code takes too much time or memory for any run to end.", trace: null };
/** A run with a judge keeps its garbage, and so its addresses. */
const NO_OBJECTION: Judge = { beginRun: () => undefined, afterStep: () => false, verdict: () => null };

export function limitAt(cost: CostSettings, { bound, x }: Target): TickLimit {
  return { measure: cost.measure as TickLimit["measure"], bound, at: describeTarget(axisOf(cost), x) };
}

/** Makes `budget` runs that differ in the order of the threads that are at the same time. The costliest counts. */
export function measureTicks(
  given: Question,
  limit: TickLimit,
  problem: Problem,
  { budget = SWITCH_ODDS.length, seed }: { budget?: number; seed: number },
): Measurement {
  let question: Question = { ...given, property: withinLimit(limit) };
  const property = { ...question.property, judge: () => NO_OBJECTION };
  let setupTicks: number;
  try {
    setupTicks = startMachine(question).setup.ticks;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const witness = witnessOfConstructor(error);
    return { runs: 1, explainFailure: () => explainCounterexample({ question, witness }, problem) };
  }

  const gaps = new Set<Gap>();
  let worst: (Counterexample & { clocks: TickClocks }) | undefined;
  for (let run = 0; run < budget; run++) {
    const scheduler = new EarliestFirst(new Prng(seed + run), SWITCH_ODDS[run % SWITCH_ODDS.length], setupTicks);
    const found = sampleProgram({ ...question, property }, () => scheduler, { budget: 1 });
    question = { ...question, known: found.known };
    if (found.witness) {
      const broken = { question, witness: found.witness };
      return { runs: run + 1, explainFailure: () => explainCounterexample(confirm(broken) ?? broken, problem) };
    }
    const { clocks, moves } = scheduler;
    if (!clocks.hasEnded) return { runs: run + 1, explainFailure: () => NEVER_ENDS };
    for (const gap of found.gaps) gaps.add(gap);
    if (worst && clocks[limit.measure] <= worst.clocks[limit.measure]) continue;
    worst = { question, witness: { violation: { kind: "too-costly" }, leadIn: moves, loop: null }, clocks };
  }
  const { clocks, ...costliest } = worst!;
  const [work, span] = [clocks.work, clocks.span].map(roundToHundredths);
  // It is not shrunk: another order of the threads would have another span.
  return {
    value: clocks[limit.measure],
    work,
    span,
    runs: budget,
    gaps: [...gaps],
    explain: () => explainWitness(costliest, problem),
  };
}
