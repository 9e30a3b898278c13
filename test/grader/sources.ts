import { readFileSync } from "node:fs";
import { check, loadProblem } from "../../grader/index.ts";

export const corpus = (name) => readFileSync(new URL(`../corpus/${name}.ts`, import.meta.url), "utf8");

const LIBRARY =
  "AtomicBool, AtomicInt, AtomicIntArray, AtomicRef, AtomicRefArray, Mutex, ReentrantMutex, Semaphore, assert, fence, now, pause, randomInt, sleep, threadId";

/** A submission with these members. Its first member is on line 1. */
export const classWith = (members) =>
  `import { ${LIBRARY} } from "interleave"; export default class Solution { ${members} }`;

export const checkClass = (problem, members, settings) =>
  check(classWith(members), loadProblem(problem), { threads: 2, budget: 20_000, ...settings });

/** A lock on one flag, with this body for `lock()`. */
export const flagLock = (body, members = "") =>
  `held = new AtomicBool(); ${members} lock(): void { ${body} } unlock(): void { this.held.set(false); }`;
