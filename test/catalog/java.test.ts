import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { languageOf, languagesOf, loadExamples, sourceOf } from "../../grader/formats.ts";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

const inJava = listAssignments().filter((name) => languagesOf(loadAssignment(name).suite).includes("java"));

/** For each assignment whose answer is in the JDK: a solution's field that holds it, and its methods. */
const BORROWED = {
  "fair-lock": ["ReentrantLock", "true", "void lock() { it.lock(); } void unlock() { it.unlock(); }"],
  "reentrant-lock": [
    "ReentrantLock",
    "",
    "void lock() { it.lock(); } void unlock() { it.unlock(); } int holdCount() { return it.getHoldCount(); }",
  ],
  "monitor-semaphore": [
    "Semaphore",
    "1",
    "void acquire() throws Exception { it.acquire(); } void release() { it.release(); }",
  ],
  barrier: ["CyclicBarrier", "interleave.Threads.count()", "void await() throws Exception { it.await(); }"],
  "readers-writer-lock": [
    "ReentrantReadWriteLock",
    "true",
    `void readLock() { it.readLock().lock(); } void readUnlock() { it.readLock().unlock(); }
     void writeLock() { it.writeLock().lock(); } void writeUnlock() { it.writeLock().unlock(); }`,
  ],
  "wait-free-counter": ["LongAdder", "", "void increment() { it.increment(); } long get() { return it.sum(); }"],
};

/** The name that twins share: `testandset`, for both `test-and-set.ts` and `TestAndSet.java`. */
function stemOf({ file }) {
  return basename(file).split(".")[0].replaceAll("-", "").toLowerCase();
}

/** The numbers of the paragraph that says what a solution must handle. */
function limitsIn(statement) {
  const paragraph = statement.split("\n\n").find((text) => text.startsWith("It must work for "));
  return paragraph.match(/-?\d+(,\d+)*(?![\d-])/g);
}

test("every assignment takes Java, but the one about plain memory", () => {
  expect(listAssignments().filter((name) => !inJava.includes(name))).toEqual(["fenced-lock"]);
});

describe.each(inJava)("%s in Java", (name) => {
  const isJava = ({ source }) => languageOf(source) === "java";

  test("has two wrong solutions, and references that have twins in TypeScript", () => {
    const { references, wrong } = loadExamples(name);
    expect(wrong.filter(isJava).length).toBeGreaterThanOrEqual(2);
    const twins = references.filter((reference) => !isJava(reference)).map(stemOf);
    const own = references.filter(isJava).map(stemOf);
    expect(own).not.toEqual([]);
    expect(twins).toEqual(expect.arrayContaining(own));
  });

  test("has a statement in Java's terms, with the same limits", () => {
    const { statement, java } = loadAssignment(name);
    expect(java.statement).not.toMatch(/`(Mutex|Atomic(Int|Bool|Ref)|undefined|threadId\(\))`/);
    expect(limitsIn(java.statement)).toEqual(limitsIn(statement));
  });
});

describe("the JDK's own answer is refused", () => {
  skipWithoutJdk();

  test.each(Object.entries(BORROWED))("%s", async (name, [className, args, methods]) => {
    const text = `import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*;
      public class Borrowed { final ${className} it = new ${className}(${args}); ${methods} }`;
    const { score, diagnostics } = await grade(sourceOf([{ name: "Borrowed.java", text }]), loadAssignment(name));
    expect(score).toBe(0);
    expect(diagnostics[0].message).toMatch(new RegExp(`^${className}\\b.* is not allowed in this assignment`));
  });
});
