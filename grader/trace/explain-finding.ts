import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import type { Finding, Question } from "../strategies/types.ts";
import { explainSighting, explainWitness, type Explanation } from "./explain.ts";
import { shrink } from "./shrink.ts";

/** The finding must have a witness or a sighting. */
export function explainFinding(question: Question, { witness, sighting }: Finding, problem: Problem): Explanation {
  if (!witness) return explainSighting(question, sighting!, problem);
  const small = shrink({ question, witness }, unitsOf(problem.operations));
  const explanation = explainWitness(small.question, small.witness, problem);
  if (sighting) {
    explanation.trace.realThreads = true;
    explanation.trace.notes.push(
      "The test failed on real threads. These steps are from a controlled run that also fails.",
    );
  }
  return explanation;
}
