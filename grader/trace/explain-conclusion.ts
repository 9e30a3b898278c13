import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import type { Conclusion } from "../search/conclude.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { explainSighting, explainWitness } from "./explain.ts";
import { shrink } from "./shrink.ts";
import type { Explanation } from "./types.ts";

export function explainCounterexample(counterexample: Counterexample, problem: Problem): Explanation {
  return explainWitness(shrink(counterexample, unitsOf(problem.operations)), problem);
}

/** Undefined if the search found no failing run. */
export function explainConclusion(
  question: Question,
  { counterexample, sighting }: Conclusion,
  problem: Problem,
): Explanation | undefined {
  if (!counterexample) return sighting && explainSighting(question, sighting, problem);
  const explanation = explainCounterexample(counterexample, problem);
  if (sighting) {
    explanation.trace.realThreads = true;
    explanation.trace.notes.push(
      "The test failed on real threads. These steps are from a controlled run that also fails.",
    );
  }
  return explanation;
}
