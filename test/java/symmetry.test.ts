import { expect, test } from "vitest";
import { check, loadProblem } from "../../grader/index.ts";
import { sourceOf } from "../../grader/program/source-files.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const java = (text) =>
  sourceOf([
    {
      name: "Solution.java",
      text: `import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*; ${text}`,
    },
  ]);
const FOREVER = [{ each: "lock() unlock()", threads: 3, forever: true }];

test.each([
  ["Integer", "serving.get() != ticket", "proved"],
  ["Integer", "ticket - serving.get() > 0", "proved"],
  ["Long", "serving.get() < ticket", "proved"],
  // These two go wrong when an int wraps.
  ["Integer", "serving.get() < ticket", "passed"],
  ["Integer", "(long) ticket - serving.get() > 0", "passed"],
])("a ticket lock on Atomic%s that waits while %s is %s", async (type, waits, verdict) => {
  const source = java(`class Solution {
    final Atomic${type} next = new Atomic${type}(), serving = new Atomic${type}();
    void lock() { var ticket = next.getAndIncrement(); while (${waits}); }
    void unlock() { serving.incrementAndGet(); }
  }`);
  const settings = { property: "safety", strategy: "exhaustive", budget: 1000, scenarios: FOREVER };
  expect((await check(source, loadProblem("lock"), settings)).verdict).toBe(verdict);
});

test.each([
  ["synchronized", "", ""],
  ["", "lock.lock(); try {", "} finally { lock.unlock(); }"],
])("threads and their boxed values are renamed under a Java lock: %s%s", async (modifier, enter, leave) => {
  const source = java(`class Solution {
    final java.util.ArrayList<Integer> items = new java.util.ArrayList<>();
    final Lock lock = new ReentrantLock(true);
    ${modifier} void push(int value) { ${enter} items.add(value); ${leave} }
    ${modifier} Integer pop() { ${enter} return items.isEmpty() ? null : items.remove(items.size() - 1); ${leave} }
  }`);
  const settings = { property: "safety", budget: 20_000, scenarios: [{ each: "push(i) pop()", threads: 4 }] };
  expect((await check(source, loadProblem("stack"), settings)).message).toMatch(/^Holds .* names of like threads/);
});
