// Programs and drivers whose failures the tests of traces read.

/** The body's first line is line 2. */
export const programWith = (body) =>
  `import { assert, AtomicInt, Channel, HoareMonitor, Mutex, Semaphore, spawn } from "interleave"; export default function main(): void {\n${body}\n}`;

export const lostUpdateAmong = (threads) =>
  programWith(`const gate = new Semaphore(0); let count = 0;
const tasks = Array.from({ length: ${threads} }, () => spawn(() => { gate.acquire(); count++; }));
gate.release(${threads});
for (const task of tasks) task.join();
assert(count === ${threads});`);

export const sleepers = (threads) =>
  programWith(`const gate = new Semaphore(0);
const tasks = Array.from({ length: ${threads} }, () => spawn(() => gate.acquire()));
for (const task of tasks) task.join();`);

export const philosophers = (threads) =>
  programWith(`const forks = Array.from({ length: ${threads} }, () => new Mutex());
const [seated, go] = [new Semaphore(0), new Semaphore(0)];
const tasks = forks.map((fork, seat) => spawn(() => {
  fork.lock(); seated.release(); go.acquire();
  forks[(seat + 1) % forks.length].lock();
}));
forks.forEach(() => seated.acquire()); go.release(${threads});
for (const task of tasks) task.join();`);

/** Each has a pool that loses a job when two are handed in at once. Every name that only the driver has holds `secret`. */
export const POOLS = {
  typescript: {
    solution: {
      name: "solution.ts",
      text: `import { Semaphore, spawn, type Task } from "interleave";
export interface Job { run(): void }
let made = 0;
export default class Pool {
  private tasks: Task<void>[] = [];
  private last: Job | undefined;
  constructor(readonly size: number) { made++; }
  submit(job: Job): number {
    console.log("submitting");
    this.last = job;
    const task = spawn(() => this.last!.run());
    this.tasks = [...this.tasks, task];
    return this.size;
  }
  close(): void { for (const task of this.tasks) task.join(); }
  hang(): void { new Semaphore(0).acquire(); }
  refuse(): void { this.last = undefined; throw new Error("refused"); }
}`,
    },
    driver: (ending = `assert(secretSum.get() === 3, "each job must run once");`) => ({
      name: "secret-driver.ts",
      text: `import { assert, AtomicInt, Semaphore, spawn } from "interleave";
import Pool from "./solution";
const secretSum = new AtomicInt(0);
let secretPlain = 0;
class SecretError extends Error {}
class SecretJob { constructor(readonly secretPart: number) {} run(): void { secretSum.getAndAdd(this.secretPart); } }
export default function secretMain(): void {
  const secretPool = new Pool(2);
  const secretGate = { secretInner: new Semaphore(0) };
  console.log("secret output");
  secretPool.submit(new SecretJob(1));
  secretPool.submit(new SecretJob(2));
  secretPool.close();
  try { secretPool.refuse(); } catch {}
  ${ending}
}`,
    }),
  },
  java: {
    solution: {
      name: "Pool.java",
      text: `import java.util.*;
public class Pool implements java.util.function.Consumer<Runnable> {
  private final List<Thread> threads = new ArrayList<>();
  private volatile Runnable last;
  public Pool(int size) {}
  public String toString() { return String.valueOf(threads.size()); }
  public void accept(Runnable job) {
    System.out.println("submitting");
    last = job;
    Thread thread = new Thread(() -> last.run());
    threads.add(thread);
    thread.start();
  }
  public void close() throws InterruptedException { for (Thread thread : threads) thread.join(); }
}`,
    },
    driver: (ending = `assert secretSum.get() == 3 : "each job must run once";`) => ({
      name: "SecretDriver.java",
      text: `import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.function.*;
public class SecretDriver {
  static final AtomicInteger secretSum = new AtomicInteger();
  static class SecretJob implements Runnable {
    final int secretPart;
    SecretJob(int secretPart) { this.secretPart = secretPart; }
    public void run() { secretSum.addAndGet(secretPart); }
  }
  public static void main(String[] secretArgs) throws Exception {
    Pool secretPool = new Pool(2);
    Consumer<Runnable> secretFace = secretPool;
    System.out.println("secret output");
    System.out.printf("secret %s%n", secretPool);
    secretFace.accept(new SecretJob(1));
    secretPool.accept(new Runnable() { public void run() { secretSum.addAndGet(2); } });
    secretPool.close();
    ${ending}
  }
}`,
    }),
  },
};
