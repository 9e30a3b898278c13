import { expect, test } from "vitest";
import { loadProblem } from "../../grader/index.ts";
import { searchExhaustively } from "../../grader/strategies/exhaustive.ts";
import { pct } from "../../grader/strategies/pct.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { classWith, flagLock } from "./sources.ts";

const ACQUIRE = "while (this.held.getAndSet(true)) {}";
/** Its stride is no constant, so the compiler does not take it for `sleep`. */
const DELAY = "for (let left = d, stride = 1; left > 0; left -= stride) pause();";

/** It is frozen, so a search that wrote to it would throw. */
function questionFor(body, settings = {}, limits = {}) {
  const scenarios = [{ calls: "lock() unlock() | lock() unlock()" }];
  const plan = planCheck(loadProblem("lock"), { property: "safety", scenarios, ...settings });
  const image = compileSubmission(classWith(flagLock(body, "plain = 0;")), [plan]);
  const question = questionOf(image, plan, plan.scenarios[0]);
  const known = Object.freeze({ ...question.known, thawed: Object.freeze([]) });
  return Object.freeze({ ...question, known, limits: Object.freeze({ ...question.limits, ...limits }) });
}

test.each([
  [[], ACQUIRE, {}],
  [[], `${ACQUIRE} this.plain++;`, { forever: true }],
  [["budget"], `${ACQUIRE} if (this.plain++ < 0) return;`, { forever: true }],
  [["random-values"], `if (randomInt(100) === 100) return; ${ACQUIRE}`, {}],
  [["buffered-writes"], `${ACQUIRE} ${"this.plain = 1; ".repeat(9)}`, { memory: "tso" }],
  [["long-back-off"], `for (let d = 1; this.held.getAndSet(true); d *= 8) ${DELAY}`, {}],
  [["unsafe-run"], "", { property: "deadlock-freedom" }],
])("a search returns the gaps %j", (gaps, body, settings) => {
  const finding = searchExhaustively(questionFor(body, settings), { budget: 2000 });
  expect([finding.witness, finding.gaps]).toEqual([undefined, gaps]);
});

test("long steps are followed only as far as the limits say", () => {
  const body = `const d = 50000; while (this.held.getAndSet(true)) ${DELAY}`;
  const gapsWithin = (longWork) => searchExhaustively(questionFor(body, {}, { longWork }), { budget: 2000 }).gaps;
  expect([gapsWithin(Infinity), gapsWithin(0)]).toEqual([[], ["long-steps"]]);
});

test("a step that runs out of fuel is a fault where the limits excuse no back-off", () => {
  const body = `for (let d = 1; this.held.getAndSet(true); d *= 8) ${DELAY}`;
  const { witness } = searchExhaustively(questionFor(body, {}, { excusesBackOff: false }), { budget: 2000 });
  expect(witness.violation.fault.kind).toBe("limit");
});

test("sampling is always a gap, and what it learns comes back with the finding", async () => {
  const { gaps, known } = await pct.search(questionFor(`${ACQUIRE} this.plain = 1;`), {
    budget: 10,
    seed: 1,
    depth: 3,
  });
  expect(gaps).toEqual(["sampled"]);
  expect(known.thawed).toHaveLength(1);
});
