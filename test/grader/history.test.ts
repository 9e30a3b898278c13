import fc from "fast-check";
import { expect, test } from "vitest";
import { loadProblem } from "../../grader/index.ts";
import { firstImpasse, isLinearizable } from "../../grader/specification/history.ts";
import { EMPTY_HISTORY, Monitor, UNEXPLAINED } from "../../grader/specification/monitor.ts";
import { QuickLinearizer, returnWord, startWord } from "../../grader/specification/quick-linearizer.ts";
import { Specification } from "../../grader/specification/specification.ts";
import { specificationImage } from "../../grader/suite/plan.ts";
import { checkRecordings, parseRecording } from "../../grader/suite/recorded-history.ts";
import { IntList } from "../../grader/support/int-list.ts";

const THREADS = 3;

/** The definition itself, for a queue of this capacity whose calls wait: try every order that respects real time. */
function byDefinition(operations, items, capacity) {
  if (operations.every(({ end }) => end === Infinity)) return true;
  return operations.some((next) => {
    if (operations.some(({ end }) => end < next.start)) return false;
    const rest = operations.filter((other) => other !== next);
    if (next.value) return items.length < capacity && byDefinition(rest, [...items, next.value], capacity);
    return (
      items.length > 0 &&
      (next.end === Infinity || next.result === items[0]) &&
      byDefinition(rest, items.slice(1), capacity)
    );
  });
}

test("both history checkers and the monitor agree with the definition, and on where a history goes wrong", () => {
  const specification = new Specification(specificationImage(loadProblem("bounded-buffer")), [2], THREADS);
  const quick = new QuickLinearizer(specification);
  const verdicts = [];
  const choices = fc.array(fc.tuple(fc.nat(THREADS - 1), fc.nat(3), fc.integer({ min: 1, max: 2 })), {
    minLength: 4,
    maxLength: 12,
    size: "max",
  });
  const property = fc.property(choices, (steps) => {
    const operations = [];
    const open = [];
    const events = steps.map(([thread, kind, number], index) => {
      const operation = open[thread];
      if (operation) {
        open[thread] = null;
        Object.assign(operation, { end: index, result: number });
        return { thread, isReturn: true, id: specification.resultId(operation.call, number) };
      }
      const value = kind > 1 || index === 0 ? number : 0;
      const call = specification.callId(value ? { method: "put", args: [value] } : { method: "take", args: [] });
      operations.push((open[thread] = { call, value, start: index, end: Infinity }));
      return { thread, isReturn: false, id: call };
    });

    const expected = byDefinition(operations, [], 2);
    verdicts.push(expected);
    expect(isLinearizable(specification, events)).toBe(expected);
    const words = new IntList();
    for (const { thread, isReturn, id } of events) words.push((isReturn ? returnWord : startWord)(thread, id));
    expect(quick.findsOrder(words)).toBe(expected);
    const monitor = new Monitor(specification);
    let state = EMPTY_HISTORY;
    const wrongAt = events.findIndex((event) => (state = monitor.after(state, [event])) === UNEXPLAINED);
    expect(wrongAt).toBe(expected ? -1 : firstImpasse(specification, events).cannotFollow.end);
  });
  fc.assert(property, { seed: 20261221, numRuns: 2000 });
  expect(Math.min(verdicts.filter(Boolean).length, verdicts.filter((verdict) => !verdict).length)).toBeGreaterThan(300);
});

test("the quick linearizer follows a history that is longer than its recursion, to the last result", () => {
  const specification = new Specification(specificationImage(loadProblem("register")), [], 2);
  const read = specification.callId({ method: "read", args: [] });
  const historyEndingIn = (last) => {
    const words = new IntList();
    for (let round = 1; round <= 5000; round++) {
      const value = 1 + (round % 2);
      const write = specification.callId({ method: "write", args: [value] });
      const result = specification.resultId(read, round === 5000 ? last : value);
      for (const word of [startWord(0, write), returnWord(0, 0), startWord(1, read), returnWord(1, result)])
        words.push(word);
    }
    return words;
  };
  const quick = new QuickLinearizer(specification);
  expect([1, 2].map((last) => quick.findsOrder(historyEndingIn(last)))).toEqual([true, false]);
});

function checkLines(problemName, events, options) {
  const problem = loadProblem(problemName);
  const text = events.map((event) => (typeof event === "string" ? event : JSON.stringify(event))).join("\n");
  return checkRecordings([parseRecording(text, "run.jsonl", problem)], problem, options).verdicts[0];
}

const call = (thread, name, ...args) => ({ thread, call: name, args });
const done = (thread, value = null) => ({ thread, return: value });

test("a call that never returns may or may not have taken effect, but not both", () => {
  const start = [call(0, "write", 1), call(1, "read"), done(1)];
  expect(checkLines("register", [...start, call(1, "read"), done(1, 1)]).linearizable).toBe(true);
  expect(checkLines("register", [...start, call(1, "read"), done(1, 1), call(1, "read"), done(1)])).toMatchObject({
    linearizable: false,
    message: "Not linearizable, at line 7: read() returned null in thread 1, where it should have returned 1.",
  });
});

test("null stands for undefined, and threads keep their names", () => {
  expect(checkLines("stack", [call("main", "pop"), done("main")]).linearizable).toBe(true);
  expect(checkLines("stack", [call("main", "pop"), done("main", 3)]).linearization.cannotFollow).toEqual({
    thread: "main",
    text: "pop() → 3",
  });
  expect(checkLines("lock", [call(7, "lock"), done(7), call(2, "lock"), done(2)]).message).toContain(
    "Threads 2 and 7 are both inside the lock",
  );
});

test("letter case and a comma at the end of a line make no difference, but an empty file is no history", () => {
  const lines = ['{"Thread":0,"Call":"CAS","Args":[null,1]},', '{"Thread":0,"Return":false}'];
  expect(checkLines("register", lines).message).toContain("cas(null, 1) returned false");
  expect(() => checkLines("register", [""])).toThrow("run.jsonl holds no events.");
});

test("one JSON array is read too, and its events are named by their place", () => {
  const events = [call(0, "write", 1), done(0), call(1, "read"), done(1)];
  for (const indent of [0, 2]) {
    expect(checkLines("register", [JSON.stringify(events, null, indent)]).message).toMatch(
      /^Not linearizable, at event 4: read\(\) returned null/,
    );
  }
  expect(() => checkLines("register", [[done(1)]])).toThrow("run.jsonl, event 1: thread 1 returns");
  expect(() => checkLines("register", [events, events])).toThrow('run.jsonl starts with "[" but is not one JSON array');
});

test("a Markdown fence around a history keeps its lines' numbers", () => {
  const events = [call(0, "write", 1), done(0), call(1, "read"), done(1)];
  expect(checkLines("register", ["```json", ...events, "```"]).message).toMatch(/^Not linearizable, at line 5:/);
  expect(checkLines("register", ["```", events, "```"]).message).toMatch(/^Not linearizable, at event 4:/);
  expect(() => checkLines("register", ["```", ...events])).toThrow("run.jsonl, line 1: this is a Markdown fence");
});

test("an array's numbers are read as those of a line are", () => {
  const lines = [call(0, "write", 1), done(0), call(0, "read")].map((event) => JSON.stringify(event));
  lines.push('{"thread":0,"return":1e999}');
  const { message } = checkLines("register", lines);
  expect(checkLines("register", [`[${lines.join()}]`]).message).toBe(message.replace("at line", "at event"));
});

test("past its budget the answer is unknown", () => {
  const threads = [0, 1, 2, 3, 4, 5];
  const events = [
    ...threads.map((thread) => call(thread, "push", thread)),
    ...threads.map((thread) => done(thread)),
    call(0, "pop"),
    done(0, 9),
  ];
  expect(checkLines("stack", events, { budget: 50 }).linearizable).toBe("unknown");
  expect(checkLines("stack", events).linearizable).toBe(false);
});

test.each([
  ["{thread: 0}", "this is not JSON"],
  ["[1]", 'an event is an object with "thread" and either "call" or "return"'],
  [{ call: "read" }, "thread: expected a whole number or a name"],
  [call(1, "peek"), "register has no method named peek"],
  [call(1, "cas", 1), "cas takes 2 arguments, not 1"],
  [call(0, "read"), "thread 0 makes a call, but its call on line 1 has not returned"],
  [done(1), "thread 1 returns, but it is not in a call"],
])("a malformed line is named: %j", (event, reason) => {
  expect(() => checkLines("register", [call(0, "read"), "", event])).toThrow(`run.jsonl, line 3: ${reason}`);
});

test("a specification counts the same work, whatever has been graded with it before", () => {
  const image = specificationImage(loadProblem("lock"));
  const workToWait = () => {
    const specification = new Specification(image, [12], 12);
    const lock = specification.callId({ method: "lock", args: [] });
    const [held] = specification.advance(specification.initial, 10, lock);
    expect(specification.advance(held.state, 11, lock)[0].message).toMatch(/Threads 10 and 11/);
    return specification.meter.work;
  };
  expect(workToWait()).toBe(workToWait());
});
