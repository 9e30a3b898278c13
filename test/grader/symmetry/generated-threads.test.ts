import fc from "fast-check";
import { expect, test } from "vitest";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { expectVariety, plainly, SCALE, SEED, symmetrically } from "./compare.ts";

const MEMBERS = `
  flag = new AtomicBool(); owner = new AtomicInt(-1); count = new AtomicInt(0); tail = new AtomicRef<Node | null>(null);
  mine = new ThreadLocal(() => new Node(0)); mutex = new Mutex(); ready = this.mutex.newCondition(); fair = new Mutex(true);
  permits = new Semaphore(1); plain = 0; busy = false; cells = new AtomicIntArray(4);`;
const HEAD = `
  import { assert, AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, fence, Mutex, randomInt, Semaphore, ThreadLocal, threadId } from "interleave";
  class Node { next: Node | null = null; waits = new AtomicBool(); constructor(public value: number) {} }`;
const CLH =
  "const node = new Node(0); node.waits.set(true); this.mine.set(node); const last = this.tail.getAndSet(node);";
const monitor = (loop, signal) => [
  `this.mutex.lock(); ${loop} (this.busy) this.ready.wait(); this.busy = true; this.mutex.unlock();`,
  `this.mutex.lock(); this.busy = false; ${signal} this.mutex.unlock();`,
];

// Ways in and out of a lock. Some are right, some are unfair, and some go wrong only with a third thread.
const LOCKS = [
  ["", ""],
  ["while (this.flag.getAndSet(true)) {}", "this.flag.set(false);"],
  ["while (this.flag.get()) {} this.flag.set(true);", "this.flag.set(false);"],
  ["while (!this.owner.compareAndSet(-1, threadId())) {}", "assert(this.owner.getAndSet(-1) === threadId());"],
  ["while (!this.count.compareAndSet(0, threadId() + 1)) {}", "this.count.compareAndSet(threadId() + 1, 0);"],
  ["while (this.count.incrementAndGet() !== 1) this.count.getAndDecrement();", "this.count.getAndDecrement();"],
  ["while (this.count.incrementAndGet() === 2) this.count.getAndDecrement();", "this.count.getAndDecrement();"],
  [`{ ${CLH} while (last?.waits.get()) {} }`, "this.mine.get().waits.set(false);"],
  ["this.mutex.lock();", "this.mutex.unlock();"],
  ["this.fair.lock();", "this.fair.unlock();"],
  ["while (!this.mutex.tryLock(1)) {}", "this.mutex.unlock();"],
  ["this.permits.acquire();", "this.permits.release();"],
  monitor("while", "this.ready.signal();"),
  monitor("while", "this.ready.signalAll();"),
  monitor("if", "this.ready.signal();"),
  monitor("while", "if (randomInt(2) === 0) this.ready.signal();"),
  ["while (!this.count.compareAndSet(0, 1)) this.count.wait(1);", "this.count.set(0); this.count.notify();"],
];
const FAIR_NOISE = [
  "",
  "",
  "",
  "",
  "this.plain = threadId() + 1;",
  "this.plain = threadId() + 1; if (this.plain !== threadId() + 1) this.plain = 0;",
  "this.plain = threadId() + 1; fence(); while (this.plain !== threadId() + 1) {}",
  "this.mine.get().value = threadId();",
  "assert(threadId() >= 0 && threadId() !== 7);",
];
// Each of these tells one thread from the others, and most then do harm in that thread alone.
const UNFAIR_NOISE = [
  "if (threadId() === 0) return undefined as never;",
  "while (threadId() === 2) this.flag.get();",
  "if (threadId() % 2) this.flag.set(false);",
  "if (threadId()) this.plain = 1;",
  "assert(!threadId() || this.plain !== 9);",
  "if (this.owner.getAndSet(threadId()) > threadId()) this.plain = 1;",
  "this.owner.compareAndSet(1, -1);",
  "this.cells.set(threadId(), 1); assert(this.cells.get(1) === 0 || this.cells.get(0) === 0);",
  "assert([1, 1, 0, 1][threadId()] === 1);",
  "assert(`${threadId()}` !== '1');",
  "assert([threadId()].join() !== '2');",
  "assert(!new Set([2]).has(threadId()));",
  "assert(Math.max(threadId(), 1) === 1);",
  "switch (threadId()) { case 1: this.flag.set(true); }",
  "while (this.mine.get().value !== 5 && this.flag.getAndSet(false)) {}",
];

const parts = (noises) => fc.tuple(fc.constantFrom(...LOCKS), fc.constantFrom(...noises), fc.constantFrom(...noises));
const lockOf = ([[enter, leave], first, second], setUp = "") => `${HEAD}
  export default class Lock { ${MEMBERS}
    constructor() { ${setUp} }
    lock(): void { ${enter} ${first} }
    unlock(): void { ${second} ${leave} }
  }`;

const LOOPS = [
  "deadlock-freedom",
  "starvation-freedom",
  "lock-freedom",
  "wait-freedom",
  "obstruction-freedom",
  "no-busy-waiting",
];
const CHECKS = ["sc", "tso"].flatMap((memory) => [
  ...["safety", "race-freedom", ...LOOPS].map((property) => ({ property, memory })),
  ...LOOPS.slice(0, 2).map((property) => ({ property, memory, fairness: "strong" })),
]);
const ROUND = "lock() unlock()";
const LOCK_SCENARIOS = [
  { each: ROUND, threads: 3, forever: true },
  { each: ROUND, threads: 3, forever: true },
  { each: ROUND, threads: 4 },
  { calls: `${ROUND} ${ROUND} | ${ROUND} | ${ROUND} | ${ROUND}` },
];

/** Gives what it has seen decided. If the code is `alike`, the search with symmetry may not give up. */
function compare(source, problem, scenario, checks, alike) {
  const image = new Image(compile(source));
  return checks.flatMap((check) => {
    const settings = { ...check, scenarios: [scenario] };
    const expected = plainly(image, problem, settings).verdict;
    if (expected === "unknown") return [];
    const { verdict } = symmetrically(image, problem, settings);
    // A run that is not linearizable is a gap for liveness, which stops this search before a loop is found.
    // So does a time-out, for `no-busy-waiting`.
    const timesOut = check.property === "no-busy-waiting" && source.includes("tryLock(1)");
    const mayGiveUp =
      !alike || timesOut || (expected === "fails" && LOOPS.slice(0, 2).includes(check.property) && !isSafe());
    if (verdict === "unknown" && mayGiveUp) return [];
    expect(verdict, JSON.stringify(settings)).toBe(expected);
    return [`${JSON.stringify(check)} ${verdict}`];

    function isSafe() {
      return (
        plainly(image, problem, { property: "safety", memory: check.memory, scenarios: [scenario] }).verdict === "holds"
      );
    }
  });
}

test(
  "generated locks on three and four threads get the plain search's verdicts",
  () => {
    const seen = [];
    const checks = fc.shuffledSubarray(CHECKS, { minLength: 3, maxLength: 3 });
    const property = fc.property(
      parts(FAIR_NOISE),
      fc.constantFrom(...LOCK_SCENARIOS),
      checks,
      (chosen, scenario, some) => {
        for (const outcome of compare(lockOf(chosen), "lock", scenario, some, true)) seen.push(outcome);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 20 * SCALE, endOnFailure: true });
    expectVariety(seen, 25);
  },
  120_000 * SCALE,
);

test.each(UNFAIR_NOISE)("code that tells threads apart gets no false proof: %s", (noise) => {
  const checks = ["safety", "starvation-freedom"].map((property) => ({ property }));
  const setUp = noise.includes("mine") ? "this.mine.get().value = 5;" : "";
  const source = lockOf([LOCKS[noise.includes("compareAndSet") ? 3 : 9], noise, ""], setUp);
  const image = new Image(compile(source));
  for (const check of checks)
    expect(symmetrically(image, "lock", { ...check, scenarios: [LOCK_SCENARIOS[0]] }).verdict).toBe("unknown");
});

const STACKS = [
  [
    "const node = new Node(value); do node.next = this.tail.get(); while (!this.tail.compareAndSet(node.next, node));",
    "for (;;) { const top = this.tail.get(); if (!top || this.tail.compareAndSet(top, top.next)) { result = top?.value; break; } }",
  ],
  [
    "const node = new Node(value); node.next = this.tail.get(); this.tail.set(node);",
    "const top = this.tail.get(); result = top?.value; if (top) this.tail.set(top.next);",
  ],
  [
    "const node = new Node(value); for (let i = 0; ; i++) { node.next = this.tail.get(); if (this.tail.compareAndSet(node.next, node) || i === 1) break; }",
    "for (;;) { const top = this.tail.get(); if (!top || this.tail.compareAndSet(top, top.next)) { result = top?.value; break; } }",
  ],
  ["this.items.push(value);", "result = this.items.pop();"],
  ["this.items.push(value);", "result = this.items.shift();"],
];
const FAIR_USES = [
  "",
  "",
  "this.plain = value;",
  "if (!value || value < 0) return;",
  "value = value * 2 / 2;",
  "if (value === this.plain) return; this.plain = value;",
];
const UNFAIR_USES = [
  "if (value === 2) return;",
  "if (value > this.plain) this.plain = value; else return;",
  "value = Math.min(value, 2);",
  "value = 1;",
];
const STACK_SCENARIOS = [
  "push(1) pop() | push(2) pop() | push(3) pop()",
  "push(1) | push(2) | push(3) | pop() pop()",
  "push(1) push(2) | push(3) push(4) | pop() | pop()",
  "push(1) pop() | push(2) pop() | push(1) pop()",
];

test(
  "generated stacks, whose threads push values of their own, get the plain search's verdicts",
  () => {
    const seen = [];
    const checks = [
      { property: "safety" },
      { property: "safety", memory: "tso" },
      { property: "race-freedom" },
      { property: "deadlock-freedom" },
    ];
    const choices = [
      STACKS,
      [0, 1, 8, 9].map((index) => LOCKS[index]),
      [...FAIR_USES, ...UNFAIR_USES],
      STACK_SCENARIOS,
    ];
    const property = fc.property(
      fc.tuple(...choices.map((list) => fc.constantFrom(...list))),
      ([[push, pop], [enter, leave], use, calls]) => {
        const source = `${HEAD}
      export default class Stack { ${MEMBERS} items: number[] = [];
        push(value: number): void { ${use} ${enter} ${push} ${leave} }
        pop(): number | undefined { let result: number | undefined; ${enter} ${pop} ${leave} return result; }
      }`;
        for (const outcome of compare(source, "stack", { calls }, checks, FAIR_USES.includes(use))) seen.push(outcome);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 10 * SCALE, endOnFailure: true });
    expectVariety(seen, 6);
  },
  120_000 * SCALE,
);
