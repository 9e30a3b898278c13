import { describe, expect, test } from "vitest";
import { grade, loadAssignment, loadProblem } from "../../grader/index.ts";
import { parseYaml } from "../../grader/problem/yaml-file.ts";
import { formatThreads } from "../../grader/runtime/scenario.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { suiteSchema } from "../../grader/suite/suite.ts";
import { classWith, corpus, flagLock } from "./sources.ts";

const suiteOf = (text) => parseYaml(`formatVersion: 1\n${text}`, "suite.yaml", suiteSchema);
const lock = loadProblem("lock");

describe("grading", () => {
  test("adds points in whole hundredths, and skips a test whose requirement failed", async () => {
    const suite = suiteOf(`tests:
      - { name: a, points: 0.1, property: safety }
      - { name: b, points: 0.2, property: deadlock-freedom }
      - { name: c, points: 1.15, property: starvation-freedom }
      - { name: d, points: 2, property: safety, requires: [c] }`);
    const report = await grade(corpus("lock-test-and-set"), { problem: lock, suite });
    expect(report).toMatchObject({ formatVersion: 1, score: 0.3, maxScore: 3.45 });
    expect(report.tests.map(({ verdict }) => verdict)).toEqual(["proved", "proved", "failed", "skipped"]);
    expect(report.tests[3].message).toBe('Not run, because "c" must pass first.');
  });

  test("works from a copy of the assignment that went through JSON", async () => {
    expect((await grade(corpus("lock-clh"), JSON.parse(JSON.stringify(loadAssignment("spin-lock"))))).score).toBe(100);
  });

  test.each([
    ["a missing method", classWith("lock(): void {}"), "Solution must have a method named unlock"],
    [
      "a withheld class",
      classWith("m = new Mutex(); lock(): void { this.m.lock(); } unlock(): void { this.m.unlock(); }"),
      "Mutex is not allowed",
    ],
  ])("rejects %s in every test", async (_, source, words) => {
    const { score, diagnostics, tests } = await grade(source, loadAssignment("spin-lock"));
    expect(score).toBe(0);
    expect(diagnostics[0].message).toContain(words);
    expect(new Set(tests.map(({ verdict }) => verdict))).toEqual(new Set(["rejected"]));
  });

  test("takes back earlier points when a cast has hidden a withheld method", async () => {
    const suite = suiteOf(`allow: [AtomicBool.get, AtomicBool.set]\ntests:
      - { name: a, points: 1, property: safety, threads: 1 }
      - { name: b, points: 1, property: safety, threads: 2 }`);
    const source = classWith(flagLock("if (threadId() > 0)\n(this.held as any).getAndSet(true);"));
    expect(await grade(source, { problem: lock, suite })).toMatchObject({
      score: 0,
      diagnostics: [{ line: 2, message: expect.stringContaining("AtomicBool.getAndSet() is not allowed") }],
    });
  });

  test.each(["hidden", "after-deadline", "after-release"])(
    "fails only the %s test that reaches such a cast",
    async (visibility) => {
      const suite = suiteOf(`allow: [AtomicBool.get, AtomicBool.set]\ntests:
      - { name: a, points: 1, property: safety, threads: 1 }
      - { name: b, points: 1, property: safety, threads: 2, visibility: ${visibility} }`);
      const source = classWith(flagLock("if (threadId() > 0)\n(this.held as any).getAndSet(true);"));
      expect(await grade(source, { problem: lock, suite })).toMatchObject({
        score: 1,
        diagnostics: [],
        tests: [{ verdict: "proved" }, { verdict: "failed", message: expect.stringContaining("is not allowed") }],
      });
    },
  );

  test("gives nothing to a lock that never lets anyone in", async () => {
    expect((await grade(classWith(flagLock("while (!this.held.get()) {}")), loadAssignment("spin-lock"))).score).toBe(
      0,
    );
  });
});

test.each([
  ["tests:\n  - name: a\n    points: 1\n    property: safty", "suite.yaml, line 5: property: Invalid option"],
  ["tests:\n  - name: a\n    property: safety", "suite.yaml, line 3: points: this is missing"],
  ["tests:\n  - name: a\n    points: 0.125\n    property: safety", "line 4: points: use at most two decimals"],
  [
    "tests:\n  - name: a\n    points: 1\n    property: safety\n    budgte: 5",
    'line 6: tests: Unrecognized key: "budgte"',
  ],
  [
    "tests:\n  - name: a\n    points: 1\n    property: safety\n    requires: [b]",
    'line 6: requires: no earlier test is named "b"',
  ],
  [
    "tests:\n  - { name: a, points: 1, property: safety, visibility: hidden }\n  - { name: b, points: 1, property: safety, requires: [a] }",
    "line 4: requires: a visible test cannot require the hidden",
  ],
  [
    "allow: [AtomicInt.swap]\ntests: [{ name: a, points: 1, property: safety }]",
    "line 2: allow: name a class of the library",
  ],
  ["tests:\n  - name: a\n   points: 1", "suite.yaml, line 4:"],
])("a mistake in a suite is named with its line: %j", (text, message) => {
  expect(() => suiteOf(text)).toThrow(message);
});

test("a suite's keywords may be in any case", () => {
  const { tests } = suiteOf(
    "tests: [{ name: a, points: 1, property: Safety, strategy: PCT, memory: TSO, visibility: Hidden }]",
  );
  expect(tests).toMatchObject([{ property: "safety", strategy: "pct", memory: "tso", visibility: "hidden" }]);
});

describe("scenarios", () => {
  const listed = (problem, settings) =>
    planCheck(problem, settings).scenarios.map(
      (scenario) => `${scenario.args}: ${formatThreads(scenario)}${scenario.forever ? " ∞" : ""}`,
    );

  test("rounds are finite for safety, and also endless for liveness", () => {
    const finite = "3: lock() unlock() lock() unlock() | lock() unlock() | lock() unlock()";
    expect(listed(lock, { property: "safety" })).toEqual([finite]);
    expect(listed(lock, { property: "fcfs" })).toEqual([
      finite,
      "3: lock() unlock() | lock() unlock() | lock() unlock() ∞",
    ]);
  });

  test("random ones follow the seed, and use each value once", () => {
    const draw = (seed) =>
      listed(loadProblem("stack"), {
        property: "safety",
        scenarios: [],
        random: { count: 2, threads: 5, operations: 6 },
        seed,
      });
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
    expect(draw(1)[0].match(/\(/g)).toHaveLength(30);
    const values = draw(1)[0].match(/\d+/g);
    expect(new Set(values).size).toBe(values.length);
  });

  test.each([
    ["lock( | lock()", "expected a value or n, but found |"],
    ["acquire()", "lock has no method named acquire. It has lock, unlock."],
    ["lock(1)", "the number of its arguments must be 0"],
    [" | ", "needs at least one call"],
    ["lock() |".repeat(12), "at most 12 threads"],
  ])("%j is refused", (calls, message) => {
    expect(() => planCheck(lock, { property: "safety", scenarios: [{ calls }] })).toThrow(message);
  });
});
