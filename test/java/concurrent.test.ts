import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { programsIn, testSameAsJvm } from "./same-as-jvm.ts";

skipWithoutJdk();
testSameAsJvm(programsIn(join(import.meta.dirname, "concurrent")));

const IMPORTS = [
  "java.util",
  "java.util.concurrent",
  "java.util.concurrent.atomic",
  "java.util.concurrent.locks",
  "interleave",
];

function checkJava(problem, members, settings) {
  const text = `${IMPORTS.map((name) => `import ${name}.*;`).join("")} public class Solution { ${members} }`;
  return check(sourceOf([{ name: "Solution.java", text }]), loadProblem(problem), {
    threads: 2,
    budget: 20_000,
    ...settings,
  });
}

async function expectVerdicts(problem, members, verdicts, settings = {}) {
  for (const [name, verdict] of Object.entries(verdicts)) {
    const how = name === "threads" ? { property: "safety", strategy: name, budget: 30 } : { property: name };
    const result = await checkJava(problem, members, { ...settings, ...how });
    expect(result.verdict, `${name}: ${result.message}`).toBe(verdict);
  }
}

const RIGHT = {
  safety: "proved",
  "deadlock-freedom": "proved",
  "race-freedom": "proved",
  "no-busy-waiting": "proved",
  threads: "passed",
};
const HANDOVER = { scenarios: [{ calls: "acquire() | acquire() | release() release()", args: "0" }] };
const lock = (fields, take, give) => `${fields} int inside;
  public void lock() throws Exception { ${take} inside = 1; } public void unlock() throws Exception { inside = 0; ${give} }`;

describe("among threads", () => {
  test.each([
    ["Lock l = new ReentrantLock();", "l.lockInterruptibly();", "l.unlock();"],
    ["Lock l = new ReentrantLock(true);", "while (!l.tryLock(1, TimeUnit.SECONDS)) {}", "l.unlock();"],
    ["Lock l = new ReentrantReadWriteLock(true).writeLock();", "l.lock();", "l.unlock();"],
    ["Semaphore s = new Semaphore(3, true);", "s.acquire(2);", "s.release(2);"],
    ["BinarySemaphore s = new BinarySemaphore(true);", "s.acquire();", "s.release();"],
    ["BlockingQueue<Integer> q = new ArrayBlockingQueue<>(1);", "q.put(1);", "q.take();"],
  ])("%s is a lock", (...parts) => expectVerdicts("lock", lock(...parts), RIGHT));

  test.each([
    [true, "proved"],
    [false, "failed"],
  ])("a lock that is fair (%s) is first come, first served", (isFair, fcfs) =>
    expectVerdicts(
      "lock",
      lock(`Lock l = new ReentrantLock(${isFair});`, "l.lock();", "l.unlock();"),
      { fcfs },
      { threads: 3 },
    ),
  );

  const monitor = (wait, wake) => `int permits;
    public synchronized void acquire() throws Exception { ${wait} permits--; }
    public synchronized void release() { permits++; ${wake} }`;

  test("a timed wait sleeps, but without a signal it polls", async () => {
    await expectVerdicts("semaphore", monitor("while (permits == 0) wait(100);", "notify();"), RIGHT, HANDOVER);
    await expectVerdicts(
      "semaphore",
      monitor("while (permits == 0) wait(100);", ""),
      { ...RIGHT, "no-busy-waiting": "failed" },
      HANDOVER,
    );
    await expectVerdicts(
      "semaphore",
      monitor("while (permits == 0) wait(0);", ""),
      { "deadlock-freedom": "failed" },
      HANDOVER,
    );
  });

  test.each([
    ["Thread.sleep(1);", "proved"],
    ["Thread.yield();", "proved"],
    ["", "failed"],
  ])("with '%s' between looks under a monitor, deadlock freedom is %s", (between, verdict) => {
    const fields =
      "boolean held; synchronized boolean swap(boolean next) { boolean old = held; held = next; return old; }";
    const members = lock(fields, `while (swap(true)) { ${between} }`, "swap(false);");
    return expectVerdicts("lock", members, { "deadlock-freedom": verdict, "no-busy-waiting": "failed" });
  });

  test("a sleep in each call does not make a lock fair", () =>
    expectVerdicts("lock", lock("Lock l = new ReentrantLock();", "Thread.sleep(1); l.lock();", "l.unlock();"), {
      "starvation-freedom": "failed",
    }));

  test("a thread that spins on a ConcurrentHashMap keeps no other out of it", () => {
    const fields = "Map<Integer, Integer> map = new ConcurrentHashMap<>();";
    const members = lock(fields, "while (map.putIfAbsent(0, 0) != null) {}", "map.remove(0);");
    return expectVerdicts("lock", members, { ...RIGHT, "no-busy-waiting": "failed" });
  });

  test("a weak compare-and-set may fail for no reason, but not for ever", async () => {
    const swap = "held.weakCompareAndSetVolatile(false, true)";
    const withTake = (take) => lock("AtomicBoolean held = new AtomicBoolean();", take, "held.set(false);");
    await expectVerdicts("lock", withTake(`while (!${swap}) {}`), { ...RIGHT, "no-busy-waiting": "failed" });
    const alone = { threads: 1, scenarios: [{ calls: "lock() unlock()" }] };
    await expectVerdicts("lock", withTake(`assert ${swap};`), { safety: "failed" }, alone);
  });

  test.each([
    ["ReentrantLock l = new ReentrantLock(%s);", "l.lock();", "l.unlock();"],
    ["Semaphore l = new Semaphore(1, %s);", "l.acquire();", "l.release();"],
  ])("the length of a queue is exact only when fair: %s", async (field, take, give) => {
    const claiming = (isFair, claim) => lock(field.replace("%s", isFair), `${take} assert ${claim};`, give);
    const oneCaller = { scenarios: [{ calls: "lock() unlock() |" }] };
    await expectVerdicts("lock", claiming(true, "!l.hasQueuedThreads()"), { safety: "proved" }, oneCaller);
    await expectVerdicts("lock", claiming(true, "!l.hasQueuedThreads()"), { safety: "failed" });
    await expectVerdicts("lock", claiming(false, "!l.hasQueuedThreads()"), { safety: "failed" }, oneCaller);
    await expectVerdicts("lock", claiming(false, "l.getQueueLength() < 2"), { safety: "proved" });
  });

  const parking = (park, wake) =>
    lock(
      "AtomicBoolean held = new AtomicBoolean(); Queue<Thread> parked = new ConcurrentLinkedQueue<>();",
      `Thread self = Thread.currentThread(); parked.add(self);
       while (parked.peek() != self || held.getAndSet(true)) { ${park} } parked.remove();`,
      `held.set(false); Thread next = parked.peek(); ${wake}`,
    );

  test("a parked thread is woken by its permit or an interrupt, and by nothing that can be relied on", async () => {
    await expectVerdicts("lock", parking("LockSupport.park();", "LockSupport.unpark(next);"), RIGHT);
    await expectVerdicts(
      "lock",
      parking("LockSupport.park(); Thread.interrupted();", "if (next != null) next.interrupt();"),
      RIGHT,
    );
    await expectVerdicts("lock", parking("LockSupport.park();", ""), { "deadlock-freedom": "failed" });
    await expectVerdicts("lock", parking("LockSupport.parkNanos(9);", ""), {
      "deadlock-freedom": "proved",
      "no-busy-waiting": "failed",
    });
  });

  test("an interrupt ends a wait on a monitor", () => {
    const members = `int permits; List<Thread> waiting = new ArrayList<>();
      public synchronized void acquire() {
        waiting.add(Thread.currentThread());
        while (permits == 0) try { wait(); } catch (InterruptedException e) {}
        waiting.remove(Thread.currentThread()); permits--;
      }
      public synchronized void release() { permits++; for (Thread thread : waiting) thread.interrupt(); }`;
    return expectVerdicts("semaphore", members, RIGHT, HANDOVER);
  });

  test("an interrupt ends a loop that only sleeps", () => {
    const members = `Thread first;
      public void await() {
        synchronized (this) {
          if (first != null) { first.interrupt(); first = null; return; }
          first = Thread.currentThread();
        }
        try { while (true) Thread.sleep(1000); } catch (InterruptedException e) {}
      }`;
    return expectVerdicts("barrier", members, { ...RIGHT, "no-busy-waiting": "failed" });
  });

  test("a CyclicBarrier is one", () =>
    expectVerdicts(
      "barrier",
      "CyclicBarrier b; Solution(int n) { b = new CyclicBarrier(n); } void await() throws Exception { b.await(); }",
      RIGHT,
    ));

  test("time stamps may be equal", () => {
    const stamps = "synchronized (this) { long now = System.nanoTime(); assert now > last; last = now; }";
    return expectVerdicts(
      "lock",
      lock("long last = -1; Lock l = new ReentrantLock();", `${stamps} l.lock();`, "l.unlock();"),
      { safety: "failed" },
    );
  });
});
