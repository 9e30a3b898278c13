import { expect, test } from "vitest";
import { COSTLY_OPERATIONS, ENDLESS_CODE, HOSTILE_LINE, SLOW_OR_FAT } from "../../bench/hostile-sources.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { checkClass, flagLock } from "./sources.ts";

const settings = { property: "safety", budget: 1000 };

test.each([
  ["an endless loop", "while (true) {}", "loops or allocates without end"],
  ["endless allocation", "let list: unknown = null; for (;;) list = [list];", "loops or allocates without end"],
  ["endless recursion", "this.lock();", "endless recursion"],
  ["a huge array", "new Array(1e9).fill(0);", "grew past 100,000 elements"],
  ["a huge string", 'let text = "x"; while (text.length > 0) text += text;', "grew past 100,000 characters"],
])("%s fails with its line", async (_, body, words) => {
  const { message, trace } = await checkClass("lock", flagLock(`\n${body}`), settings);
  expect(trace.kind).toBe("limit");
  expect(message).toContain("at line 2");
  expect(message).toContain(words);
});

const DOUBLING = "for (let d = 1; this.held.getAndSet(true); d *= 2)";
const WRITTEN_OUT = "for (let i = 0; i < d; i++) pause();";
/** Its stride is no constant, so the compiler does not take it for `sleep`. */
const DELAY = "for (let left = d, stride = 1; left > 0; left -= stride) pause();";

test("a delay loop costs nothing, so a lock that backs off with one is proved", async () => {
  expect(
    (await checkClass("lock", flagLock(`${DOUBLING} ${WRITTEN_OUT}`), { property: "deadlock-freedom" })).verdict,
  ).toBe("proved");
});

test.each([WRITTEN_OUT, DELAY])("a lock that backs off with %s for ever is busy waiting", async (delay) => {
  const scenarios = [{ calls: "lock() | lock()" }];
  const { trace } = await checkClass("lock", flagLock(`${DOUBLING} ${delay}`), {
    property: "no-busy-waiting",
    strategy: "exhaustive",
    scenarios,
  });
  expect(trace.kind).toBe("busy-waiting");
});

test("a call that may wait for ever may also back off for ever", async () => {
  const scenarios = [{ calls: "lock() lock()" }];
  const { verdict } = await checkClass("lock", flagLock(`${DOUBLING} ${DELAY}`), {
    property: "deadlock-freedom",
    strategy: "exhaustive",
    scenarios,
  });
  expect(verdict).toBe("passed");
});

test("a back-off that leads nowhere breaks deadlock-freedom", async () => {
  const lock = flagLock(`for (let d = 1; ; d *= 2) { this.held.get(); ${DELAY} }`);
  const { verdict } = await checkClass("lock", lock, {
    property: "deadlock-freedom",
    strategy: "exhaustive",
    scenarios: [{ calls: "lock()" }],
  });
  expect(verdict).toBe("failed");
});

test("a correct lock whose delay loop doubles without limit is not failed", async () => {
  const lock = flagLock(`${DOUBLING} ${DELAY}`);
  expect(
    (await checkClass("lock", lock, { ...settings, scenarios: [{ calls: "lock() unlock() | lock() unlock()" }] }))
      .verdict,
  ).toBe("passed");
});

test("wasting time does not use up the budget before the bug is found", async () => {
  const lock = flagLock(
    "for (let left = 2000000, stride = 1; left > 0; left -= stride) pause(); while (this.held.get()) {} this.held.set(true);",
  );
  expect((await checkClass("lock", lock, { ...settings, strategy: "exhaustive" })).trace.kind).toBe("not-linearizable");
});

test.each([undefined, "pct", "threads"])("a constructor that throws fails, by strategy %s", async (strategy) => {
  const { message } = await checkClass("lock", flagLock("", '\nconstructor() { throw new RangeError("no"); }'), {
    ...settings,
    strategy,
  });
  expect(message).toBe("While the object was being built, at line 2, an exception was not caught: RangeError: no.");
});

test("a flood of output is cut short", async () => {
  const { trace } = await checkClass(
    "lock",
    flagLock('for (let i = 0; i < 5000; i++) console.log("x".repeat(300), i);'),
    { ...settings, strategy: "exhaustive" },
  );
  expect(trace.steps.flatMap((step) => step.logs ?? [])).toHaveLength(201);
  expect(JSON.stringify(trace).length).toBeLessThan(50_000);
});

test.each([
  ["shares a new object", "", "this.last = [];", "calls must reuse the objects that the constructor made"],
  ["makes too large a pool", "spare = new Array(200).fill(0);", "", "this test allows a pool of 100"],
])("with poolWords, code that %s fails", async (_, members, body, words) => {
  const lock = flagLock(`while (this.held.getAndSet(true)) {} ${body}`, `last: number[] = []; ${members}`);
  expect((await checkClass("lock", lock, settings)).verdict).toBe("proved");
  expect((await checkClass("lock", lock, { ...settings, poolWords: 100 })).message).toContain(words);
});

const hostile = (name) =>
  [...ENDLESS_CODE, ...COSTLY_OPERATIONS, ...SLOW_OR_FAT].find((entry) => entry.name === name).source;

// bench/hostile.ts tries every such source, with a whole suite and each strategy.
test.each([
  ["top level: log flood", "pct", "without end"],
  ["constructor: recursion", "threads", "endless recursion"],
  ["method: log flood", "threads", "without end"],
  ["costly: key search", "random", "without end"],
  ["costly: huge exception", "exhaustive", "was not caught"],
  ["with steps: slow loop", "pct", "too slow to check"],
  ["under the limit: slow call", "random", "too slow to check"],
  ["under the limit: fat constructor", "exhaustive", "too much to check"],
])("%s fails with its line, by strategy %s", async (name, strategy, words) => {
  const result = await check(hostile(name), loadProblem("lock"), { ...settings, threads: 2, strategy });
  expect(result.verdict).toBe("failed");
  expect(result.message.toLowerCase()).toContain(`at line ${HOSTILE_LINE},`);
  expect(result.message).toContain(words);
  expect(JSON.stringify(result).length).toBeLessThan(200_000);
});

const verdictAfter = (code) =>
  checkClass("lock", flagLock(`${code} while (this.held.getAndSet(true)) {}`), {
    ...settings,
    strategy: "exhaustive",
    scenarios: [{ calls: "lock()" }],
  });

test("a loop is charged for its length, so that a long one that never ends is stopped as soon as a short one", async () => {
  const after = (statements) =>
    verdictAfter(`const a = [1, 1]; for (let i = 0; i < 100000; i += a[0]) { ${"a[0] = a[1]; ".repeat(statements)}}`);
  expect((await after(10)).verdict).toBe("proved");
  expect((await after(100)).message).toContain("loops or allocates without end");
});

test.each(["(x * 3) % 7", "(x << 2) >> 2", "(x + x) >>> 1", "(x + x) / 2"])(
  "a short loop of %s costs one operation a turn",
  async (next) => {
    expect((await verdictAfter(`let x = 1; for (let i = 0; x && i < 6e6; i++) x = ${next};`)).verdict).toBe("proved");
  },
);

test("a loop costs more in a function that is too long for the engine to optimise", async () => {
  const after = (statements) =>
    verdictAfter(`let x = 1; ${"x = (x * 3) % 7; ".repeat(statements)} for (let i = 0; x && i < 3e6; i++) x |= 1;`);
  expect((await after(100)).verdict).toBe("proved");
  expect((await after(1000)).message).toContain("loops or allocates without end");
});

test("a long back-off is not taken for slow code", async () => {
  const source = hostile("under the limit: long back-off");
  expect((await check(source, loadProblem("lock"), { ...settings, threads: 4, strategy: "pct" })).verdict).toBe(
    "passed",
  );
});

test("a slow call is noticed although the search that met it had to start again", async () => {
  const members = `count = new AtomicInt(); other = new AtomicInt(); written = 0;
    increment(): void {
      let sum = 0;
      for (let i = 0; i < 100; i++) sum += this.written;
      for (let turn = 0; turn < 5; turn++) { this.other.get(); for (let i = 0; i < 8e6; i++) sum = (sum * 3 + i) % 7; }
      this.other.set(sum);
      this.count.getAndIncrement();
    }
    get(): number { for (let i = 0; i < 12; i++) this.other.get(); this.written = 1; return this.count.get(); }`;
  const scenarios = [{ calls: "increment() | increment() | get()" }];
  const { message } = await checkClass("counter", members, {
    ...settings,
    strategy: "exhaustive",
    budget: 300,
    scenarios,
  });
  expect(message).toContain("too slow to check");
});
