import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, loadProblem, replayFailure } from "../../grader/index.ts";
import { checkClass, classWith, corpus, flagLock } from "./sources.ts";
import { expectStatesToAgree, explore } from "./states.ts";

const folder = (name) => join(import.meta.dirname, "../problems", name);
const solution = (name, file) => readFileSync(join(folder(name), `${file}.ts`), "utf8");
const lock = loadProblem("lock");

/** A failure must replay, and exploring its own moves must lead to it. */
async function checked(source, problem, settings) {
  const result = await check(source, problem, { budget: 100_000, ...settings });
  if (!result.trace) return result;
  const record = JSON.parse(JSON.stringify(result.trace.replay));
  expect(replayFailure(source, problem, record).message).toBe(result.message);
  expectStatesToAgree(result.trace);
  const { outcome } = explore(
    { source, problem, record },
    { keep: 0, moves: [...record.leadIn, ...(record.loop ?? [])] },
  );
  expect(outcome).toMatchObject({ status: "violation", message: result.message });
  return result;
}

const checkCase = (name, file, settings) => checked(solution(name, file), loadProblem(folder(name)), settings);

describe("order", () => {
  test.each([undefined, "pct"])("binds a priority rule that safety does not, by strategy %s", async (strategy) => {
    expect((await checkCase("priority-lock", "plain-mutex", { property: "safety" })).verdict).toBe("proved");
    const { message } = await checkCase("priority-lock", "plain-mutex", { property: "order", strategy });
    expect(message).toMatch(/returns from lock\(\d\) out of turn.*A lower priority went first\.$/);
  });

  test("speaks of the thread that was passed over as waiting, and not as inside", async () => {
    const source = solution("priority-lock", "plain-mutex");
    const { message } = await checked(source, loadProblem("priority-lock"), { property: "order" });
    expect(message).toMatch(/got the lock with priority \d while a thread with priority \d was waiting\.$/);
  });

  test.each([
    ["priority-lock", "highest-first"],
    ["barber", "first-in-first-out"],
  ])("is proved of %s/%s", async (name, file) => {
    expect((await checkCase(name, file, { property: "order", budget: 500_000 })).verdict).toBe("proved");
  });

  test("holds for a solution that polls under a spin lock of its own", async () => {
    const source = classWith(`guard = new AtomicBool(); waiting = new AtomicIntArray(3); held = new AtomicBool();
      lock(priority: number): void {
        for (let entered = false; !entered; ) {
          while (this.guard.getAndSet(true)) {}
          this.waiting.set(priority, 1);
          entered = !this.held.get();
          for (let higher = priority + 1; higher < 3; higher++) if (this.waiting.get(higher) === 1) entered = false;
          if (entered) { this.waiting.set(priority, 0); this.held.set(true); }
          this.guard.set(false);
        }
      }
      unlock(): void { this.held.set(false); }`);
    expect((await checked(source, loadProblem(folder("priority-lock")), { property: "order" })).verdict).toBe("proved");
  });

  test.each([
    "while (this.held.getAndSet(true)) { this.noise.set(1); this.noise.set(0); }",
    "for (let was = true; was; ) { this.mutex.lock(); was = this.held.getAndSet(true); this.mutex.unlock(); }",
  ])("fails a lock that ignores priority, and waits with %s", async (body) => {
    const source = classWith(flagLock(body, "noise = new AtomicInt(); mutex = new Mutex();"));
    const { message } = await checked(source, loadProblem(folder("priority-lock")), { property: "order" });
    expect(message).toContain("A lower priority went first");
  });

  test("takes no thread for waiting while the write that frees it is still buffered", async () => {
    const members = `guard = new AtomicBool(); busy = false;
      lock(): void {
        for (let entered = false; !entered; this.guard.set(false)) {
          while (this.busy) {}
          while (this.guard.getAndSet(true)) {}
          if (!this.busy) entered = this.busy = true;
        }
      }
      unlock(): void { this.busy = false; }`;
    expect((await checkClass("lock", members, { property: "order", memory: "tso" })).verdict).toBe("proved");
  });

  test("says what a call that picks the wrong waiter should have returned", async () => {
    const scenarios = [{ calls: "customer() | customer() | cut()" }];
    const { message } = await checkCase("barber", "last-in-first-out", { property: "order", scenarios });
    expect(message).toMatch(/cut\(\) → (1 .* should have returned 0|0 .* should have returned 1)\.$/);
  });

  test("asks no more than safety of a specification that has no queue, and explains its failures alike", async () => {
    const settings = { property: "order", threads: 2 };
    expect((await checked(corpus("lock-test-and-set"), lock, settings)).verdict).toBe("proved");
    const { message } = await checked(corpus("lock-check-then-set"), lock, settings);
    expect(message).toBe("Threads 0 and 1 are both inside the lock.");
  });
});

describe("fcfs", () => {
  test("takes a customer who is turned away for one who has not entered", async () => {
    expect((await checkCase("barber", "first-in-first-out", { property: "fcfs", budget: 500_000 })).verdict).toBe(
      "proved",
    );
  });

  test("sees a later customer served first, although the barber's call made the choice", async () => {
    const scenarios = [{ calls: "customer() | customer() | cut()" }];
    const { trace } = await checkCase("barber", "last-in-first-out", { property: "fcfs", scenarios });
    expect(trace.kind).toBe("overtaking");
  });

  test("lets a later call go first where the specification could not have served the earlier one", async () => {
    const specification = `import { threadId, waitUntil } from "interleave";
      export default class { asking = [false, false];
        receive(): void { this.asking[threadId()] = true; waitUntil(() => !this.asking[threadId()], "No mail"); }
        send(to: number): void { waitUntil(() => this.asking[to], "Nobody asked"); this.asking[to] = false; } }`;
    const source = classWith(`asking = new AtomicIntArray(2);
      receive(): void { this.asking.set(threadId(), 1); while (this.asking.get(threadId()) === 1) {} }
      send(to: number): void { while (!this.asking.compareAndSet(to, 1, 0)) {} }`);
    const problem = { ...lock, specification, operations: [], entering: ["receive"] };
    const scenarios = [{ calls: "receive() | receive() | send(1)", args: "" }];
    expect((await checked(source, problem, { property: "fcfs", scenarios })).verdict).toBe("proved");
  });

  test.each([
    "for (let i = 0; i < 300 && this.next.get() !== this.serving.get(); i++) {}",
    "for (let i = 0; i < 150 && this.next.get() !== this.serving.get(); i++) this.noise.set(i & 1 ? 1 : 2);",
    "while (randomInt(2) === 0) { this.noise.set(1); this.noise.set(0); }",
  ])("takes a loop that ends before the ticket is drawn for no wait: %s", async (loop) => {
    const members = `next = new AtomicInt(); serving = new AtomicInt(); noise = new AtomicInt();
      lock(): void { ${loop} const mine = this.next.getAndIncrement(); while (this.serving.get() !== mine) {} }
      unlock(): void { this.serving.incrementAndGet(); }`;
    const scenarios = [{ calls: "lock() unlock() lock() | lock()" }];
    const { verdict, message } = await checkClass("lock", members, { property: "fcfs", scenarios, budget: 3000 });
    expect(verdict, message).toMatch(/^(proved|passed)$/);
  });

  const NOISE = [
    "this.noise.set(1); this.noise.set(0);",
    "this.noise.getAndIncrement();",
    "this.noise.set(randomInt(2)); this.noise.set(2);",
  ];
  const settings = { property: "fcfs", scenarios: [{ calls: "lock() unlock() lock() | lock()" }], budget: 3000 };

  test.each(NOISE)("counts a spin that does %s as waiting", async (noise) => {
    const unfair = flagLock(`while (this.held.getAndSet(true)) { ${noise} }`, "noise = new AtomicInt();");
    expect((await checkClass("lock", unfair, settings)).trace?.kind).toBe("overtaking");
  });

  test.each(NOISE)("holds for a ticket lock whose doorway is inside a spin that does %s", async (noise) => {
    const fair = `next = new AtomicInt(); serving = new AtomicInt(); noise = new AtomicInt(); tickets = new AtomicIntArray(2);
      lock(): void {
        const me = threadId();
        for (;;) {
          ${noise}
          if (this.tickets.get(me) === 0) this.tickets.set(me, this.next.incrementAndGet());
          if (this.tickets.get(me) === this.serving.get() + 1) break;
        }
        this.tickets.set(me, 0);
      }
      unlock(): void { this.serving.incrementAndGet(); }`;
    expect((await checkClass("lock", fair, settings)).verdict).toMatch(/^(proved|passed)$/);
  });

  test("with bypass allows that many later calls, and no more", async () => {
    const scenarios = [{ calls: `${"lock() unlock() ".repeat(4)} | lock() unlock()` }];
    const withBypass = (bypass) => checked(corpus("lock-test-and-set"), lock, { property: "fcfs", scenarios, bypass });
    expect((await withBypass(3)).verdict).toBe("proved");
    expect((await withBypass(2)).message).toContain("That makes 3 later calls that entered first, and at most 2 may.");
  });
});

describe("strong fairness", () => {
  const starves = async (source, fairness, threads = 2) =>
    (await checked(source, lock, { property: "starvation-freedom", threads, fairness, budget: 5000 })).trace?.kind;
  const withMutex = (more = "") =>
    classWith(
      `mutex = new Mutex(); count = 0; lock(): void { this.mutex.lock(); ${more} } unlock(): void { this.mutex.unlock(); }`,
    );

  test.each([
    ["", 2],
    ["", 3],
    ["this.count++;", 2],
  ])("lets every thread through an unfair mutex that then does `%s`, of %i", async (more, threads) => {
    expect(await starves(withMutex(more), "weak", threads)).toBe("starvation");
    expect(await starves(withMutex(more), "strong", threads)).toBeUndefined();
  });

  test("does not help a thread that spins, and moves at the wrong moments", async () => {
    expect(await starves(corpus("lock-test-and-set"), "strong")).toBe("starvation");
  });

  test("does not help a waiter that is woken, and always finds the lock taken again", async () => {
    const barging = classWith(`mutex = new Mutex(); free = this.mutex.newCondition(); held = false;
      lock(): void { this.mutex.lock(); while (this.held) this.free.wait(); this.held = true; this.mutex.unlock(); }
      unlock(): void { this.mutex.lock(); this.held = false; this.free.signal(); this.mutex.unlock(); }`);
    const { trace } = await checked(barging, lock, { property: "starvation-freedom", threads: 2, fairness: "strong" });
    expect(trace.kind).toBe("starvation");
    expect(trace.steps.slice(trace.loopStart).map(({ thread }) => thread)).toContain(trace.victim);
  });
});

test.each([
  [{ property: "safety", bypass: 1 }, "bypass applies to fcfs, not to safety."],
  [
    { property: "fcfs", fairness: "strong" },
    "fairness applies to deadlock-freedom and starvation-freedom, not to fcfs.",
  ],
])("%j is refused", async (settings, message) => {
  await expect(check(corpus("lock-ticket"), lock, settings)).rejects.toThrow(message);
});
