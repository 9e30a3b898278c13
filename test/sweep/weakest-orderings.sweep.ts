// The references of the memory-ordering assignments have the weakest orderings that work: with any one of them a step
// weaker, a reference fails a test of correctness. Where it does not, a comment on that line, or just above, says why:
// `// Stronger than needed: REASON`.
import { describe, expect, test } from "vitest";
import { filesOf, languageOf, loadExamples, sourceOf } from "../../grader/formats.ts";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { isUnderC11 } from "../../grader/suite/memory-settings.ts";
import { mutantsOf } from "../../grader/typescript/mutate.ts";
import { weakenOrdering } from "../../grader/typescript/mutation-operators.ts";
import { jdk } from "../support/jdk.ts";

const EXCUSE = /\/\/ Stronger than needed: \S/;

/** By method, the next weaker ones that return the same. */
const WEAKER_IN_JAVA = {
  get: ["getAcquire"],
  getAcquire: ["getOpaque"],
  getOpaque: ["getPlain"],
  getPlain: [],
  set: ["setRelease"],
  lazySet: ["setOpaque"],
  setRelease: ["setOpaque"],
  setOpaque: ["setPlain"],
  setPlain: [],
  compareAndSet: ["weakCompareAndSetAcquire", "weakCompareAndSetRelease"],
  weakCompareAndSetVolatile: ["weakCompareAndSetAcquire", "weakCompareAndSetRelease"],
  weakCompareAndSetAcquire: ["weakCompareAndSetPlain"],
  weakCompareAndSetRelease: ["weakCompareAndSetPlain"],
  weakCompareAndSetPlain: [],
};
/** The same for fences. Java has no relaxed one, so the weakest are dropped. */
const WEAKER_FENCES = {
  fullFence: ["VarHandle.acquireFence(); VarHandle.releaseFence();"],
  acquireFence: [";"],
  releaseFence: [";"],
};

/** Throws for an access that the tables lack, so that none is passed over. */
function weakenedInJava(source) {
  const [{ name, text }, ...others] = filesOf(source);
  expect(others).toEqual([]);
  expect(text).not.toMatch(/\bvolatile\b|\bVarHandle \w/);
  const atomics = [...text.matchAll(/\bAtomic\w+(?:<.*>)? (\w+) =/g)].map((match) => match[1]);
  const accesses = text.matchAll(
    new RegExp(`(?<=\\b(?:${atomics.join("|")})\\.)(\\w+)|VarHandle\\.(\\w+)\\(\\);`, "g"),
  );
  return [...accesses].flatMap(({ 0: whole, 1: method, 2: fence, index }) => {
    const weaker = method ? WEAKER_IN_JAVA[method] : WEAKER_FENCES[fence];
    if (!weaker) throw new Error(`Add ${whole} to the tables of weaker methods.`);
    return weaker.map((replacement) => ({
      line: text.slice(0, index).split("\n").length,
      description: `${whole} becomes ${replacement}`,
      source: sourceOf([{ name, text: text.slice(0, index) + replacement + text.slice(index + whole.length) }]),
    }));
  });
}

/** Its tests of correctness under C11, on their own. Under `sc` an ordering changes nothing. */
function weakTestsOf(name) {
  const { problem, suite } = loadAssignment(name);
  const tests = suite.tests.filter((test) => isUnderC11(test) && !test.withhold && test.points > 0);
  return { problem, suite: { ...suite, tests: tests.map((test) => ({ ...test, requires: [] })) } };
}

const names = listAssignments().filter((name) => weakTestsOf(name).suite.tests.length > 0);

test("every assignment on memory orderings is swept", () => {
  expect(names.length).toBeGreaterThanOrEqual(5);
});

describe.each(names)("%s", (name) => {
  const { problem, suite } = weakTestsOf(name);

  async function losesPoints(source) {
    for (const test of suite.tests) {
      const { score, maxScore, diagnostics } = await grade(source, { problem, suite: { ...suite, tests: [test] } });
      expect(diagnostics).toEqual([]);
      if (score < maxScore) return true;
    }
    return false;
  }

  // A short sweep takes one assignment whole, and one ordering of each other.
  const isSwept = !process.env.INTERLEAVE_SHORT_SWEEP || name === "weak-stack";
  for (const [index, { file, source }] of loadExamples(name).references.entries()) {
    if (!isSwept && index > 0) continue;
    const isJava = languageOf(source) === "java";
    test.skipIf(isJava && !jdk)(file, { timeout: 300_000 }, async () => {
      const weakened = isJava ? weakenedInJava(source) : mutantsOf(source, [weakenOrdering]);
      expect(weakened.length).toBeGreaterThanOrEqual(2);
      expect(await losesPoints(source)).toBe(false);
      const lines = filesOf(source)[0].text.split("\n");
      const unexplained = [];
      for (const { line, description, source } of isSwept ? weakened : weakened.slice(0, 1)) {
        const isExcused = lines.slice(line - 2, line).some((text) => EXCUSE.test(text));
        if (!isExcused && !(await losesPoints(source))) unexplained.push(`line ${line}: ${description}`);
      }
      expect(unexplained).toEqual([]);
    });
  }
});
