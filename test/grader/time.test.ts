import { describe, expect, test } from "vitest";
import { grade, loadAssignment, loadProblem } from "../../grader/index.ts";
import { suiteSchema } from "../../grader/suite/suite.ts";
import { checkClass, classWith, flagLock } from "./sources.ts";

const semaphore = (acquire, wake) => `
  mutex = new Mutex(); changed = this.mutex.newCondition(); permits: number;
  constructor(permits: number) { this.permits = permits; }
  acquire(): void { this.mutex.lock(); ${acquire} this.permits--; this.mutex.unlock(); }
  release(): void { this.mutex.lock(); this.permits++; ${wake} this.mutex.unlock(); }`;
const HANDOVER = { scenarios: [{ calls: "acquire() | acquire() | release() release()", args: "0" }] };
const LOOP = "while (this.permits === 0) this.changed.wait(1000);";

describe("a timed wait", () => {
  test.each(["safety", "deadlock-freedom", "no-busy-waiting", "race-freedom"])("in a loop has %s", async (property) => {
    const result = await checkClass("semaphore", semaphore(LOOP, "this.changed.signal();"), { property, ...HANDOVER });
    expect(result.verdict).toBe("proved");
  });

  test("may time out at any step", async () => {
    const once = semaphore("if (this.permits === 0) this.changed.wait(1e9);", "this.changed.signal();");
    const { verdict, trace } = await checkClass("semaphore", once, { property: "safety", ...HANDOVER });
    expect(verdict).toBe("failed");
    expect(trace.steps.map(({ text }) => text).join()).toContain("times out");
  });

  test("ends without a signal, but that is polling", async () => {
    const verdictOf = (property) => checkClass("semaphore", semaphore(LOOP, ""), { property, ...HANDOVER });
    expect((await verdictOf("deadlock-freedom")).verdict).toBe("proved");
    expect((await verdictOf("no-busy-waiting")).message).toMatch(/nothing wakes it from .*wait.* so it polls/);
  });

  test("hides no deadlock", async () => {
    const lost = semaphore("while (this.permits < 2) this.changed.wait(10);", "this.changed.signal();");
    const result = await checkClass("semaphore", lost, { property: "deadlock-freedom", ...HANDOVER });
    expect(result.verdict).toBe("failed");
  });

  test("is no spin because a permit was once left over for it", async () => {
    const members = `held = new AtomicBool(); wakes = new Semaphore(0);
      lock(): void { while (this.held.getAndSet(true)) this.wakes.tryAcquire(1000); }
      unlock(): void { this.held.set(false); this.wakes.release(); }`;
    expect((await checkClass("lock", members, { property: "no-busy-waiting", budget: 2000 })).verdict).toBe("passed");
  });

  test("that backs off only a few times is no polling", async () => {
    const members = `word = new AtomicInt(); nobody = new AtomicInt();
      lock(): void {
        for (let tries = 0; tries < 3; tries++) { if (this.word.compareAndSet(0, 1)) return; this.nobody.wait(0, 1); }
        while (this.word.getAndSet(2) !== 0) this.word.wait(2);
      }
      unlock(): void { if (this.word.getAndSet(0) === 2) this.word.notify(); }`;
    expect((await checkClass("lock", members, { property: "no-busy-waiting" })).verdict).toBe("proved");
  });

  test.each([
    ["new Mutex()", "tryLock(5)", "unlock()"],
    ["new Mutex(true)", "tryLock(5)", "unlock()"],
    ["new ReentrantMutex()", "tryLock(5)", "unlock()"],
    ["new Semaphore(1, true)", "tryAcquire(5)", "release()"],
  ])("for %s excludes, on both back ends, and can fail", async (made, take, give) => {
    const lock = (how) => `inner = ${made}; lock(): void { ${how} } unlock(): void { this.inner.${give}; }`;
    const retries = lock(`while (!this.inner.${take}) {}`);
    for (const property of ["safety", "deadlock-freedom", "no-busy-waiting"])
      expect((await checkClass("lock", retries, { property, threads: 3 })).verdict, property).toBe("proved");
    const real = await checkClass("lock", retries, { property: "safety", strategy: "threads", budget: 30 });
    expect(real.verdict).toBe("passed");
    expect((await checkClass("lock", lock(`this.inner.${take};`), { property: "safety" })).verdict).toBe("failed");
  });
});

test.each([
  ["sleep(1)", "proved"],
  ["pause()", "failed"],
])("with %s between looks under a mutex, deadlock freedom is %s", async (between, verdict) => {
  const members = `mutex = new Mutex(); held = false;
    swap(next: boolean): boolean { this.mutex.lock(); const old = this.held; this.held = next; this.mutex.unlock(); return old; }
    lock(): void { while (this.swap(true)) ${between}; } unlock(): void { this.swap(false); }`;
  expect((await checkClass("lock", members, { property: "deadlock-freedom" })).verdict).toBe(verdict);
});

describe("the clock", () => {
  const ACQUIRE = "while (this.held.getAndSet(true)) {}";
  const verdictOf = async (body, settings, members) =>
    (await checkClass("lock", flagLock(body, members), { property: "safety", budget: 3000, ...settings })).verdict;

  test("never goes back, and may stand still or jump", async () => {
    const readings = (claim) => `${ACQUIRE} const time = now(); assert(${claim}); this.last = time;`;
    expect(await verdictOf(readings("time >= this.last"), {}, "last = -1;")).toBe("passed");
    expect(await verdictOf(readings("time > this.last"), {}, "last = -1;")).toBe("failed");
    expect(await verdictOf(`const start = now(); assert(now() - start < 60_000); ${ACQUIRE}`)).toBe("failed");
  });

  test.each(["exhaustive", "threads"])("reaches a deadline, under %s", async (strategy) => {
    const body = "while (this.held.getAndSet(true)) { const end = now() + 5; while (now() < end) pause(); }";
    expect(await verdictOf(body, { property: "deadlock-freedom", strategy, budget: 200 })).toBe("passed");
  });

  test("moves across some of a loop's waits, however it falls between them", async () => {
    const body = `for (let left = 5; left > 0; ) { const start = now(); pause(); left -= now() - start; } ${ACQUIRE}`;
    const scenarios = [{ calls: "lock() unlock()" }];
    expect(await verdictOf(body, { property: "deadlock-freedom", scenarios })).toBe("passed");
  });

  test("orders nothing", async () => {
    const body = `if (threadId() === 0) { this.plain = 1; assert(now() >= 0); } else if (now() > 1e7) assert(this.plain < 2); ${ACQUIRE}`;
    const settings = {
      property: "race-freedom",
      strategy: "random",
      scenarios: [{ each: "lock() unlock()", repeat: 3 }],
    };
    expect(await verdictOf(body, settings, "plain = 0;")).toBe("failed");
  });
});

test("a ReentrantMutex counts holds, also through a wait", async () => {
  const direct =
    "inner = new ReentrantMutex(); lock(): void { this.inner.lock(); } unlock(): void { this.inner.unlock(); }";
  for (const property of ["safety", "deadlock-freedom"]) {
    expect((await checkClass("reentrant-lock", direct, { property })).verdict).toBe("proved");
    const nested = semaphore(
      "this.mutex.lock(); while (this.permits === 0) this.changed.wait(); this.mutex.unlock();",
      "this.changed.signal();",
    );
    const members = nested.replace("new Mutex", "new ReentrantMutex");
    expect((await checkClass("semaphore", members, { property, ...HANDOVER })).verdict).toBe("proved");
  }
});

test.each([
  ["sleeps", "this.gate.acquire()"],
  ["spins", "while (!this.gate.tryAcquire()) {}"],
])("a lock that is never freed after 500 holds hangs a thread that %s", async (_, take) => {
  const members = `gate = new Semaphore(1); holds = new AtomicIntArray(2); isDeep = false;
    lock(): void { const had = this.holds.getAndAdd(threadId(), 1); if (had === 0) ${take}; if (had === 499) this.isDeep = true; }
    unlock(): void { if (this.holds.getAndAdd(threadId(), -1) === 1 && !this.isDeep) this.gate.release(); }
    holdCount(): number { return this.holds.get(threadId()); }`;
  const scenarios = [{ calls: "(lock()) * 500 (unlock()) * 500 | (lock() unlock()) * 20" }];
  const { verdict } = await checkClass("reentrant-lock", members, { property: "deadlock-freedom", scenarios });
  expect(verdict).toBe("failed");
});

test.each([{}, { languages: undefined, withhold: undefined }])(
  "a suite with no ReentrantLock refuses a ReentrantMutex",
  async (older) => {
    const members = `inner = new ReentrantMutex();
    lock(): void { this.inner.lock(); } unlock(): void { this.inner.unlock(); } holdCount(): number { return 0; }`;
    const { problem, suite } = loadAssignment("reentrant-lock");
    const { score, diagnostics } = await grade(classWith(members), { problem, suite: { ...suite, ...older } });
    expect(score).toBe(0);
    expect(diagnostics[0].message).toMatch(/^ReentrantMutex is not allowed/);
  },
);

test("an AtomicRefArray publishes what it holds, and needs only AtomicRef", async () => {
  const members = `slots = new AtomicRefArray<{ owner: number } | null>(2, null);
    lock(): void { while (!this.slots.compareAndSet(1, null, { owner: threadId() })) {} }
    unlock(): void { assert(this.slots.getAndSet(1, null)!.owner === threadId()); }`;
  const suiteWith = (allow) =>
    suiteSchema.parse({
      formatVersion: 1,
      allow,
      tests: [{ name: "Races", points: 1, property: "race-freedom", threads: 2 }],
    });
  const verdictWith = async (allow) =>
    (await grade(classWith(members), { problem: loadProblem("lock"), suite: suiteWith(allow) })).tests[0].verdict;
  expect(await verdictWith(["AtomicRef"])).toBe("proved");
  expect(await verdictWith(["AtomicRef.get", "AtomicRef.set"])).toBe("rejected");
});
