import { describe, expect, test } from "vitest";
import ts from "#typescript";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { whyForbidden } from "../../grader/program/primitives.ts";
import { filesOf, sourceOf } from "../../grader/program/source-files.ts";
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

/** Drivers have no specification to list the methods, so the starter's methods and functions get the body. */
function starterWithBodies(starter, body) {
  const rewrite = ({ name, text }) => {
    const functions = ts
      .createSourceFile(name, text, ts.ScriptTarget.Latest, true)
      .statements.flatMap((statement) => (ts.isClassDeclaration(statement) ? [...statement.members] : statement))
      .filter((node) => (ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node)) && node.body);
    const replaceBody = (whole, node) =>
      `${whole.slice(0, node.body.getStart())}{ ${body} return undefined as never; }${whole.slice(node.end)}`;
    return { name, text: `${functions.reduceRight(replaceBody, text)}\nconst flags = { busy: true };\n` };
  };
  return sourceOf(filesOf(starter).map(rewrite));
}

test("the catalog covers a course", () => {
  expect(listAssignments().length).toBeGreaterThanOrEqual(54);
});

describe.each(listAssignments())("%s", (name) => {
  const assignment = loadAssignment(name);
  const { problem, suite } = assignment;
  const hasDrivers = suite.tests.some(({ driver }) => driver);

  test("has partial credit out of 100, visible and hidden tests, real threads and two wrong solutions", () => {
    expect(suite.tests.reduce((sum, { points }) => sum + points, 0)).toBe(100);
    expect(new Set(suite.tests.filter(({ points }) => points > 0).map(({ visibility }) => visibility))).toEqual(
      new Set(["visible", "hidden"]),
    );
    expect(suite.tests.map(({ strategy }) => strategy)).toContain("threads");
    expect(loadExamples(name).wrong.length).toBeGreaterThanOrEqual(2);
  });

  test("tests for races unless its subject is plain memory, and says what must be handled", () => {
    const properties = suite.tests.map(({ property }) => property);
    expect(properties.includes("race-freedom")).toBe(name !== "fenced-lock");
    expect(assignment.statement).toContain("It must work for ");
  });

  // Drivers test size through their inputs.
  if (!hasDrivers)
    test("reaches for both wrong results and hangs", () => {
      const reaching = suite.tests.filter(({ reach }) => reach).map(({ property }) => property);
      expect(reaching).toContain("safety");
      expect(reaching).toContainEqual(expect.stringMatching(/^(deadlock|lock|wait)-freedom$/));
    });

  test.each([
    ["empty methods", () => ""],
    ["methods that never return", (holder) => `while (${holder}.busy) ${holder}.busy = true;`],
  ])("gives 0 to %s", async (_, bodyOn) => {
    const source = hasDrivers
      ? starterWithBodies(assignment.starter, bodyOn("flags"))
      : withBodies(problem, bodyOn("this"), "busy = true;");
    expect(await grade(source, assignment)).toMatchObject({ score: 0, diagnostics: [] });
  });

  // A wrapper has the problem's methods, which need not be those that a driver calls.
  if (hasDrivers) return;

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
