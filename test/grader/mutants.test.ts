import { expect, test } from "vitest";
import { NO_PROBLEM } from "../../grader/problem/problem.ts";
import { formatThreads } from "../../grader/runtime/scenario.ts";
import type { Assignment } from "../../grader/suite/assignment.ts";
import { deeperChecks } from "../../grader/suite/deeper-checks.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { grade } from "../../grader/suite/grade.ts";
import { flawsOf, isTrialOver, NO_FINDINGS, testsToAdd } from "../../grader/suite/mutant-findings.ts";
import { MutantJudge } from "../../grader/suite/mutant-judge.ts";
import { MutantTrial } from "../../grader/suite/mutant-trial.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { suiteSchema } from "../../grader/suite/suite.ts";
import { compile } from "../../grader/typescript/compile.ts";
import { changedLines, mutantsOf } from "../../grader/typescript/mutate.ts";
import { CAS_COUNTER, weakCounter, withTests } from "../support/weak-suite.ts";

const inMethod = (body: string, type = "void"): string => `
import { AtomicInt, AtomicIntArray, AtomicStampedRef, Mutex, pause, spawn } from "interleave";
export default class Subject {
  n = new AtomicInt();
  cells = new AtomicIntArray(2);
  ref = new AtomicStampedRef<number>(0, 0);
  ready = new Mutex().newCondition();
  run(size: number): ${type} {
${body}
  }
}`;

test.for([
  ["this.n.set(1);", "is dropped", ""],
  ["if (size) this.n.set(1);", "`this.n.set(1);` is dropped", "if (size) {}"],
  ["this.n.set(1); this.n.set(2)", "changes places", "this.n.set(2); this.n.set(1);"],
  ["this.n.compareAndSet(0, 1);", "a `get` and then a `set`", "(this.n.get() === (0) && (this.n.set(1), true));"],
  ["this.cells.getAndAdd(1, 2);", "`getAndAdd`", "((old) => (this.cells.set(1, old + (2)), old))(this.cells.get(1));"],
  ["this.n.decrementAndGet();", "`decrementAndGet`", "((old) => (this.n.set(old - 1), old - 1))(this.n.get());"],
  [
    "this.ref.compareAndSet(1, 2, 3, 4);",
    "`compareAndSet`",
    "(((old) => old[0] === (1) && old[1] === (3))(this.ref.get()) && (this.ref.set(2, 4), true));",
  ],
  ["while (this.n.get());", "`while` becomes `if`", "if (this.n.get()){}"],
  ["this.ready.signalAll();", "becomes `signal`", "this.ready.signal();"],
  ["do pause(); while (size);", "after 3 turns", "let turns = 0; do pause(); while ((size) && ++turns < 3);"],
  ["turns: for (;;) continue turns;", "after 50", "let turns_ = 0; turns: for (; turns_++ < 50;) continue turns;"],
  ["while (true) if (size) return 1;", "after 3", "let turns = 0; while (turns++ < 3) if (size) return 1; return 0;"],
  ["spawn(() => 1).join();", "in the calling thread", "((result) => spawn(() => result))((() => 1)()).join();"],
  ["spawn(() => 1);", "joined as soon as", "((task) => (task.join(), task))(spawn(() => 1));"],
  ["new AtomicIntArray(size);", "is capped at 8", "new AtomicIntArray(Math.min(size, 8));"],
])("`%s`: %s", ([body, description, changed]) => {
  const source = inMethod(body, body.includes("return") ? "number" : "void");
  const mutant = mutantsOf(source).find((candidate) => candidate.description.includes(description))!;
  expect(changedLines(source, mutant)).toEqual([{ line: 9, before: body, after: changed }]);
  expect(() => compile(mutant.source)).not.toThrow();
});

test("a mutant keeps the lines of its source, whatever their ends", () => {
  const source = inMethod("if (size) {\n  this.n.set(1);\n}\npause();").replaceAll("\n", "\r\n");
  expect(
    mutantsOf(source).map((mutant) => [mutant.line, changedLines(source, mutant).map(({ line }) => line)]),
  ).toEqual([
    [9, [9, 10, 11]],
    [10, [10]],
  ]);
});

test("the declaration of a function does not change places", () => {
  const source = inMethod("const set = () => this.n.set(1); this.n.set(2); function get(n: AtomicInt) { n.get(); }");
  expect(mutantsOf(source).filter(({ description }) => description.includes("changes places"))).toEqual([]);
});

function deeperScenarios({ problem, suite }: Assignment): string[] {
  return deeperChecks(problem, suite).flatMap(({ settings }) =>
    planCheck(problem, settings).scenarios.map(formatThreads),
  );
}

test("the deeper search keeps to the roles, threads and single calls that the suite shows", () => {
  const ring = withTests("ring-buffer", { property: "safety", scenarios: [{ calls: "put(1) put(2) | take()" }] });
  expect(deeperScenarios(ring).length).toBeGreaterThan(5);
  for (const calls of deeperScenarios(ring)) expect(calls).toMatch(/^(put\(\d+\) )+\|( take\(\))+$/);

  const consensus = withTests("consensus", { property: "safety", threads: 2 });
  expect(new Set(deeperScenarios(consensus))).toEqual(new Set(["decide(1) | decide(2)"]));

  const seats = withTests("dining-philosophers", {
    property: "safety",
    scenarios: [{ each: "pickUp(i) putDown(i)", threads: 2, repeat: 2 }],
  });
  for (const calls of deeperScenarios(seats)) expect(calls).toMatch(/^[^1]+\|[^0]+$/);
});

async function tryMutants(assignment: Assignment, ...sources: string[]) {
  const references = sources.map((source, index) => ({ file: `${index}.ts`, source }));
  const trial = new MutantTrial({ assignment, references });
  let findings = NO_FINDINGS;
  while (!isTrialOver({ references, findings })) findings = await trial.advance(findings);
  return findings;
}

test("the tests that are offered for a weak suite's escapes catch them, and pass the reference", async () => {
  const weak = weakCounter();
  const findings = await tryMutants(weak, CAS_COUNTER, weak.starter, "class {");
  expect(flawsOf(findings)).toEqual([
    '1.ts was not mutated, as it fails "Test 1".',
    "2.ts was not mutated, as it does not compile.",
  ]);
  expect(findings.escapes.map(({ line, description }) => `${line}: ${description}`)).toEqual([
    "7: the loop gives up after 3 turns",
    "7: the loop gives up after 50 turns",
  ]);

  const suite = suiteSchema.parse({ ...weak.suite, tests: [...weak.suite.tests, ...testsToAdd(findings)] });
  const stronger = { ...weak, suite };
  const report = await grade(CAS_COUNTER, stronger);
  expect(report.score).toBe(report.maxScore);
  for (const { description } of findings.escapes) {
    const { source } = mutantsOf(CAS_COUNTER).find((mutant) => mutant.description === description)!;
    expect((await grade(source, weak)).score).toBe(10);
    expect((await grade(source, stronger)).score).toBeLessThan(report.maxScore);
  }
});

test("an offered scenario leaves no thread halfway through an operation", async () => {
  const [{ source }] = loadExamples("spin-lock").references;
  const weak = withTests(
    "spin-lock",
    { property: "deadlock-freedom", threads: 2 },
    {
      property: "safety",
      scenarios: [{ calls: "lock() unlock() |" }],
    },
  );
  const noLock = "export default class { lock(): void {} unlock(): void {} }";
  expect(await new MutantJudge(weak, [source], {}).judge(noLock, [])).toMatchObject({
    settings: { scenarios: [{ calls: expect.stringMatching(/unlock\(\) \|.*unlock\(\)$/) }] },
  });
});

test("a deeper check does not count if any reference fails it", async () => {
  const capped = mutantsOf(CAS_COUNTER).find(({ description }) => description.includes("after 3"))!.source;
  expect(await new MutantJudge(weakCounter(), [CAS_COUNTER], {}).judge(capped, [])).toHaveProperty("message");
  expect(await new MutantJudge(weakCounter(), [CAS_COUNTER, capped], {}).judge(capped, [])).toBe("survived");
});

const RUN_ALL = `import { spawn } from "interleave";
export default function runAll(count: number, body: () => void): void {
  Array.from({ length: count }, () => spawn(body)).forEach((task) => task.join());
}`;

const MEETING = `import { assert, AtomicInt, Semaphore } from "interleave";
import runAll from "./solution";
export default function main(count: number): void {
  const [begun, ended, gate] = [new AtomicInt(), new AtomicInt(), new Semaphore(0)];
  runAll(count, () => {
    if (begun.incrementAndGet() === count) gate.release(count);
    gate.acquire();
    ended.incrementAndGet();
  });
  assert(ended.get() === count);
}`;

test("a function that a driver calls has its numbers capped", () => {
  const mutant = mutantsOf(RUN_ALL).find(({ description }) => description === "`count` is capped at 8")!;
  expect(changedLines(RUN_ALL, mutant)[0].after).toMatch(/: void \{ count = Math.min\(count, 8\);$/);
});

test("mutants escape a driver that looks for hangs with one thread only, and the offered test has two", async () => {
  const tests = [
    { name: "Ends", points: 1, property: "deadlock-freedom", driver: "meeting", inputs: ["1"] },
    { name: "No races", points: 1, property: "race-freedom", driver: "meeting", inputs: ["2"] },
  ];
  const suite = suiteSchema.parse({ formatVersion: 1, drivers: [{ name: "meeting.ts", text: MEETING }], tests });
  const references = [{ file: "run-all.ts", source: RUN_ALL }];
  const trial = new MutantTrial({ assignment: { problem: NO_PROBLEM, suite }, references });
  let findings = NO_FINDINGS;
  while (!isTrialOver({ references, findings })) findings = await trial.advance(findings);

  expect(findings.escapes.map(({ description }) => description)).toEqual([
    "the body of `spawn` runs in the calling thread",
    "the thread is joined as soon as it is started",
  ]);
  expect(testsToAdd(findings)).toStrictEqual([
    {
      ...tests[0],
      name: "Ends, deeper",
      visibility: "hidden",
      inputs: ["2"],
      seed: 2,
      budget: expect.any(Number),
      requires: ["Ends"],
    },
  ]);
});
