// What `validate` and its mutants make of memory orderings.
import { expect, test } from "vitest";
import { sourceOf } from "../../grader/program/source-files.ts";
import { loadAssignment } from "../../grader/suite/catalog.ts";
import { deeperChecks, reachChecks } from "../../grader/suite/deeper-checks.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { isTrialOver, NO_FINDINGS } from "../../grader/suite/mutant-findings.ts";
import { MutantTrial } from "../../grader/suite/mutant-trial.ts";
import { findUntestedOrderings } from "../../grader/suite/untested-orderings.ts";
import { compile } from "../../grader/typescript/compile.ts";
import { changedLines, mutantsOf } from "../../grader/typescript/mutate.ts";
import { weakenOrdering } from "../../grader/typescript/mutation-operators.ts";
import { withTests } from "../support/weak-suite.ts";

const inMethod = (body) => `import { AtomicInt, AtomicIntArray, fence } from "interleave";
export default class { n = new AtomicInt(); cells = new AtomicIntArray(2); run(): void {
${body}
} }`;
const changesOf = (source, mutants) => mutants.map((mutant) => changedLines(source, mutant)[0].after);

test.each([
  ["this.n.get();", ['this.n.get("acquire");']],
  ["this.cells.set(0, 1);", ['this.cells.set(0, 1, "release");']],
  ['this.n.getAndAdd(1, "seq_cst");', ['this.n.getAndAdd(1, "acq_rel");']],
  ['fence("acq_rel");', ['fence("acquire");', 'fence("release");']],
  ['this.n.get("acq_rel");', ['this.n.get("relaxed");']],
  ["this.n.set(1, 'release');", ['this.n.set(1, "relaxed");']],
  ['this.n.get("relaxed");', []],
  ['console.log("release");', []],
])("the next weaker orderings of %s", (body, changed) => {
  const source = inMethod(body);
  const mutants = mutantsOf(source, [weakenOrdering]);
  expect(changesOf(source, mutants)).toEqual(changed);
  for (const mutant of mutants) compile(mutant.source);
});

test.each([
  ['this.n.compareAndSet(0, 1, "acq_rel");', '(this.n.get("acq_rel") === (0) && (this.n.set(1, "acq_rel"), true));'],
  ['this.n.getAndIncrement("relaxed");', '((old) => (this.n.set(old + 1, "relaxed"), old))(this.n.get("relaxed"));'],
  [
    'this.cells.compareAndSet(0, 1, 2, "relaxed");',
    '(this.cells.get(0, "relaxed") === (1) && (this.cells.set(0, 2, "relaxed"), true));',
  ],
])("%s keeps its ordering when it is split", (body, changed) => {
  const source = inMethod(body);
  expect(changesOf(source, mutantsOf(source))).toContain(changed);
});

const oneThread = { property: "safety", memory: "c11", scenarios: [{ calls: "push(1) push(2) pop()" }] };
const twoThreads = { property: "deadlock-freedom", scenarios: [{ calls: "push(1) push(2) | pop()" }] };
const treiber = loadExamples("weak-stack").references.find(({ file }) => file.endsWith("treiber.ts"));

test("deeper checks keep their test's memory model and withheld orderings, and have no reach under C11", () => {
  const { problem, suite } = withTests("weak-stack", { ...oneThread, withhold: ["seq_cst"] }, twoThreads);
  expect(reachChecks(problem, suite).map(({ origin }) => origin.name)).toEqual(["Test 2"]);
  const lock = loadAssignment("weak-spin-lock");
  const checks = [...deeperChecks(problem, suite), ...deeperChecks(lock.problem, lock.suite)];
  for (const { origin, settings } of checks)
    expect([settings.memory, settings.withhold]).toEqual([origin.memory, origin.withhold]);
  expect(checks.some(({ settings }) => settings.withhold && settings.inputs?.includes("12, 1"))).toBe(true);
});

test("a weakened ordering escapes a suite whose test under C11 has one thread, and the offered test is under C11", async () => {
  const references = [treiber];
  const trial = new MutantTrial({ assignment: withTests("weak-stack", oneThread, twoThreads), references });
  const isWeakened = ({ description }) => description.includes("`release` becomes `relaxed`");
  let findings = NO_FINDINGS;
  while (!isTrialOver({ references, findings }) && !findings.escapes.some(isWeakened))
    findings = await trial.advance(findings);
  expect(findings.escapes.find(isWeakened).test).toMatchObject({ property: "safety", memory: "c11" });
});

test("references with weak orderings are warned of, unless a test is under C11", () => {
  const java = (body) => sourceOf([{ name: "A.java", text: `class A { void run() { ${body} } }` }]);
  const warnings = (source, ...checks) =>
    findUntestedOrderings(withTests("weak-stack", twoThreads, ...checks).suite, [{ file: "mine", source }]);
  for (const source of [treiber.source, java("n.lazySet(1);"), java("VarHandle.acquireFence();")]) {
    expect(warnings(source)).toEqual([expect.stringMatching(/^mine uses .* no test has memory: c11/)]);
    expect(warnings(source, oneThread)).toEqual([]);
  }
  expect(warnings(inMethod('this.n.get("seq_cst"); // fence("release")'))).toEqual([]);
  expect(warnings(java('n.set(1); /* n.lazySet(1) */ log("getAcquire()"); gate.tryAcquire();'))).toEqual([]);
});
