import { expect, test } from "vitest";
import { renderTrace } from "../../cli/terminal/trace.ts";
import type { Trace } from "../../grader/formats.ts";

const TRACE: Trace = {
  kind: "not-linearizable",
  construction: "new Ring(4)",
  scenario: "put(1) | take()",
  threadCount: 2,
  steps: [],
  loopStart: null,
  waits: [],
  linearization: null,
  notes: [],
  replay: null,
};

test("a warm-up is named between the construction and the scenario", () => {
  expect(renderTrace(TRACE, 120)).toEqual(["", "new Ring(4): put(1) | take()"]);
  expect(renderTrace({ ...TRACE, before: "255 rounds of put(…) take()" }, 120)).toEqual([
    "",
    "new Ring(4), after 255 rounds of put(…) take(): put(1) | take()",
  ]);
});
