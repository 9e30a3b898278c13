import { describe, expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { withChoice } from "../../grader/machine/move.ts";
import { Search } from "../../grader/search/search.ts";
import { questionOf } from "../../grader/suite/check.ts";
import { compileSubmission } from "../../grader/suite/compile-submission.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { checkClass, classWith, corpus, flagLock } from "./sources.ts";

const verdictOf = async (...args) => (await checkClass(...args)).verdict;
const checkCorpus = (name, problem, settings) =>
  check(corpus(name), loadProblem(problem), { budget: 20_000, ...settings });

describe("no-busy-waiting", () => {
  test.each([
    ["lock-futex-three-state", "proved"],
    ["lock-futex-simple", "proved"],
    ["lock-test-and-set", "failed"],
    ["lock-ttas-backoff", "failed"],
  ])("%s is %s", async (name, verdict) => {
    expect((await checkCorpus(name, "lock", { property: "no-busy-waiting" })).verdict).toBe(verdict);
  });

  const futex = (lock) =>
    `state = new AtomicInt(); lock(): void { ${lock} } unlock(): void { this.state.set(0); this.state.notify(); }`;

  test("allows a bounded spin before sleeping", async () => {
    const lock =
      "for (let i = 0; i < 20; i++) if (this.state.compareAndSet(0, 1)) return; while (this.state.getAndSet(1)) this.state.wait(1);";
    expect(await verdictOf("lock", futex(lock), { property: "no-busy-waiting" })).toBe("proved");
  });

  test("catches a wait on the wrong value, which never sleeps", async () => {
    const { message } = await checkClass("lock", futex("while (this.state.getAndSet(1)) this.state.wait(2);"), {
      property: "no-busy-waiting",
    });
    expect(message).toMatch(/^Thread \d cannot finish lock\(\), and spins at line 1 instead of going to sleep\.$/);
  });
});

describe("the adversary", () => {
  const gate = (wait, open = "this.opened.signalAll();") => `
    mutex = new Mutex(); opened = this.mutex.newCondition(); permits = 0;
    acquire(): void { this.mutex.lock(); ${wait} (this.permits === 0) this.opened.wait(); this.permits--; this.mutex.unlock(); }
    release(): void { this.mutex.lock(); this.permits++; ${open} this.mutex.unlock(); }`;
  const oneWaiter = [{ calls: "acquire() | release()", args: "0" }];

  test("wakes a thread spuriously, where nothing else would show that if is not while", async () => {
    const { verdict, trace } = await checkClass("semaphore", gate("if"), { property: "safety", scenarios: oneWaiter });
    expect(verdict).toBe("failed");
    expect(trace.steps.map((step) => step.text)).toContain("this.opened.wait() wakes spuriously");
    expect(await verdictOf("semaphore", gate("while"), { property: "safety", scenarios: oneWaiter })).toBe("proved");
  });

  test("does not let a spurious wake-up stand in for a missing signal", async () => {
    const { trace } = await checkClass("semaphore", gate("while", ""), {
      property: "deadlock-freedom",
      scenarios: oneWaiter,
    });
    expect(trace.kind).toBe("lost-wake-up");
  });

  test.each([0, 1])("lets signal() wake either waiter, here thread %i", (woken) => {
    const members = `
      mutex = new Mutex(); turn = this.mutex.newCondition();
      increment(): void { this.mutex.lock(); this.turn.wait(); this.mutex.unlock(); }
      get(): number { this.mutex.lock(); this.turn.signal(); this.mutex.unlock(); return 0; }`;
    const plan = planCheck(loadProblem("counter"), {
      property: "safety",
      scenarios: [{ calls: "increment() | increment() | get()" }],
    });
    const question = questionOf(compileSubmission(classWith(members), [plan]), plan, plan.scenarios[0]);
    const runner = new Search(question).start();
    for (const thread of [0, 1]) while (runner.move(thread).outcome === "moved");
    while (!runner.move(withChoice(2, woken)).returned);
    expect([runner.move(1 - woken).outcome, runner.move(woken).outcome]).toEqual(["asleep", "moved"]);
  });

  test.each([
    [8, 5],
    [1000, 999],
  ])("finds the one value of randomInt(%i) that does harm", async (bound, value) => {
    const { trace } = await checkClass(
      "lock",
      flagLock(`if (randomInt(${bound}) !== ${value}) while (this.held.getAndSet(true)) {}`),
      { property: "safety" },
    );
    expect(trace.steps.map((step) => step.text)).toContain(`randomInt(${bound}) → ${value}`);
  });

  test("claims no proof when it has only sampled a range", async () => {
    const lock = (bound) => flagLock(`if (randomInt(${bound}) >= 0) while (this.held.getAndSet(true)) {}`);
    expect(await verdictOf("lock", lock(32), { property: "safety" })).toBe("proved");
    expect(await verdictOf("lock", lock(33), { property: "safety" })).toBe("passed");
  });
});

describe("state spaces that never end", () => {
  const retreating = (extra) => `
    wants = new AtomicIntArray(2); retries = new AtomicInt();
    lock(): void {
      const me = threadId();
      for (;;) { this.wants.set(me, 1); if (this.wants.get(1 - me) === 0) return; this.wants.set(me, 0); ${extra} }
    }
    unlock(): void { this.wants.set(threadId(), 0); }`;

  test.each([undefined, "pct"])("a livelock that counts its retries fails, by strategy %s", async (strategy) => {
    const { trace } = await checkClass("lock", retreating("this.retries.getAndIncrement();"), {
      property: "deadlock-freedom",
      strategy,
      budget: 2000,
    });
    expect(trace.kind).toBe("livelock");
    expect(trace.notes.join()).toContain("keep growing");
  });

  test("a starving readers-writer lock that counts its calls fails, although the loop lies beyond the budget's depth", async () => {
    const counting = corpus("rw-lock-reader-preference").replace(
      /^ {2}\w+\(\): void \{$/gm,
      "$& calls.getAndIncrement();",
    );
    const source = `import { AtomicInt as Tally } from "interleave"; const calls = new Tally(); ${counting}`;
    const { trace } = await check(source, loadProblem("rw-lock"), {
      property: "starvation-freedom",
      strategy: "exhaustive",
      budget: 20_000,
    });
    expect(trace.kind).toBe("starvation");
    expect(trace.notes.join()).toContain("keep growing");
  });

  test("a retry by recursion is lock-free, and not wait-free", async () => {
    const members = `
      value = new AtomicInt();
      increment(): void { const old = this.value.get(); if (!this.value.compareAndSet(old, old + 1)) this.increment(); }
      get(): number { return this.value.get(); }`;
    expect(await verdictOf("counter", members, { property: "lock-freedom" })).toBe("proved");
    expect(await verdictOf("counter", members, { property: "wait-freedom" })).toBe("failed");
  });

  test("a thread starves although the winner's calls get longer each time", async () => {
    const members = `
      total = new AtomicInt(); other = new AtomicInt();
      increment(): void {
        let old;
        do old = this.total.get(); while (!this.total.compareAndSet(old, old + 1));
        for (let entry = 0; entry <= old; entry++) this.other.get();
      }
      get(): number { return this.total.get(); }`;
    expect(await verdictOf("counter", members, { property: "wait-freedom" })).toBe("failed");
  });

  test("a wait that gives up after half a million reads is not endless", async () => {
    const members = `
      value = new AtomicInt(); idle = new AtomicBool();
      increment(): void { this.value.getAndIncrement(); }
      get(): number { for (let i = 0; i < 500000 && !this.idle.get(); i++) {} return this.value.get(); }`;
    const scenarios = [{ calls: "get() | increment()" }];
    expect(await verdictOf("counter", members, { property: "wait-freedom", scenarios, budget: 2000 })).toBe("passed");
  });

  test("a back-off that feeds only sleep() leaves no mark, so the lock is proved", async () => {
    const lock = flagLock("for (let delay = 1; this.held.getAndSet(true); delay *= 2) sleep(randomInt(delay) + 1);");
    expect(await verdictOf("lock", lock, { property: "deadlock-freedom" })).toBe("proved");
  });
});

describe("a property for some methods only", () => {
  test("the lazy list's has() is wait-free, although add() blocks", async () => {
    expect((await checkCorpus("set-lazy", "set", { property: "wait-freedom", methods: ["has"] })).verdict).toBe(
      "proved",
    );
    expect((await checkCorpus("set-lazy", "set", { property: "wait-freedom", methods: ["add"] })).verdict).toBe(
      "failed",
    );
    expect((await checkCorpus("set-optimistic", "set", { property: "wait-freedom", methods: ["has"] })).verdict).toBe(
      "failed",
    );
  });
});

describe("TSO", () => {
  test("keeps a thread's writes in order, and lets it read its own", async () => {
    const members = `
      items: number[] = []; ready = false;
      put(value: number): void { this.items.push(value); assert(this.items.length === 1 && this.items[0] === value); this.ready = true; }
      take(): number { while (!this.ready) {} return this.items[0]; }`;
    for (const property of ["safety", "deadlock-freedom"]) {
      expect(
        await verdictOf("bounded-buffer", members, {
          property,
          memory: "tso",
          scenarios: [{ calls: "put(1) | take()" }],
        }),
      ).toBe("proved");
    }
  });

  test.each([
    ["", "failed"],
    ["fence();", "proved"],
    ["this.other.set(true);", "proved"],
    ["this.other.get();", "failed"],
  ])("a plain write followed by '%s' is %s", async (after, verdict) => {
    const members = `value: number | null = null; other = new AtomicBool(); write(value: number): void { this.value = value; ${after} } read() { return this.value; }`;
    expect(
      await verdictOf("register", members, {
        property: "safety",
        memory: "tso",
        scenarios: [{ calls: "write(1) | read()" }],
      }),
    ).toBe(verdict);
  });
});

describe.each([undefined, "random", "pct"])("races, by strategy %s", (strategy) => {
  const settings = { property: "race-freedom", strategy, budget: 2000 };
  const counter = (guard) => `
    counts = new Map<string, number>(); mutex = new Mutex();
    increment(): void { this.mutex.lock(); this.counts.set("n", (this.counts.get("n") ?? 0) + 1); this.mutex.unlock(); }
    get(): number { ${guard ? "this.mutex.lock();" : ""} const n = this.counts.get("n") ?? 0; ${guard ? "this.mutex.unlock();" : ""} return n; }`;

  test("a Map read outside the mutex is one, and both accesses are named", async () => {
    const { message, trace } = await checkClass("counter", counter(false), settings);
    expect(message).toContain('write in this.counts.set("n", 1) at line 3');
    expect(message).toContain('read in this.counts.get("n") at line 4');
    expect(
      trace.steps
        .filter((step) => step.culprit)
        .map((step) => step.line)
        .sort(),
    ).toEqual([3, 4]);
  });

  test("inside the mutex it is not", async () => {
    expect(await verdictOf("counter", counter(true), settings)).toMatch(/proved|passed/);
  });
});

test("a call that the specification may keep waiting is neither deadlocked nor starved", async () => {
  for (const property of ["deadlock-freedom", "starvation-freedom"]) {
    const scenarios = [{ calls: "put(1) | take() | take()" }];
    expect(
      (await checkCorpus("bounded-buffer-two-conditions", "bounded-buffer", { property, scenarios })).verdict,
    ).toBe("proved");
  }
});

test("a spin on a plain field is seen to end, although its writer has not run yet", async () => {
  const members = "ready = false; release(): void { this.ready = true; } acquire(): void { while (!this.ready) {} }";
  expect(
    await verdictOf("semaphore", members, {
      property: "deadlock-freedom",
      scenarios: [{ calls: "acquire() | release()", args: "0" }],
    }),
  ).toBe("proved");
});

describe("an array that a call returns", () => {
  test("is read by the caller, so handing out the live one is a race", async () => {
    const live =
      "values = [0, 0]; update(value: number): void { this.values[threadId()] = value; } scan(): number[] { return this.values; }";
    const { message } = await checkClass("snapshot", live, {
      property: "race-freedom",
      scenarios: [{ calls: "update(1) | scan()" }],
    });
    expect(message).toContain("read in the result of scan()");
  });

  test("is read through the caller's own store buffer", async () => {
    const members =
      "value = 0; out = [0]; update(value: number): void { this.value = value; } scan(): number[] { this.out[0] = this.value; return this.out; }";
    expect(
      await verdictOf("snapshot", members, {
        property: "safety",
        memory: "tso",
        scenarios: [{ calls: "update(1) scan()" }],
      }),
    ).toBe("proved");
  });
});

test("a take() that makes room for a waiting put() does not overtake it", async () => {
  const members = `
    items = [0, 0, 0, 0]; head = 0; tail = 0; free = new Semaphore(1, true); filled = new Semaphore(0, true); putting = new Mutex(true);
    put(value: number): void { this.putting.lock(); this.free.acquire(); this.items[this.tail++] = value; this.filled.release(); this.putting.unlock(); }
    take(): number { this.filled.acquire(); const value = this.items[this.head++]; this.free.release(); return value; }`;
  const scenarios = [{ calls: "put(1) put(2) | put(3) | take()", args: "1" }];
  expect(await verdictOf("bounded-buffer", members, { property: "fcfs", scenarios })).toBe("proved");
});

test("a crash on calls that the specification forbids is blamed on the scenario", async () => {
  const members = "push(value: number): void { assert(value < 2); } pop() { return undefined; }";
  const scenarios = [{ calls: "push(1) push(2)", args: "1" }];
  await expect(checkClass("pooled-stack", members, { property: "lock-freedom", scenarios })).rejects.toThrow(
    "The specification does not allow these calls",
  );
});
