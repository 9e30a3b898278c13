import { describe, expect, test } from "vitest";
import { renderTrace } from "../../cli/terminal/trace.ts";
import { explorationWithoutDriver, NO_PROBLEM, sourceOf, withoutDriver } from "../../grader/formats.ts";
import { check, explore } from "../../grader/library.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { POOLS } from "../support/traced-programs.ts";
import { stateAfter } from "./states.ts";

async function failure(language, ending?, property = "deadlock-freedom") {
  const driver = POOLS[language].driver(ending);
  const source = sourceOf([POOLS[language].solution]);
  const whole = await check(source, NO_PROBLEM, { property, driver: driver.name }, { drivers: [driver] });
  const stored = JSON.stringify(whole);
  const shown = withoutDriver(whole, driver.name);
  expect(JSON.stringify(whole)).toBe(stored);
  expect(stored).toMatch(/secret/i);
  expect(JSON.stringify(shown)).not.toMatch(/secret/i);
  const branch = (keep, moves) =>
    explore(
      { source, problem: NO_PROBLEM, drivers: [driver], record: whole.trace.replay, trace: whole.trace },
      { keep, moves },
    );
  return { whole, shown, driver, branch };
}

function expectEveryReferenceToResolve(trace) {
  for (let count = 0; count <= trace.steps.length; count++) {
    const { objects, threads } = stateAfter(trace, count);
    const locals = threads.flatMap(({ frames }) => frames.flatMap((frame) => frame.locals));
    const slots = [...locals, ...[...objects.values()].flatMap((object) => object.slots)];
    expect(slots.filter(({ ref }) => ref && !objects.has(ref))).toEqual([]);
  }
}

describe("in TypeScript", () => {
  test("a failed assertion keeps its message, the student's steps and the calls", async () => {
    const { whole, shown, driver, branch } = await failure("typescript");
    expect(whole.message).toBe(
      "In thread 0, at line 15 of secret-driver.ts, an assertion failed: each job must run once.",
    );
    expect(shown.message).toBe("In thread 0, an assertion failed: each job must run once.");
    const own = ({ steps }) =>
      steps.flatMap(({ file, line }, index) => (file === "solution.ts" ? [[index, line]] : []));
    expect(own(shown.trace)).toEqual(own(whole.trace));
    expect(shown.trace.steps.filter(({ line, file }) => line !== null && file !== "solution.ts")).toEqual([]);
    expect(shown.trace.calls.map(({ text }) => text)).toEqual([
      "new Pool(2)",
      "submit(TestObject#2) → 2",
      "submit(TestObject#4) → 2",
      "close()",
      "refuse()",
    ]);
    expect(shown.trace.steps.flatMap(({ logs = [] }) => logs)).toEqual(["submitting", "submitting"]);
    expect(renderTrace(shown.trace).join("\n")).toContain("throws out of refuse()");
    const { objects } = stateAfter(shown.trace);
    expect(objects.get("top level").slots).toEqual([{ name: "made", text: "1" }]);
    expect([...objects.values()].map(({ type }) => type).sort()).toEqual(["Array", "Pool", "top level"]);
    expectEveryReferenceToResolve(shown.trace);

    const moves = whole.trace.steps.slice(2).flatMap(({ move }) => move ?? []);
    const again = explorationWithoutDriver(branch(2, moves), driver.name);
    expect(JSON.stringify(again)).not.toMatch(/secret/i);
    expect(again.outcome.message).toBe(shown.message);
    expect(again.calls.map(({ text }) => text)).toEqual(shown.trace.calls.map(({ text }) => text));
  });

  test.each([
    ["secretGate.secretInner.acquire();", "Deadlock: thread 0 sleeps in the test's code."],
    [
      `throw new SecretError("secret text");`,
      "In thread 0, an exception was not caught: Error, thrown in the test's code.",
    ],
    [
      "(secretGate as any).secretMissing.secretField;",
      "In thread 0, an exception was not caught: TypeError, thrown in the test's code.",
    ],
    [
      `spawn(() => { throw new Error("secret text"); }); secretGate.secretInner.acquire();`,
      "Deadlock: thread 0 sleeps in the test's code. Thread 3 had died of an exception: Error, thrown by the test's code.",
    ],
    [
      "const secretDeep = (): number => secretDeep() + 1; secretDeep();",
      "In thread 0, in the test's code, calls are nested more than 1,000 deep, which looks like endless recursion.",
    ],
    ["for (;;) secretPlain = 1 - secretPlain;", "Livelock: thread 0 keeps taking steps, and the program never ends."],
  ])("%s", async (ending, message) => {
    expect((await failure("typescript", ending)).shown.message).toBe(message);
  });

  test("a race names none of the driver's variables", async () => {
    const ending = "}\nfunction unused(): void {";
    const driver = POOLS.typescript.driver(ending);
    driver.text = driver.text.replace(
      "const secretPool",
      "spawn(() => secretPlain++); secretPlain++; return; const secretPool",
    );
    const settings = { property: "race-freedom", driver: driver.name };
    const whole = await check(sourceOf([POOLS.typescript.solution]), NO_PROBLEM, settings, { drivers: [driver] });
    const shown = withoutDriver(whole, driver.name);
    expect(shown.message).toMatch(/^Data race: .* of the test's data and .* of the test's data\.$/);
    expect(JSON.stringify(shown)).not.toMatch(/secret/i);
  });

  test("a wait in the student's code is named before the driver's", async () => {
    const { shown } = await failure("typescript", "spawn(() => secretPool.hang()); secretGate.secretInner.acquire();");
    expect(shown.message).toMatch(/^Deadlock: thread 3 sleeps in .* of solution\.ts and thread 0 sleeps in the test/);
  });

  test("a compile error does not quote it", async () => {
    const { shown } = await failure("typescript", "secretPool.secretMethod();");
    expect(shown).toMatchObject({
      diagnostics: [],
      message: expect.stringMatching(/^The test's own code does not compile/),
    });
  });
});

describe("in Java", () => {
  skipWithoutJdk();

  test("a failed assertion keeps its message, and calls through a bridge are seen", async () => {
    const { shown } = await failure("java");
    expect(shown.message).toMatch(/^In thread 0, .*each job must run once\.$/);
    expect(shown.trace.calls.map(({ text }) => text.replace(/#\d+/, ""))).toEqual([
      "accept(TestObject)",
      "accept(Runnable)",
      "close()",
    ]);
    expect(shown.trace.steps.flatMap(({ logs = [] }) => logs)).toEqual(["submitting", "submitting"]);
    expect(shown.trace.steps[0].callsBefore).toEqual(["new Pool(2)"]);
    expectEveryReferenceToResolve(shown.trace);
  });

  test("an exception does not quote the driver's expression", async () => {
    const { shown } = await failure("java", "SecretJob secretNull = null; secretNull.run();");
    expect(shown.message).toBe(
      "In thread 0, an exception was not caught: NullPointerException, thrown in the test's code.",
    );
  });
});
