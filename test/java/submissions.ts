import { sourceOf } from "../../grader/formats.ts";
import { check, loadProblem } from "../../grader/index.ts";

const IMPORTS = ["util", "util.function", "util.concurrent", "util.concurrent.atomic", "util.concurrent.locks"]
  .map((name) => `import java.${name}.*; `)
  .join("");

/** Checks one file, which has the usual imports at the start of its first line. */
export const checkFile = (problem, text, settings = {}, rules = {}) =>
  check(
    sourceOf([{ name: "Solution.java", text: IMPORTS + text }]),
    loadProblem(problem),
    { property: "safety", threads: 2, budget: 20_000, ...settings },
    rules,
  );

export const ACQUIRE = "while (held.getAndSet(true)) {}";
export const ONE_THREAD = { threads: 1, scenarios: [{ calls: "lock() unlock()" }] };

/** A lock on one flag. `code` is all of line 2, at the start of `lock()`, and `members` are line 4. */
export const flagLock = (code, members = "") =>
  `public class Solution { final AtomicBoolean held = new AtomicBoolean(); public void lock() throws Throwable {
${code}
${ACQUIRE} } public void unlock() { held.set(false); }
${members}
}`;
