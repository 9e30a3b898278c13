import { expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { explainSighting } from "../../grader/trace/explain.ts";
import { checkClass, corpus, flagLock } from "./sources.ts";

const explain = (name, problem, settings) =>
  check(corpus(name), loadProblem(problem), { property: "safety", ...settings });
const switches = ({ steps }) =>
  steps.filter((step, index) => index > 0 && step.thread !== steps[index - 1].thread).length;

test.each([undefined, "random", "pct", "threads"])(
  "check-then-set takes four steps and two switches, by strategy %s",
  async (strategy) => {
    const { message, trace } = await explain("lock-check-then-set", "lock", { threads: 2, strategy });
    expect(message).toBe("Threads 0 and 1 are both inside the lock.");
    expect(trace.scenario).toBe("lock() | lock()");
    expect(trace.steps.map(({ thread, line, text }) => `${thread} ${line} ${text}`).sort()).toEqual([
      "0 12 this.inside[1].get() → false",
      "0 13 this.inside[0].set(true)",
      "1 12 this.inside[0].get() → false",
      "1 13 this.inside[1].set(true)",
    ]);
    expect(switches(trace)).toBe(2);
  },
);

test("threads that the failure does not need are left out", async () => {
  const { trace } = await explain("lock-ticket-non-atomic-increment", "lock", { threads: 6, strategy: "pct" });
  expect(new Set(trace.steps.map((step) => step.thread)).size).toBe(2);
  expect(trace.steps).toHaveLength(6);
});

test("ABA shows the stale read, the node's return, and the compareAndSet that it fools", async () => {
  const { message, trace } = await explain("stack-recycled-nodes-aba", "stack");
  expect(message).toBe("pop() returned 1 twice.");
  const lines = trace.steps.map(({ thread, text }) => `${thread} ${text}`);
  const story = [
    "0 this.top.get() → Node#2",
    "0 top.next.get() → Node#1",
    "1 this.top.compareAndSet(Node#1, null) → true",
    "1 this.top.compareAndSet(null, Node#2) → true",
    "0 this.top.compareAndSet(Node#2, Node#1) → true",
  ].map((line) => lines.indexOf(line));
  expect(story).not.toContain(-1);
  expect(story).toEqual(story.toSorted((a, b) => a - b));
  expect([story[0], story[4]].map((index) => trace.steps[index].culprit)).toEqual([true, true]);
  expect(trace.notes[0]).toContain("ABA: thread 0 read Node#2 at line 27");
  expect(trace.linearization.order.map(({ text }) => text)).toEqual([
    "push(1)",
    "push(2)",
    "pop() → 2",
    "pop() → 1",
    "push(3)",
  ]);
  expect(trace.linearization.cannotFollow).toEqual({ thread: 1, text: "pop() → 1" });
});

test("a deadlock says who waits for what, held by whom", async () => {
  const { trace } = await explain("philosophers-left-then-right", "philosophers", { property: "deadlock-freedom" });
  expect(trace.kind).toBe("deadlock");
  expect(trace.waits).toEqual(
    [0, 1, 2].map((thread) => ({
      thread,
      call: `pickUp(${thread})`,
      line: 17,
      on: `this.forks[${(thread + 1) % 3}].lock()`,
      heldBy: (thread + 1) % 3,
      resource: { id: `Mutex#${((thread + 1) % 3) + 1}`, label: `this.forks[${(thread + 1) % 3}]` },
    })),
  );
});

test("a livelock is a lead-in and a loop", async () => {
  const { message, trace } = await explain("lock-retreating-flags", "lock", {
    property: "deadlock-freedom",
    threads: 2,
  });
  expect(message).toMatch(
    /^Livelock: threads 0 and 1 keep taking steps at lines? \d+( and \d+)?, but no call ever returns\.$/,
  );
  expect(trace.loopStart).toBe(2);
  expect(trace.steps.slice(2).map((step) => step.line)).toEqual([14, 15, 17, 14, 15, 17]);
});

test("a spin is folded", async () => {
  const { trace } = await checkClass(
    "lock",
    flagLock("\nfor (let i = 0; i < 50 && this.held.getAndSet(true); i++) {}"),
    { property: "safety" },
  );
  expect(trace.steps).toHaveLength(4);
  expect(trace.steps[2]).toMatchObject({
    text: expect.stringMatching(/^thread \d spins at line 2 for 48 more steps$/),
    folded: 48,
  });
});

test("output and the place of an exception are in the trace", async () => {
  const body =
    'console.log("trying", threadId(), { held: [1, "a"] });\nif (this.held.getAndSet(true)) (null as unknown as number[]).push(1);';
  const { message, trace } = await checkClass("lock", flagLock(body), { property: "deadlock-freedom" });
  expect(message).toBe(
    "In thread 1's lock(), at line 2, an exception was not caught: TypeError: Cannot read properties of null (reading 'push').",
  );
  expect(trace.steps[0].logs).toEqual(['trying 0 Object#1 { held: [1, "a"] }']);
});

test("a failure on real threads that no controlled run repeats is shown by its calls and returns", () => {
  const problem = loadProblem("stack");
  const plan = planCheck(problem, { property: "safety" });
  const question = questionOf(compileSubmission(corpus("stack-treiber"), [plan]), plan, plan.scenarios[0]);
  const { specification } = question;
  const history = [
    [0, "push", [1], undefined],
    [0, "pop", [], 1],
    [1, "pop", [], 1],
  ].flatMap(([thread, method, args, result]) => {
    const id = specification.callId({ method, args });
    return [
      { thread, isReturn: false, id },
      { thread, isReturn: true, id: specification.resultId(id, result) },
    ];
  });
  const { message, trace } = explainSighting(question, { violation: { kind: "not-linearizable" }, history }, problem);
  expect(message).toBe("pop() returned 1 twice.");
  expect(trace.replay).toBeNull();
  expect(trace.realThreads).toBe(true);
  expect(trace.calls).toEqual([
    { thread: 0, text: "push(1)", first: 0, last: 1, order: 0 },
    { thread: 0, text: "pop() → 1", first: 2, last: 3, order: 1 },
    { thread: 1, text: "pop() → 1", first: 4, last: 5, cannotFollow: true },
  ]);
  expect(trace.steps.filter((step) => step.culprit).map(({ thread, returns }) => [thread, returns])).toEqual([
    [0, "pop() → 1"],
    [1, "pop() → 1"],
  ]);
});

test("Math.random() is shown under its own name", async () => {
  const { trace } = await checkClass("lock", flagLock("if (Math.random() > 0) while (this.held.getAndSet(true)) {}"), {
    property: "safety",
  });
  expect(trace.steps.map((step) => step.text)).toContain("Math.random() → 0");
});
