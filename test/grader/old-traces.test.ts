// Each test changes a record as a change to the compiler would: the same failure, with numbers that no longer fit.
import { describe, expect, test } from "vitest";
import { corpusLabels } from "../../bench/corpus-labels.ts";
import { check, loadProblem, replayFailure } from "../../grader/index.ts";
import { corpus } from "./sources.ts";
import { explore, stateAfter } from "./states.ts";

async function failureOf(name) {
  const { source, problem, settings } = corpusLabels().find((label) => label.name === name);
  const { trace, message } = await check(source, loadProblem(problem), { ...settings, budget: 20_000 });
  return { source, problem: loadProblem(problem), record: trace.replay, trace, message };
}

const movesOf = ({ replay }) => [...replay.leadIn, ...(replay.loop ?? [])];
const renumbered = (record) => ({ ...record, thawed: record.thawed.map((name) => name.replace(/\d+/, "$&000")) });

describe.each([
  "lock-peterson-plain-fields.ts fails safety@tso",
  "lock-peterson-plain-fields.ts fails race-freedom",
  "bounded-buffer-one-condition.ts fails deadlock-freedom",
  // Its only writer is shrunk away, so no search of what is left would thaw the buffer.
  "bounded-buffer-if-instead-of-while.ts fails safety",
  "rw-lock-unprotected-count.ts fails safety",
])("%s", (name) => {
  test("is explored and replayed as before when memory has other numbers", async () => {
    const failure = await failureOf(name);
    const { source, problem, record, trace, message } = failure;
    expect(record.thawed).not.toEqual([]);
    const request = { keep: trace.steps.length - 1, moves: [trace.steps.at(-1).move] };
    expect(explore({ ...failure, record: renumbered(record) }, request)).toEqual(explore(failure, request));
    expect(replayFailure(source, problem, renumbered(record))).toMatchObject({
      message,
      trace: { steps: trace.steps },
    });
  });

  test("is found again when its moves mean nothing", async () => {
    const failure = await failureOf(name);
    // The stored steps are of a run that today's code cannot make.
    const trace = { ...failure.trace, steps: failure.trace.steps.map((step) => ({ ...step, line: 9999 })) };
    const old = { ...failure, trace, record: { ...failure.record, leadIn: [15, 15], loop: null } };

    const { foundAgain, steps } = explore(old, { keep: 1, moves: [0] });
    expect([foundAgain.trace.kind, steps]).toEqual([trace.kind, []]);
    const again = explore(old, { keep: 0, moves: movesOf(foundAgain.trace), foundAgain: true });
    expect(again.outcome).toMatchObject({ status: "violation", message: foundAgain.message });
    const kept = explore(old, { keep: foundAgain.trace.steps.length, moves: [], foundAgain: true });
    expect(kept.foundAgain).toBeUndefined();
    expect(stateAfter(kept)).toEqual(stateAfter(foundAgain.trace));
    expect(() => replayFailure(old.source, old.problem, old.record)).toThrow("does not lead to a failure");
  });
});

test("the steps before the first that differs can still be kept", async () => {
  const failure = await failureOf("lock-check-then-set.ts fails safety");
  const steps = failure.trace.steps.with(2, { ...failure.trace.steps[2], line: 9999 });
  const old = { ...failure, trace: { ...failure.trace, steps } };
  expect(explore(old, { keep: 2, moves: [0] })).toEqual(explore(failure, { keep: 2, moves: [0] }));
  expect(explore(old, { keep: 3, moves: [] }).foundAgain.message).toBe(failure.message);
});

test.each([
  ["move", (step) => ({ ...step, move: step.move + 64 })],
  ["state", (step) => ({ ...step, change: { ...step.change, objects: [{ id: "this", slots: [] }] } })],
])("a step on the same line with another %s is not kept", async (_, alter) => {
  const failure = await failureOf("lock-check-then-set.ts fails safety");
  const old = { ...failure, trace: { ...failure.trace, steps: failure.trace.steps.map(alter) } };
  expect(explore(old, { keep: 0, moves: [] }).foundAgain).toBeUndefined();
  expect(explore(old, { keep: 1, moves: [] }).foundAgain.message).toBe(failure.message);
});

test("a failure that no longer happens is refused with the reason", async () => {
  const source = corpus("lock-test-and-set");
  const { trace } = await check(source, loadProblem("lock"), { property: "starvation-freedom", threads: 2 });
  const record = { ...trace.replay, property: "safety" };
  expect(() => explore({ source, problem: loadProblem("lock"), record, trace }, { keep: 0, moves: [] })).toThrow(
    "a new search found none",
  );
});
