import { operationsIn } from "../reach/reach.ts";
import { searchReach, type ReachFinding } from "../reach/search-reach.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Demand, Question } from "../search/question.ts";
import type { Problem } from "../problem/problem.ts";
import { DEFAULT_SEED, type Plan } from "./plan.ts";

export type ReachOutcome<Failure> = Omit<ReachFinding, "counterexample"> & { failure?: Failure };

/**
 * Tests with the same reach make up the same runs, so one pass over those serves them all. It stops at the first failure
 * of any, and the others then need a pass without that one.
 */
export class SharedReach<Failure> {
  private readonly outcomes = new Map<Plan, ReachOutcome<Failure>>();

  constructor(private readonly plans: Plan[]) {}

  /** A failure is explained at once, as its values do not outlast the next search. */
  outcomeOf(
    plan: Plan,
    ask: (scenario: Scenario) => Question,
    explain: (counterexample: Counterexample, problem: Problem) => Failure,
  ): ReachOutcome<Failure> {
    const { outcomes, plans } = this;
    const { problem, settings } = plan;
    const operations = [...operationsIn(settings.reach!, problem), ...problem.operations];
    while (!outcomes.has(plan)) {
      const later = plans.slice(plans.indexOf(plan) + 1).filter((other) => !outcomes.has(other));
      const sharers = [plan, ...later.filter((other) => runsOf(other) === runsOf(plan))];
      const demands = sharers.map(demandOf);
      const others = [...new Map(demands.map((demand) => [keyOf(demand), demand])).values()].slice(1);
      const { counterexample, ...found } = searchReach(plan.reach!, ask, {
        seed: settings.seed ?? DEFAULT_SEED,
        effort: 1,
        others,
      });
      const failure = counterexample && explain(counterexample, { ...problem, operations });
      for (const sharer of sharers)
        if (!counterexample || keyOf(counterexample.question) === keyOf(demandOf(sharer)))
          outcomes.set(sharer, { ...found, failure });
    }
    return outcomes.get(plan)!;
  }
}

function demandOf({ property, methods, settings: { fairness = "weak" } }: Plan): Demand {
  return { property, methods, fairness };
}

function keyOf({ property, methods, fairness }: Demand): string {
  return JSON.stringify([property.name, methods, fairness]);
}

/** All that decides which runs are made up. */
function runsOf({ settings: { reach, args, seed, memory, poolWords } }: Plan): string {
  return JSON.stringify([reach, args, seed, memory, poolWords]);
}
