import { describe, expect, test } from "vitest";
import { compileJava } from "../../grader/java/compile.ts";
import { isLatch } from "../../grader/program/loops.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { checkFile, flagLock, ONE_THREAD } from "./submissions.ts";

skipWithoutJdk();

const MEMBERS = "final int turns = 50_000_000 + held.hashCode() % 2; static long limit = 50_000_000; void relax() {}";
const run = (code, members = MEMBERS) => checkFile("lock", flagLock(code, members), ONE_THREAD);

/** The loops that the compiler has left in `lock()`, besides the one that takes the flag. */
function loopsLeftIn(code) {
  const file = { name: "Solution.java", text: `import java.util.concurrent.atomic.*; ${flagLock(code, MEMBERS)}` };
  const contract = { constructorArguments: 0, methods: new Map([["lock", { parameterCount: 0 }]]) };
  const { blocks } = compileJava([file], contract).functions.find(
    ({ name, fromLibrary }) => name === "lock" && !fromLibrary,
  );
  return blocks.filter(isLatch).length - 1;
}

describe("a delay", () => {
  // Each is five times the limit on work in one step, so it is proved only if it is not run.
  test.each([
    "for (int i = 0; i < 50_000_000; i++) Thread.onSpinWait();",
    "for (int i = 0; i < Integer.MAX_VALUE; i++) Thread.yield();",
    "for (long i = 0; limit >= i; i += 2) relax();",
    "for (int i = 0; i < 5e7; i++);",
    "for (double x = 0; x < turns; x += 0.5);",
    "for (long left = Long.MAX_VALUE; left-- > 0; );",
    "for (int i = 0; i != -turns; i++);",
    "int n = turns; while (n-- != 0);",
    "int i = 0; do relax(); while (++i < turns);",
    "int n = turns; do { while (n-- > 0); n = turns; } while (held.get());",
    "long sum = 0; for (int i = 0; i < turns; i++) sum += i * i % turns;",
    "for (int i = 0; i < 10_000; i++) for (int j = 0; j < 5_000; j++) if (j % 64 == 0) Thread.yield();",
    "for (int i = 0; i < Math.min(turns, limit); i++) { if ((i & 1) == 0) continue; Math.sqrt(i); }",
    "Integer boxed = turns; for (int i = 0; i < boxed; i++);",
  ])("costs nothing as %s", async (delay) => {
    expect(await run(delay)).toMatchObject({ verdict: "proved" });
  });

  test.each([
    "for (int i = 0; i <= Integer.MAX_VALUE; i++);",
    "for (int i = 0; i < Integer.MAX_VALUE; i += 2);",
    "for (int i = 0; i < 5_000_000_000L; i++);",
    "for (int i = 0; i != 11; i += 2);",
    "for (byte i = 0; i < 200; i++);",
    "for (int i = 0; !(i >= 0.0 / (turns - turns)); i++);",
  ])("is not what %s is, which never ends", (loop) => {
    expect(loopsLeftIn(loop)).toBe(1);
  });
});

test.each([
  ["lock();", "", "calls are nested more than 1,000 deep"],
  ["try { lock(); } catch (StackOverflowError e) {}", "", "calls are nested more than 1,000 deep"],
  ["int[] huge = new int[Integer.MAX_VALUE];", "", "grew past 100,000 elements"],
  ["int[][][] cube = new int[9999][9999][9999];", "", "loops or allocates without end"],
  ['for (String s = "x"; s != null; ) s += s;', "", "a string grew past 100,000 characters"],
  ["", "static { while (Solution.class != null) {} }", "loops or allocates without end"],
  ["", "static int size = 1 / new int[0].length;", "ExceptionInInitializerError, caused by ArithmeticException"],
])("%s%s fails with its cause", async (code, members, message) => {
  expect(await run(code, members)).toMatchObject({ verdict: "failed", message: expect.stringContaining(message) });
});

test("a bug of javac is a rejection", async () => {
  // Some releases of JDK 17 fail on this.
  const code =
    "long n = limit + 10L * switch (turns) { default -> { try { yield 1; } catch (Error e) { yield 2; } } };";
  expect((await run(code)).message).toMatch(/bug of javac itself|^Proved|every/i);
});

test("a null that the library meets is not blamed on the receiver", async () => {
  const { message } = await run("StringBuilder text = new StringBuilder(); text.indexOf(null);");
  expect(message).toContain("NullPointerException");
  expect(message).not.toContain("text is null");
});

describe("with two threads", () => {
  const counter = (members, settings) =>
    checkFile("counter", `class Counter { ${members} }`, {
      scenarios: [{ calls: "increment() get() | increment() get()" }],
      ...settings,
    });
  const guardedBy = (lock) =>
    `int n; void increment() { synchronized (${lock}) { n++; } } int get() { synchronized (${lock}) { return n; } }`;
  const RUNS = [{ property: "safety" }, { property: "race-freedom" }, { strategy: "threads", budget: 200 }];

  test.each(['"lock"', "Boolean.TRUE", "Object.class"])("%s is one monitor", async (lock) => {
    for (const settings of RUNS) expect((await counter(guardedBy(lock), settings)).verdict).toMatch(/proved|passed/);
  });

  test("a box that changes is no lock", async () => {
    const members = "Integer n = 0; void increment() { synchronized (n) { n++; } } int get() { return n; }";
    expect((await counter(members, { property: "race-freedom" })).verdict).toBe("failed");
  });

  test("a class that a call is first to use is initialised once, and published safely", async () => {
    const members = `static int runs;
      static class Holder { static final AtomicInteger N = new AtomicInteger(runs++); }
      void increment() { Holder.N.incrementAndGet(); } int get() { return Holder.N.get() * runs; }`;
    for (const settings of RUNS) expect((await counter(members, settings)).verdict).toMatch(/proved|passed/);
  });

  test("two initialisers that need each other can deadlock, as on a JVM", async () => {
    const members = `static class A { static int n = B.n; } static class B { static int n = A.n; }
      void increment() { int n = A.n; } int get() { return B.n; }`;
    const settings = { property: "deadlock-freedom", scenarios: [{ calls: "increment() | get()" }] };
    expect((await counter(members, settings)).verdict).toBe("failed");
  });

  test("a class whose initialiser needs nothing else costs no states", async () => {
    const through = (name) => `void increment() { ${name}.incrementAndGet(); } int get() { return ${name}.get(); }`;
    const field = "static final AtomicInteger N = new AtomicInteger();";
    const { states } = await counter(`${field} ${through("N")}`);
    expect(await counter(`static class Holder { ${field} } ${through("Holder.N")}`)).toMatchObject({
      verdict: "proved",
      states,
    });
  });

  test("final fields are whole when their object comes through a plain field", async () => {
    const members = `record Count(int value, int[] check) {} Count now = new Count(0, new int[] {0});
      synchronized void increment() { now = new Count(now.value + 1, new int[] {now.value + 1}); }
      int get() { Count seen = now; assert seen.check[0] == seen.value; return seen.value; }`;
    expect((await counter(members, { memory: "tso" })).verdict).toBe("proved");
  });
});
