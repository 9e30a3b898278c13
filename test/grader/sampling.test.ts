import { expect, test } from "vitest";
import { corpusLabels } from "../../bench/corpus-labels.ts";
import { loadProblem } from "../../grader/index.ts";
import { ALL_REDUCTIONS } from "../../grader/machine/options.ts";
import { Image } from "../../grader/runtime/image.ts";
import { Runner } from "../../grader/search/runner.ts";
import { sample } from "../../grader/search/sampling.ts";
import { pctScheduler } from "../../grader/strategies/pct.ts";
import { randomScheduler } from "../../grader/strategies/random.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { compile } from "../../grader/typescript/compile.ts";

/** All that the scheduler was asked, the finding and the work charged; and how many moves the machine had to run. */
function sampled(image, plan, kind, stepCache) {
  image.forgetValues();
  const question = questionOf(image, plan, plan.scenarios.at(-1), { ...ALL_REDUCTIONS, stepCache });
  const { move } = Runner.prototype;
  let [runner, run, asked] = [undefined, 0, 0];
  Runner.prototype.move = function (chosen) {
    [runner, run] = [this, run + 1];
    return move.call(this, chosen);
  };
  const newScheduler = () => {
    const scheduler = kind.create({ seed: 1, depth: 3 });
    const pick = scheduler.pick.bind(scheduler);
    scheduler.pick = (actors, idleSteps) => {
      asked = Math.imul(asked ^ actors, 0x9e3779b1) + idleSteps;
      return pick(actors, idleSteps);
    };
    return scheduler;
  };
  try {
    const { witness, ...finding } = sample(question, newScheduler, { budget: 150 });
    return {
      run,
      work: runner.work,
      seen: { ...finding, kind: witness?.violation.kind, moves: witness?.leadIn, asked },
    };
  } finally {
    Runner.prototype.move = move;
  }
}

test("remembered moves and bursts give the same schedules and findings, with fewer moves run", () => {
  const labels = corpusLabels().filter(({ settings }) => ["safety", "race-freedom"].includes(settings.property));
  const every = Number(process.env.SAMPLING_STRIDE ?? 9);
  const chosen = labels.filter(
    ({ settings }, index) => index % every === 0 || (settings.memory === "tso" && index % 3 === 0),
  );
  let spared = 0;
  for (const [index, { name, source, problem, settings }] of chosen.entries()) {
    const image = new Image(compile(source));
    const plan = planCheck(loadProblem(problem), settings);
    const kind = index % 2 === 0 ? randomScheduler : pctScheduler;
    const [plain, remembered] = [false, true].map((remembers) => sampled(image, plan, kind, remembers));
    expect(remembered.seen, name).toEqual(plain.seen);
    expect(Math.abs(remembered.work - plain.work), name).toBeLessThanOrEqual(0.05 * plain.work);
    if (remembered.run < plain.run) spared++;
  }
  expect(spared).toBeGreaterThan(chosen.length / 2);
});
