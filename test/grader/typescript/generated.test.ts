import fc from "fast-check";
import { test } from "vitest";
import { expectAgreement, prepare, programOf } from "./harness.ts";
import { bodies, DECLARATIONS } from "./program-generator.ts";

// For a longer search: LANGUAGE_RUNS=500 LANGUAGE_SEED=7 npm test -- test/grader/typescript
const numRuns = Number(process.env.LANGUAGE_RUNS ?? 6);
const seed = Number(process.env.LANGUAGE_SEED ?? 1);
const BODIES_PER_FILE = 10;

test("generated programs give the same results as in Node", { timeout: numRuns * 10_000 }, async () => {
  const files = fc.array(bodies, { minLength: BODIES_PER_FILE, maxLength: BODIES_PER_FILE });
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const run = prepare(programOf(file, DECLARATIONS));
      for (const [index, body] of file.entries()) expectAgreement(await run(`run${index}`), body);
    }),
    // Shrinking compiles thousands of files, so it is left for when someone asks for it.
    { numRuns, seed, endOnFailure: !process.env.LANGUAGE_SHRINK },
  );
});
