import { describe, expect, test } from "vitest";
import { check, loadProblem, replayFailure } from "../../grader/index.ts";
import { parseThreads } from "../../grader/problem/calls.ts";
import { formatThreads } from "../../grader/runtime/scenario.ts";
import { checkClass, classWith, flagLock } from "./sources.ts";
import { expectStatesToAgree, explore } from "./states.ts";

/** The check must fail, and its stored trace must replay and open in the explorer. */
async function failureOf(problemName, members, settings) {
  const [source, problem] = [classWith(members), loadProblem(problemName)];
  const result = await check(source, problem, { property: "safety", budget: 3000, threads: 2, ...settings });
  expect(result.verdict, result.message).toBe("failed");
  const trace = JSON.parse(JSON.stringify(result.trace));
  const again = replayFailure(source, problem, trace.replay);
  expect({ message: again.message, trace: again.trace }).toEqual({ message: result.message, trace });
  expectStatesToAgree(trace);
  const { outcome } = explore(
    { source, problem, record: trace.replay, trace },
    { keep: trace.steps.length, moves: [] },
  );
  expect(outcome).toMatchObject({ status: "violation", kind: trace.kind });
  expect(trace.steps.length).toBeLessThan(100);
  return result;
}

const reaching = (reach, property = "safety") => ({ property, scenarios: [], reach });

const ticketLock = (next, serving) => `next = new AtomicInt(); serving = new AtomicInt();
  lock(): void { const mine = this.next.getAndIncrement() ${next}; while (this.serving.get() !== mine) {} }
  unlock(): void { this.serving.set((this.serving.get() + 1) ${serving}); }`;

const stack = (push) => `top = new AtomicRef<any>(null);
  tryPush(value: number): boolean { const below = this.top.get(); return this.top.compareAndSet(below, { value, below }); }
  push(value: number): void { ${push} }
  pop(): number | undefined {
    for (;;) { const top = this.top.get(); if (!top) return; if (this.top.compareAndSet(top, top.below)) return top.value; }
  }`;
const PUSH = "while (!this.tryPush(value));";

describe("a bug behind a long wait", () => {
  test("is found after a bounded spin, and the trace folds the spin", async () => {
    const { message, trace } = await failureOf(
      "lock",
      flagLock("for (let i = 0; i < 30000 && this.held.getAndSet(true); i++);"),
    );
    expect(message).toMatch(
      /^Threads 0 and 1 are both inside the lock. On the way, thread . uses up its 30,000 spins at line 1.$/,
    );
    expect(trace.steps.length).toBeLessThan(6);
  });

  test("is found in code that asks how long it waited", async () => {
    const lock = flagLock("let n = 0; while (this.held.getAndSet(true)) n++; assert(n < 500000);");
    expect((await checkClass("lock", lock, { property: "safety", budget: 3000 })).message).toContain(
      "an assertion failed",
    );
  });

  test("is found after many spurious wake-ups", async () => {
    const members = `mutex = new Mutex(); freed = this.mutex.newCondition(); held = false;
      lock(): void { this.mutex.lock(); for (let i = 0; i < 5000 && this.held; i++) this.freed.wait(); this.held = true; this.mutex.unlock(); }
      unlock(): void { this.mutex.lock(); this.held = false; this.freed.signal(); this.mutex.unlock(); }`;
    expect((await failureOf("lock", members)).message).toContain("wakes spuriously 5,000 times at line 2");
  });

  test("a million spins of three steps before sleeping are not busy waiting", async () => {
    const members = `state = new AtomicInt(); other = new AtomicInt();
      lock(): void {
        for (let i = 0; i < 1e6; i++) if (this.other.get() + this.other.get() === 0 && this.state.compareAndSet(0, 1)) return;
        while (this.state.getAndSet(1) === 1) this.state.wait(1);
      }
      unlock(): void { this.state.set(0); this.state.notify(); }`;
    const settings = { property: "no-busy-waiting", budget: 2000, scenarios: [{ calls: "lock() | lock()" }] };
    expect((await checkClass("lock", members, settings)).verdict).toBe("passed");
  });
});

describe("a bounded spin whose turns are too costly to run is not taken for an endless one", () => {
  test.each(["let n = 5000; n--;", "let n = 0; n !== 5000; n++", "let t = 0; t < 5; t += 0.001"])(
    "%s",
    async (loop) => {
      const members = `state = new AtomicInt();
      lock(): void {
        for (${loop}) {
          let noise = 1;
          for (let i = 0; i < 30000; i++) noise = (noise * 3 + i) & 1023;
          if (noise >= 0 && this.state.compareAndSet(0, 1)) return;
        }
        while (this.state.getAndSet(1) === 1) this.state.wait(1);
      }
      unlock(): void { this.state.set(0); this.state.notify(); }`;
      const settings = { property: "no-busy-waiting", budget: 500, scenarios: [{ calls: "lock() | lock()" }] };
      const { verdict, message } = await checkClass("lock", members, settings);
      expect(verdict, message).toMatch(/^(proved|passed)$/);
    },
  );
});

describe("a reach finds", () => {
  test("a waiter that spins only when many others sleep", async () => {
    const members = `state = new AtomicInt(); waiters = new AtomicInt();
      lock(): void { const place = this.waiters.getAndIncrement(); while (this.state.getAndSet(1) === 1) if (place < 11) this.state.wait(1); }
      unlock(): void { this.waiters.getAndDecrement(); this.state.set(0); this.state.notifyAll(); }`;
    const { message } = await failureOf("lock", members, reaching({ rounds: 10 }, "no-busy-waiting"));
    expect(message).toMatch(/^Thread \d+ cannot finish lock\(\), and spins at line 2 instead of going to sleep/);
  });

  test("a call that can lose for ever only in a thread with a high number", async () => {
    const members = `count = new AtomicInt(); get(): number { return this.count.get(); }
      increment(): void {
        if (threadId() < 11) this.count.getAndIncrement();
        else for (let n = this.count.get(); !this.count.compareAndSet(n, n + 1); ) n = this.count.get();
      }`;
    const { message } = await checkClass("counter", members, reaching({ rounds: 3000 }, "wait-freedom"));
    expect(message).toMatch(/^Thread 11 takes steps for ever without finishing increment\(\), while/);
  });

  test("a counter that wraps at 16 bits, and keeps the trace and its record short", async () => {
    const result = await failureOf("lock", ticketLock("", "& 0xffff"), reaching({ threads: 2 }, "deadlock-freedom"));
    expect(result.message).toMatch(/^Deadlock after 65,53. calls .*of lock.* unlock: thread . spins for ever/);
    expect(JSON.stringify(result).length).toBeLessThan(20_000);
  });

  test("a call that gives up after 1,000 lost races", async () => {
    const members = stack("for (let i = 0; i < 1000 && !this.tryPush(value); i++);");
    const { message } = await failureOf("stack", members, reaching({ threads: 2, rounds: 3000 }));
    expect(message).toContain("tries 1,000 times at line 2");
  });

  test("a lock that is taken only after many lost races", async () => {
    const members = `busy = new AtomicBool(); ${stack(`for (let i = 0; i < 200; i++) { while (this.busy.get()); if (this.tryPush(value)) return; }
      this.busy.set(true); ${PUSH} this.busy.set(false);`)}`;
    const { trace } = await failureOf("stack", members, reaching({ threads: 2, rounds: 3000 }, "lock-freedom"));
    expect(trace.kind).toBe("no-progress");
  });

  test("a value that only the submission's own constants point to", async () => {
    const { trace } = await failureOf(
      "stack",
      stack(`if (value !== -424242) ${PUSH}`),
      reaching({ threads: 2, rounds: 10 }),
    );
    expect(trace.scenario).toContain("push(-424242)");
  });

  test("a race that is possible only at one size", async () => {
    const members = `size = new AtomicInt(); ${stack(`if (this.size.getAndIncrement() !== 300) { ${PUSH} } else this.top.set({ value, below: this.top.get() });`)}`;
    const { trace } = await failureOf("stack", members, reaching({ threads: 2, rounds: 1000, retries: 0 }));
    expect(trace.before).toMatch(/^\d+ calls/);
  });

  test("an array that is too short for twelve threads", async () => {
    const lock = flagLock(
      "this.seen[threadId()].set(1); while (this.held.getAndSet(true));",
      "seen = Array.from({ length: 11 }, () => new AtomicInt());",
    );
    expect((await failureOf("lock", lock, reaching({ rounds: 10 }))).message).toContain("In thread 11's lock()");
  });
});

describe("a reach goes no further than it says", () => {
  test.each([
    ["rounds", "lock", ticketLock("", "& 255"), { threads: 2, rounds: 60, size: 60 }, "deadlock-freedom"],
    [
      "values",
      "stack",
      stack(`assert(value >= 5 && value <= 9); ${PUSH}`),
      { threads: 3, rounds: 100, values: [5, 9] },
    ],
    [
      "size, when an operation both takes and gives",
      "semaphore",
      `mutex = new Mutex(); freed = this.mutex.newCondition(); constructor(private permits: number) {}
      acquire(): void { this.mutex.lock(); while (this.permits === 0) this.freed.wait(); this.permits--; this.mutex.unlock(); }
      release(): void { this.mutex.lock(); assert(++this.permits <= 101); this.freed.signal(); this.mutex.unlock(); }`,
      { threads: 3, rounds: 3000, size: 100, operations: ["release()", "acquire()", "acquire() release()"] },
    ],
    ["threads", "stack", stack(`assert(threadId() < 5); ${PUSH}`), { threads: 5, rounds: 100 }],
    [
      "roles",
      "stack",
      stack(`assert(threadId() === 0); ${PUSH}`),
      { threads: 4, rounds: 100, roles: [["push(v)"], ["pop()"]] },
    ],
  ])("in %s", async (_, problem, members, reach, property) => {
    const { verdict, message } = await checkClass(problem, members, reaching(reach, property));
    expect(verdict, message).toBe("passed");
  });
});

test("a scenario that runs for ever gets long runs and lost races without being asked", async () => {
  const settings = { budget: 30_000, scenarios: [{ each: "increment() get()", forever: true }] };
  const members = `count = new AtomicInt(); get(): number { return this.count.get(); }
    increment(): void { for (let i = 0; i < 500; i++) { const n = this.count.get(); if (this.count.compareAndSet(n, n + 1)) return; } }`;
  expect((await failureOf("counter", members, settings)).message).toContain("tries 500 times");
});

test("the same seed gives the same report", async () => {
  const report = async () => ({
    ...(await checkClass("lock", ticketLock("& 255", "& 255"), reaching({ threads: 4, rounds: 600 }))),
    seconds: 0,
  });
  const first = await report();
  expect(first.message).toMatch(/^No failure found in [\d,]+ schedules, with up to 4 threads and [\d,]+ calls in runs/);
  expect(await report()).toEqual(first);
});

test.each([
  [{ property: "fcfs", reach: {} }, "reach applies to"],
  [{ reach: {}, proof: true }, "cannot demand a proof"],
  [{ reach: { operations: ["lock(v)"] } }, "the number of its arguments must be 0"],
  [{ reach: { roles: [["open()"]] } }, "has no method named open"],
  [{ reach: { args: ["x"] } }, 'Cannot read "x"'],
  [{ property: "lock-freedom", running: 2 }, "only together with mayWait"],
])("the settings %j are refused", async (settings, words) => {
  await expect(checkClass("lock", flagLock(""), { property: "safety", ...settings })).rejects.toThrow(words);
});

test("repeated calls are written short, and read back the same", () => {
  const text = "put(7) (put(1) take()) * 500 take() | (take()) * 300";
  const threads = parseThreads(text);
  expect(threads.map((calls) => calls.length)).toEqual([1002, 300]);
  expect(formatThreads({ threads })).toBe(text);
  expect(() => parseThreads("((take()) * 9000) * 9000")).toThrow("A thread can make at most");
  expect(() => parseThreads("(take()")).toThrow("but found the end");
});

describe("with mayWait", () => {
  const buffer = (take) => `size = new AtomicInt(); busy = new AtomicBool();
    put(value: number): void { this.busy.set(true); this.size.getAndIncrement(); this.busy.set(false); }
    take(): number { while (${take}); this.size.getAndDecrement(); return 1; }`;
  const settings = { property: "lock-freedom", scenarios: [{ args: "2", calls: "put(1) put(1) | take() take()" }] };

  test("a call may wait for a value, which plain lock-freedom forbids", async () => {
    const members = buffer("this.size.get() === 0");
    expect((await checkClass("bounded-buffer", members, { ...settings, mayWait: true })).verdict).toBe("proved");
    expect((await checkClass("bounded-buffer", members, settings)).verdict).toBe("failed");
  });

  test("it may not wait for a stopped thread when a value is there", async () => {
    const members = buffer("this.size.get() === 0 || this.busy.get()");
    const { message } = await failureOf("bounded-buffer", members, { ...settings, mayWait: true });
    expect(message).toBe("Thread 1 takes steps for ever without finishing take(), while thread 0 is paused.");
  });
});
