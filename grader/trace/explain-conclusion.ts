import type { Problem } from "../problem/problem.ts";
import { unitsOf } from "../problem/scenarios.ts";
import { MAX_CALLS_PER_THREAD } from "../program/limits.ts";
import type { Conclusion } from "../search/conclude.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Question } from "../search/question.ts";
import { count } from "../support/phrases.ts";
import { explainCalls, explainSighting, explainWitness } from "./explain.ts";
import { rerun, shrink } from "./shrink.ts";
import type { Explanation } from "./types.ts";

export function explainCounterexample(counterexample: Counterexample, problem: Problem): Explanation {
  const { question } = counterexample;
  const mostCalls = Math.max(...question.scenario.threads.map((calls) => calls.length));
  if (mostCalls > MAX_CALLS_PER_THREAD) return explainLongRun(counterexample, problem);
  return explainWitness(shrink(counterexample, unitsOf(problem.operations)), problem);
}

/** Such a run has too many steps to tell or to store. */
function explainLongRun(counterexample: Counterexample, problem: Problem): Explanation {
  const { question, witness } = counterexample;
  const { history } = rerun(counterexample);
  const note = "This run is too long for its steps to be kept, so only its calls and returns are shown.";
  const { message, trace } = explainCalls(question, { violation: witness.violation, history }, problem, note);
  const calls = count(history.filter(({ isReturn }) => !isReturn).length, "call");
  return { message: `${message} It takes a run of ${calls}, during most of which one call is held up.`, trace };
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
