import { expect } from "vitest";
import { ALL_REDUCTIONS } from "../../../grader/machine/options.ts";
import { confirm } from "../../../grader/search/conclude.ts";
import { decideWithSymmetry } from "../../../grader/search/symmetry/symmetric-search.ts";
import { searchExhaustively } from "../../../grader/strategies/exhaustive.ts";
import { questionOf } from "../../../grader/suite/check.ts";
import { planCheck } from "../../../grader/suite/plan.ts";
import { loadProblem } from "../../../grader/index.ts";

/** How many times as many programs to try, and from which seed: `INTERLEAVE_PROGRAMS=20 INTERLEAVE_SEED=2`. */
export const SCALE = Number(process.env.INTERLEAVE_PROGRAMS ?? 1);
export const SEED = Number(process.env.INTERLEAVE_SEED ?? 1);

const PLAIN = { ...ALL_REDUCTIONS, symmetry: false, subsumption: false };

export function ask(image, problem, settings, reductions = ALL_REDUCTIONS) {
  const plan = planCheck(loadProblem(problem), settings);
  image.forgetValues();
  return questionOf(image, plan, plan.scenarios[0], reductions);
}

/** The verdict of the plain search, with or without subsumption: "holds", "fails" or "unknown". */
export function plainly(image, problem, settings, { budget = 30_000, subsumption = false } = {}) {
  const question = ask(image, problem, settings, { ...PLAIN, subsumption });
  const { witness, gaps, states } = searchExhaustively(question, { budget, exactOnly: true });
  return { verdict: witness ? "fails" : gaps.length > 0 ? "unknown" : "holds", states, moves: witness?.leadIn.length };
}

/** The same with symmetry, however small the search is. A failure must replay. */
export function symmetrically(image, problem, settings, budget = 120_000) {
  const question = ask(image, problem, settings);
  const { decision, known } = decideWithSymmetry(question, { budget });
  const { witness, states, merges } = decision ?? {};
  if (witness) expect(confirm({ question: { ...question, known }, witness })).toBeDefined();
  return { verdict: !decision ? "unknown" : witness ? "fails" : "holds", states, merges, witness };
}

/** `outcomes` has the check and the verdict of each comparison. A long run also prints how often each came. */
export function expectVariety(outcomes, kinds) {
  const counts = {};
  for (const outcome of outcomes.toSorted()) counts[outcome] = (counts[outcome] ?? 0) + 1;
  if (SCALE > 1) console.log(`${outcomes.length} comparisons`, counts);
  expect(Object.keys(counts).length).toBeGreaterThanOrEqual(kinds);
}
