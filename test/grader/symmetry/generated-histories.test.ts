import fc from "fast-check";
import { expect, test } from "vitest";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { plainly, SCALE, SEED } from "./compare.ts";

// Registers that answer from a copy, which is brought up to date in one way or another. Whether one is linearizable
// often depends on just when a call began or ended, which is what tells a strict history from a lax one.
const STEPS = ["", "this.noise.get();", "this.copy.set(this.value.get());", "this.noise.getAndSet(1);"];
const READS = [
  "this.value.get()",
  "this.value.get()",
  "this.copy.get()",
  "this.noise.get() ? this.copy.get() : this.value.get()",
];
const CALLS = ["read()", "write(1)", "write(2)", "cas(1, 2)", "cas(null, 1)"];

test(
  "on generated registers, leaving out laxer histories changes neither a verdict nor the length of a failure",
  () => {
    const [step, call] = [fc.constantFrom(...STEPS), fc.constantFrom(...CALLS)];
    const threads = fc.array(fc.array(call, { minLength: 1, maxLength: 2 }), { minLength: 3, maxLength: 4 });
    const seen = new Set();
    const property = fc.property(
      fc.tuple(step, step, step, step),
      fc.constantFrom(...READS),
      threads,
      (steps, read, calls) => {
        const image = new Image(
          compile(`
      import { AtomicInt, AtomicRef } from "interleave";
      export default class Register {
        value = new AtomicRef<number | null>(null); copy = new AtomicRef<number | null>(null); noise = new AtomicInt(); plain = 0;
        read(): number | null { ${steps[0]} const value = ${read}; ${steps[1]} return value; }
        write(value: number): void { this.plain = 1; this.value.set(value); ${steps[2]} }
        cas(expected: number | null, value: number): boolean { const swaps = this.value.compareAndSet(expected, value); ${steps[3]} return swaps; }
      }`),
        );
        for (const memory of ["sc", "tso"]) {
          const settings = {
            property: "safety",
            memory,
            scenarios: [{ calls: calls.map((own) => own.join(" ")).join(" | ") }],
          };
          const [all, strict] = [false, true].map((subsumption) =>
            plainly(image, "register", settings, { subsumption }),
          );
          if (all.verdict === "unknown") continue;
          expect([strict.verdict, strict.moves]).toEqual([all.verdict, all.moves]);
          if (strict.states < all.states) seen.add(`${memory} ${all.verdict}`);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 12 * SCALE, endOnFailure: true });
    expect(seen.size, "states are spared both where it holds and where it fails").toBe(4);
  },
  120_000 * SCALE,
);
