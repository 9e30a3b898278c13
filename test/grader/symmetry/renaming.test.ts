// Small cases, each of which goes wrong if one part of a renaming is left out.
import { expect, test } from "vitest";
import { Image } from "../../../grader/runtime/image.ts";
import { alikeThreads } from "../../../grader/search/symmetry/alike-threads.ts";
import { searchExhaustively } from "../../../grader/strategies/exhaustive.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { ask, plainly, symmetrically } from "./compare.ts";

const imageOf = (methods) =>
  new Image(
    compile(`
    import { assert, AtomicBool, AtomicInt, Mutex, ThreadLocal, threadId } from "interleave";
    export default class Solution {
      held = new AtomicBool(); count = new AtomicInt(); mutex = new Mutex(); ready = this.mutex.newCondition();
      fair = new Mutex(true); mine = new ThreadLocal(() => -1); plain = -1; busy = false; items: number[] = [];
      ${methods}
    }`),
  );
const lockOf = (enter, leave) => imageOf(`lock(): void { ${enter} } unlock(): void { ${leave} }`);
const rounds = (threads, forever) => [{ each: "lock() unlock()", threads, forever }];

function expectBoth(verdict, ...question) {
  expect([plainly(...question).verdict, symmetrically(...question).verdict]).toEqual([verdict, verdict]);
}

const SLOW_SPIN = [
  "while (this.held.getAndSet(true)) { this.count.get(); this.count.get(); this.count.get(); }",
  "this.held.set(false);",
];
const FAIR_MUTEX = ["this.fair.lock();", "this.fair.unlock();"];

test.each(["weak", "strong"])("a holder that only changes its name is still owed a move: %s fairness", (fairness) => {
  const settings = { property: "deadlock-freedom", fairness, scenarios: rounds(3, true) };
  expectBoth("holds", lockOf(...SLOW_SPIN), "lock", settings);
});

test.each(["weak", "strong"])(
  "a livelock in which threads take each other's places is found: %s fairness",
  (fairness) => {
    const image = lockOf("for (;;) { this.fair.lock(); this.fair.unlock(); }", "");
    expectBoth("fails", image, "lock", { property: "deadlock-freedom", fairness, scenarios: rounds(3, false) });
  },
);

test("a loop is not repeated just to bring back the names of threads that are in the same state", () => {
  const image = lockOf("for (;;) { this.count.get(); this.count.get(); this.count.get(); this.count.get(); }", "");
  const { witness } = symmetrically(image, "lock", { property: "deadlock-freedom", scenarios: rounds(5, false) });
  expect(witness.loop).toHaveLength(5 * 4);
});

// The latest writer would return if it moved, so whoever has that name never moves in the loop. Yet each thread does.
test.each([
  ["weak", 2],
  ["weak", 3],
  ["strong", 2],
  ["strong", 3],
])("a loop can be fair to every thread but not to every name: %s fairness, %i threads", (fairness, threads) => {
  const image = imageOf(`
    increment(): void { do this.count.set(threadId()); while (this.count.get() !== threadId()); }
    get(): number { return 0; }`);
  const scenarios = [{ each: "increment()", threads }];
  expectBoth("fails", image, "counter", { property: "deadlock-freedom", fairness, scenarios });
});

test.each([
  ["holds", FAIR_MUTEX],
  ["fails", SLOW_SPIN],
  ["fails", ["this.mutex.lock();", "this.mutex.unlock();"]],
])("starvation is judged of a thread that keeps its name: it %s for %s", (verdict, lock) => {
  expectBoth(verdict, lockOf(...lock), "lock", { property: "starvation-freedom", scenarios: rounds(3, true) });
});

test.each([
  ["holds", "pop"],
  ["fails", "shift"],
])("a history is renamed with its values: safety %s for a stack that removes with %s", (verdict, remove) => {
  const image = imageOf(`
    push(value: number): void { this.mutex.lock(); this.items.push(value); this.mutex.unlock(); }
    pop(): number | undefined { this.mutex.lock(); const top = this.items.${remove}(); this.mutex.unlock(); return top; }`);
  expectBoth(verdict, image, "stack", { property: "safety", scenarios: [{ each: "push(i) pop()", threads: 3 }] });
});

test("thread-local values and store buffers go with their thread", () => {
  const image = lockOf(
    `this.mine.set(threadId()); ${SLOW_SPIN[0]} this.plain = threadId();`,
    `assert(this.mine.get() === threadId() && this.plain === threadId()); ${SLOW_SPIN[1]}`,
  );
  expectBoth("holds", image, "lock", { property: "safety", memory: "tso", scenarios: rounds(3, false) });
});

test.each([1, 2, 3])("a failure replays with the sleeper that signal() chose: number %i of three", (chosen) => {
  const image = lockOf(
    `this.mutex.lock();
    const place = this.count.incrementAndGet();
    if (place === 4) { this.busy = true; this.ready.signal(); this.mutex.unlock(); for (;;) this.held.get(); }
    this.ready.wait();
    assert(!this.busy || place !== ${chosen});
    this.mutex.unlock();
    for (;;) this.held.get();`,
    "",
  );
  expectBoth("fails", image, "lock", { property: "safety", scenarios: rounds(4, false) });
});

test("who has timed out is not renamed, so no-busy-waiting is then left to the plain search", () => {
  const image = lockOf(
    "this.mutex.lock(); while (this.busy) this.ready.wait(1); this.busy = true; this.mutex.unlock();",
    "this.mutex.lock(); this.busy = false; this.ready.signalAll(); this.mutex.unlock();",
  );
  const settings = { property: "no-busy-waiting", scenarios: rounds(3, false) };
  expect(symmetrically(image, "lock", settings).verdict).toBe("unknown");
});

test("renaming is paid for from the budget", () => {
  const question = [lockOf(...SLOW_SPIN), "lock", { property: "safety", scenarios: rounds(8, false) }];
  const { states } = symmetrically(...question, 500_000);
  expect(states).toBeGreaterThan(1000);
  expect(symmetrically(...question, 2 * states + 1).verdict).toBe("unknown");
});

test("memory that only the attempt writes stays frozen for the plain search, unless the attempt decides", () => {
  const search = (limit, threads, forever) => {
    const enter = `if (this.count.incrementAndGet() === ${limit}) this.plain = 1; this.fair.lock();`;
    const settings = { property: "safety", scenarios: rounds(threads, forever) };
    const { known, gaps } = searchExhaustively(ask(lockOf(enter, FAIR_MUTEX[1]), "lock", settings), { budget: 3000 });
    return { thawed: known.thawed.length, gaps };
  };
  expect(search(50, 4, true)).toEqual({ thawed: 0, gaps: ["budget"] });
  expect(search(8, 8, false)).toEqual({ thawed: 1, gaps: [] });
});

test("0 is nobody's own value if another thread passes -0", () => {
  const threads = [0, 1, 2].map((value) => [{ method: "push", args: [value] }]);
  expect(alikeThreads([...threads, [{ method: "push", args: [-0] }]], true).ownValues.flat()).toEqual([1, 2]);
});
