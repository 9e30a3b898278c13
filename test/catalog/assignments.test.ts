import { describe, expect, test } from "vitest";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { whyForbidden } from "../../grader/program/primitives.ts";
import { methodsOf } from "../../grader/specification/specification.ts";
import { loadExamples } from "../../grader/suite/examples.ts";
import { specificationImage } from "../../grader/suite/plan.ts";

/** The shortcuts, most tempting first: a class, its constructor's arguments, a method and its arguments. */
const SHORTCUTS = [
  ["Mutex", "", "lock", ""],
  ["Semaphore", "1", "acquire", ""],
  ["AtomicInt", "", "compareAndSet", "0, 1"],
  ["AtomicInt", "", "wait", "1"],
];

function withBodies(problem, body, members = "") {
  const methods = [...methodsOf(specificationImage(problem)).keys()].map(
    (name) => `${name}(...args: any[]): any { ${body} }`,
  );
  return `export default class Solution { ${members} ${methods.join("\n")} }`;
}

test("the catalog covers a course", () => {
  expect(listAssignments()).toHaveLength(32);
});

describe.each(listAssignments())("%s", (name) => {
  const assignment = loadAssignment(name);
  const { problem, suite } = assignment;

  test("has partial credit out of 100, visible and hidden tests, real threads and two wrong solutions", () => {
    expect(suite.tests.reduce((sum, { points }) => sum + points, 0)).toBe(100);
    expect(new Set(suite.tests.filter(({ points }) => points > 0).map(({ visibility }) => visibility))).toEqual(
      new Set(["visible", "hidden"]),
    );
    expect(suite.tests.map(({ strategy }) => strategy)).toContain("threads");
    expect(loadExamples(name).wrong.length).toBeGreaterThanOrEqual(2);
  });

  test("tests for races unless its subject is plain memory, and reaches for both wrong results and hangs", () => {
    const properties = suite.tests.map(({ property }) => property);
    expect(properties.includes("race-freedom")).toBe(name !== "fenced-lock");
    expect(suite.tests.filter(({ reach }) => reach).map(({ property }) => property === "safety")).toEqual([
      true,
      false,
    ]);
    expect(assignment.statement).toContain("It must work for ");
  });

  test.each([
    ["empty methods", ""],
    ["methods that never return", "while (this.busy) this.busy = true;"],
  ])("gives 0 to %s", async (_, body) => {
    expect(await grade(withBodies(problem, body, "busy = true;"), assignment)).toMatchObject({
      score: 0,
      diagnostics: [],
    });
  });

  // No primitive gives these away, so their suites withhold none. A wrapper still earns nothing there.
  const withholdsNothing = ["barrier", "future", "reentrant-lock"].includes(name);

  test("gives 0 to a wrapper around a primitive", async () => {
    const withheld = SHORTCUTS.find(([candidate, , member]) => whyForbidden(suite.allow, candidate, member));
    const [className, args, method, methodArgs] = withheld ?? SHORTCUTS[0];
    const source = `import { ${className} as Tool } from "interleave"; class Wrapper extends Tool {}
      ${withBodies(problem, `(this.tool as any).${method}(${methodArgs});`, `tool = new Wrapper(${args});`)}`;
    const { score, diagnostics } = await grade(source, assignment);
    expect(score).toBe(0);
    expect(diagnostics.some(({ message }) => message.includes("is not allowed in this assignment"))).toBe(
      !withholdsNothing,
    );
  });
});
