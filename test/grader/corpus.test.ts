import { describe, expect, test } from "vitest";
import { corpusLabels } from "../../bench/corpus-labels.ts";
import { check, loadProblem, replayFailure } from "../../grader/index.ts";
import pinned from "./corpus-results.json";
import { expectStatesToAgree, explore, stateAfter } from "./states.ts";

// Enough for every failure. At the default budget the endless state spaces take minutes in all: see bench/corpus.ts.
const budget = 20_000;
const labels = corpusLabels();

// Searches are deterministic, so any change in what they visit shows here. Change a pinned result only on purpose.
function expectPinned(name, { verdict, states, schedules, message }) {
  expect(`${verdict}, ${states} states, ${schedules} schedules`, message).toBe(pinned[name]);
}

test("the pinned results are those of the labels", () => {
  expect(Object.keys(pinned)).toEqual(labels.map(({ name }) => name));
});

describe("labels that hold", () => {
  test.each(labels.filter((label) => label.holds))("$name", async ({ name, source, problem, settings }) => {
    const result = await check(source, loadProblem(problem), { ...settings, budget });
    expect(result.verdict, result.message).toMatch(/^(proved|passed)$/);
    expectPinned(name, result);
  });
});

describe("labels that fail, with a trace that replays", () => {
  test.each(labels.filter((label) => !label.holds))("$name", async ({ name, source, problem, settings }) => {
    const result = await check(source, loadProblem(problem), { ...settings, budget });
    expect(result.verdict, result.message).toBe("failed");
    expectPinned(name, result);
    expect(result.trace.steps.length).toBeGreaterThan(0);

    const stored = JSON.parse(JSON.stringify(result.trace));
    const again = replayFailure(source, loadProblem(problem), stored.replay);
    expect({ message: again.message, trace: again.trace }).toEqual({ message: result.message, trace: stored });

    expectStatesToAgree(stored);
    const { replay: record, kind, calls } = stored;
    const moves = [...record.leadIn, ...(record.loop ?? [])];
    const explored = explore({ source, problem: loadProblem(problem), record }, { keep: 0, moves });
    expect(explored.outcome).toMatchObject({ status: "violation", kind, message: result.message });
    expect(stateAfter(explored)).toEqual(stateAfter(stored));
    expect(explored.calls.map(({ text }) => text)).toEqual(calls.map(({ text }) => text));
  });
});
