import fc from "fast-check";
import { expect, test } from "vitest";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { expectVariety, plainly, SCALE, SEED, symmetrically } from "./compare.ts";

// Ticket locks. `W(x)` is `x` itself, or else `x` modulo 8, which three threads cannot tell from that and which has few
// enough states for the plain search.
const TAKES = [
  "do ticket = this.next.get(); while (!this.next.compareAndSet(ticket, W(ticket + 1)));",
  "this.mutex.lock(); ticket = this.next.get(); this.next.set(W(ticket + 1)); this.mutex.unlock();",
  "this.fair.lock(); ticket = this.issued; this.issued = W(1 + ticket); this.fair.unlock();",
  "ticket = this.next.get(); this.next.set(W(ticket + 1));",
];
const WAITS = [
  ["while (this.serving.get() !== ticket) {}", "this.serving.set(W(this.serving.get() + 1));"],
  ["while (W(ticket - this.serving.get()) > 0) {}", "this.serving.set(W(this.serving.get() + 1));"],
  ["while (W(ticket - this.serving.get()) === 1) {}", "this.serving.set(W(this.serving.get() + 1));"],
  [
    "for (let seen; (seen = this.serving.get()) !== ticket;) this.serving.wait(seen);",
    "this.serving.set(W(this.serving.get() + 1)); this.serving.notifyAll();",
  ],
  [
    "for (let seen; (seen = this.serving.get()) !== ticket;) this.serving.wait(seen);",
    "this.serving.set(W(this.serving.get() + 1)); this.serving.notify();",
  ],
  ["while (this.serving.get() !== ticket) {} this.held = ticket;", "this.serving.set(W(this.held + 1));"],
  [
    "const slot = ticket % 4; while (!this.slots.get(slot)) {} this.slots.set(slot, 0); this.slot = slot;",
    "this.slots.set((this.slot + 1) % 4, 1);",
  ],
  [
    "const slot = ticket % 2; while (!this.slots.get(slot)) {} this.slots.set(slot, 0); this.slot = slot;",
    "this.slots.set((this.slot + 1) % 2, 1);",
  ],
];

function lockOf(take, [wait, leave], wraps) {
  return new Image(
    compile(`
    import { AtomicInt, AtomicIntArray, Mutex } from "interleave";
    const W = (x: number): number => ${wraps ? "(x + 8) % 8" : "x"};
    export default class Lock {
      next = new AtomicInt(0); serving = new AtomicInt(0); issued = 0; held = 0; slot = 0;
      slots = new AtomicIntArray(4); mutex = new Mutex(); fair = new Mutex(true);
      constructor() { this.slots.set(0, 1); }
      lock(): void { let ticket: number; ${take} ${wait} }
      unlock(): void { ${leave} }
    }`),
  );
}

const FOREVER = [{ each: "lock() unlock()", threads: 3, forever: true }];
const PROPERTIES = [
  "race-freedom",
  "deadlock-freedom",
  "starvation-freedom",
  "lock-freedom",
  "wait-freedom",
  "obstruction-freedom",
  "no-busy-waiting",
];

test(
  "generated ticket locks get the verdicts of twins whose tickets wrap",
  () => {
    const seen = [];
    const choices = [TAKES, WAITS, ["sc", "tso"], PROPERTIES].map((list) => fc.constantFrom(...list));
    const property = fc.property(...choices, (take, wait, memory, other) => {
      const [growing, wrapping] = [false, true].map((wraps) => lockOf(take, wait, wraps));
      let isSafe = true;
      for (const name of ["safety", other]) {
        const settings = { property: name, memory, scenarios: FOREVER };
        const expected = plainly(wrapping, "lock", settings, { budget: 60_000 }).verdict;
        if (expected === "unknown") return;
        if (name === "safety") isSafe = expected === "holds";
        const { verdict, merges } = symmetrically(growing, "lock", settings);
        // Once a lock is unsafe its tickets drift apart, and the twins are no longer alike.
        if (!isSafe && (name !== "safety" || verdict === "unknown")) continue;
        // A thread that is held before its compare-and-set keeps a count that falls ever further behind.
        if (take === TAKES[0] && verdict === "unknown") continue;
        expect(verdict, name).toBe(expected);
        if (verdict === "holds") expect(merges).toContain("shifted-counters");
        seen.push(`${name} ${memory} ${verdict}`);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 6 * SCALE, endOnFailure: true });
    expectVariety(seen, 6);
  },
  120_000 * SCALE,
);

test("a ticket lock that loses wake-ups is still proved safe", () => {
  const image = lockOf("ticket = this.next.getAndIncrement();", WAITS[4], false);
  expect(symmetrically(image, "lock", { property: "safety", scenarios: FOREVER }).verdict).toBe("holds");
});

// Each breaks the lock, but only after more rounds than any search makes.
test.each([
  "if (ticket === 100000) return;",
  "if (ticket > 100000) return;",
  "if (!(ticket - 100000)) return;",
  "if (ticket % 1000 === 999) return;",
  "if (ticket * 2 === 200000) return;",
  "if (ticket + ticket === 200000) return;",
  "if (100000 - ticket === 0) return;",
  "ticket &= 0xffff;",
  "ticket |= 0;",
  "ticket = Math.fround(ticket);",
  "if (`${ticket}`.length > 5) return;",
  "if ([ticket].join().length > 5) return;",
  "if ([100000].includes(ticket)) return;",
  "this.next.compareAndSet(100000, 0);",
])("code that depends on a ticket's size is not proved: %s", (use) => {
  const image = lockOf(`ticket = this.next.getAndIncrement(); ${use}`, WAITS[0], false);
  expect(symmetrically(image, "lock", { property: "safety", scenarios: FOREVER }).verdict).toBe("unknown");
});
