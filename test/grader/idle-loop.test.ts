import { afterEach, expect, test, vi } from "vitest";
import { loadProblem } from "../../grader/index.ts";
import { searchReach } from "../../grader/reach/search-reach.ts";
import { IdleLoop } from "../../grader/search/idle-loop.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck, specificationImage } from "../../grader/suite/plan.ts";
import { classWith, flagLock } from "./sources.ts";

afterEach(() => vi.restoreAllMocks());

function madeUpRuns(members) {
  const plan = planCheck(loadProblem("lock"), { property: "safety", scenarios: [], reach: { threads: 3, rounds: 1 } });
  const image = compileSubmission(classWith(members), [plan]);
  // A value costs more work the first time that it is made.
  specificationImage(plan.problem).forgetValues();
  const options = { seed: 1, effort: 0.05, others: [] };
  const { counterexample, ...tally } = searchReach(plan.reach, (asked) => questionOf(image, plan, asked), options);
  return { ...tally, witness: counterexample?.witness };
}

test.each([
  ["a loop of one step", "while (this.held.getAndSet(true));", { idles: true, fails: false }],
  ["a loop of two steps", "while (this.held.getAndSet(true)) this.held.get();", { idles: true, fails: false }],
  ["a loop with a bug after it", "while (this.held.get()); this.held.set(true);", { idles: true, fails: true }],
  [
    "a loop that counts in a private object",
    "const own = { tries: 0 }; while (this.held.getAndSet(true) && ++own.tries < 15);",
    { idles: false, fails: true },
  ],
])("made-up runs are the same whether or not idle turns are run: %s", (_, lock, expected) => {
  const isSeenAfter = vi.spyOn(IdleLoop.prototype, "isSeenAfter");
  const found = madeUpRuns(flagLock(lock));
  const idles = isSeenAfter.mock.results.some(({ value }) => value);
  expect({ idles, fails: found.witness !== undefined }).toEqual(expected);
  isSeenAfter.mockReturnValue(false);
  expect(madeUpRuns(flagLock(lock))).toEqual(found);
});
