import { describe, expect, test } from "vitest";
import { corpusLabels } from "../../bench/corpus-labels.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { PART_SIZE } from "../../grader/search/sampling-parts.ts";
import { runRounds } from "../../grader/strategies/threads.ts";
import { questionOf, runPlan } from "../../grader/suite/check.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck } from "../../grader/suite/plan.ts";

const labels = corpusLabels();
const unsafe = labels.filter(({ holds, settings }) => !holds && settings.property === "safety");
const label = (name) => labels.find((candidate) => candidate.name === name);
const run = ({ source, problem, settings }, more) => check(source, loadProblem(problem), { ...settings, ...more });

test.each(unsafe)("PCT alone finds that $name", async (broken) => {
  expect((await run(broken, { strategy: "pct" })).verdict).toBe("failed");
});

test("real threads alone catch at least four in five of the unsafe files", async () => {
  const candidates = unsafe.filter(({ settings }) => settings.memory !== "tso");
  let caught = 0;
  for (const broken of candidates) {
    const plan = planCheck(loadProblem(broken.problem), broken.settings);
    const image = compileSubmission(broken.source, [plan]);
    for (const scenario of plan.scenarios) {
      if (!(await runRounds(questionOf(image, plan, scenario), { budget: 1500, seed: 1, depth: 3 })).sighting) continue;
      caught++;
      break;
    }
  }
  expect(caught / candidates.length).toBeGreaterThanOrEqual(0.8);
});

test("a test on real threads does not depend on their luck", async () => {
  for (const broken of unsafe.filter(({ settings }) => settings.memory !== "tso").slice(0, 6))
    expect((await run(broken, { strategy: "threads", budget: 100 })).verdict, broken.name).toBe("failed");
});

describe("no strategy fails a label that holds", () => {
  const files = [...new Set(labels.filter(({ holds }) => holds).map(({ file }) => file))];
  test.each(files)("%s", async (file) => {
    const own = labels.filter((candidate) => candidate.file === file && candidate.holds);
    const image = compileSubmission(own[0].source, [planCheck(loadProblem(own[0].problem), own[0].settings)]);
    for (const { name, problem, settings } of own) {
      const onThreads = ["safety", "deadlock-freedom"].includes(settings.property) ? ["threads"] : [];
      for (const strategy of ["random", "pct", ...onThreads]) {
        const { verdict, message } = await runPlan(
          image,
          planCheck(loadProblem(problem), { ...settings, strategy, budget: 25 }),
        );
        expect(verdict, `${name} by ${strategy}: ${message}`).toBe("passed");
      }
    }
  });
});

describe.each([undefined, "exhaustive", "random", "pct"])(
  "with strategy %s, the same seed gives the same report",
  (strategy) => {
    test.each([
      "stack-recycled-nodes-aba.ts fails safety",
      "lock-test-and-set.ts fails starvation-freedom",
      "lock-peterson-fenced.ts fails race-freedom",
      "lock-bakery.ts holds deadlock-freedom",
    ])("%s", async (name) => {
      const report = async () => ({ ...(await run(label(name), { strategy, seed: 7, budget: 3000 })), seconds: 0 });
      const first = await report();
      expect(first.verdict).toBe(label(name).holds ? "passed" : "failed");
      expect(await report()).toEqual(first);
    });
  },
);

describe.each(["random", "pct"])("a long %s search", (strategy) => {
  const search = async (body, budget, cores) => {
    const source = `import { randomInt } from "interleave";
      export default class { lock() { ${body} } unlock() {} }`;
    const settings = { property: "safety", strategy, budget, scenarios: [{ calls: "lock()" }] };
    return { ...(await check(source, loadProblem("lock"), settings, { cores })), seconds: 0 };
  };

  test("finds the same rare failure on one core and on three", async () => {
    const rare = "for (let draw = 0; draw < 6; draw++) if (randomInt(8) > 0) return; throw new Error('rare');";
    const alone = await search(rare, 3_000_000, 1);
    expect(alone.verdict).toBe("failed");
    expect(alone.schedules).toBeGreaterThan(2 * PART_SIZE);
    expect(await search(rare, 3_000_000, 3)).toEqual(alone);
  });

  test("runs exactly its budget", async () => {
    expect(await search("", 3 * PART_SIZE + 7, 2)).toMatchObject({ verdict: "passed", schedules: 3 * PART_SIZE + 7 });
  });
});

test("another seed takes other schedules", async () => {
  const broken = label("lock-bakery-no-choosing.ts fails safety");
  const counts = await Promise.all(
    [1, 2, 3].map(async (seed) => (await run(broken, { strategy: "random", seed })).schedules),
  );
  expect(new Set(counts).size).toBeGreaterThan(1);
});

test("PCT of depth 1 never preempts, so it misses a bug that depth 2 finds", async () => {
  const broken = label("counter-get-then-set.ts fails safety");
  expect((await run(broken, { strategy: "pct", depth: 1, budget: 500 })).verdict).toBe("passed");
  expect((await run(broken, { strategy: "pct", depth: 2, budget: 500 })).verdict).toBe("failed");
});

test("with no strategy, PCT goes on where the exhaustive search runs out", async () => {
  const broken = label("stack-recycled-nodes-aba.ts fails safety");
  const large = { scenarios: [], random: { count: 3, threads: 4, operations: 8 }, budget: 20_000 };
  expect((await run(broken, { ...large, strategy: "exhaustive" })).verdict).toBe("passed");
  const { verdict, schedules, trace } = await run(broken, large);
  expect(verdict).toBe("failed");
  expect(schedules).toBeGreaterThan(0);
  expect(trace.steps.filter((step) => step.starts).length).toBeLessThanOrEqual(8);
});

test("the filter lock on four threads has as many states as in Spin", async () => {
  const result = await run(label("lock-filter.ts holds safety"), { threads: 4, forever: true });
  expect(result).toMatchObject({ verdict: "proved", states: 190_197 });
});

describe("real threads", () => {
  test("report their rounds, and how many overlapped", async () => {
    const { rounds, overlapped, message } = await run(label("lock-clh.ts holds safety"), {
      strategy: "threads",
      budget: 300,
    });
    expect(rounds).toBe(300);
    expect(overlapped).toBeGreaterThan(0);
    expect(message).toContain(`300 rounds on real threads (calls overlapped in ${overlapped})`);
  });

  test("count no overlap where only one thread calls", async () => {
    const scenarios = [{ calls: "lock() unlock() lock() unlock() |" }];
    expect(await run(label("lock-clh.ts holds safety"), { strategy: "threads", budget: 50, scenarios })).toMatchObject({
      rounds: 50,
      overlapped: 0,
    });
  });

  test.each(["lock-set-then-check.ts", "philosophers-left-then-right.ts", "bounded-buffer-one-condition.ts"])(
    "see %s hang",
    async (file) => {
      const { verdict, trace } = await run(label(`${file} fails deadlock-freedom`), { strategy: "threads" });
      expect(verdict).toBe("failed");
      expect(trace.notes.join()).toContain("failed on real threads");
    },
  );

  test("do not call it a hang when the specification makes the thread wait", async () => {
    const scenarios = [{ calls: "take() | put(1) take()" }];
    const result = await run(label("bounded-buffer-two-conditions.ts holds deadlock-freedom"), {
      strategy: "threads",
      budget: 50,
      scenarios,
    });
    expect(result).toMatchObject({ verdict: "passed", rounds: 50 });
  });

  test("hand a property that they cannot see to PCT, and say so", async () => {
    const racy = await run(label("lock-peterson-fenced.ts fails race-freedom"), { strategy: "threads", budget: 50 });
    expect(racy.trace.kind).toBe("race");
    const clean = await run(label("lock-peterson.ts holds race-freedom"), { strategy: "threads", budget: 50 });
    expect(clean.message).toContain("Real threads cannot decide race-freedom, so PCT was used too.");
  });
});
