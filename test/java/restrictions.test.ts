import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { checkFile, flagLock, ONE_THREAD } from "./submissions.ts";

skipWithoutJdk();

const run = (code, members, rules) => checkFile("lock", flagLock(code, members), ONE_THREAD, rules);

describe("a course's own habits", () => {
  test.each([
    ["new StampedLock();", "Use a ReentrantReadWriteLock"],
    ["new Phaser();", "Build it from the locks and atomics"],
    ["Thread.currentThread().getState();", "a volatile field of your own"],
  ])("%s is told what to use", async (code, advice) => {
    expect((await run(code)).diagnostics[0].message).toContain(advice);
  });

  test("a cast of the current thread is told where to get its number", async () => {
    const result = await run(
      "int id = ((Numbered) Thread.currentThread()).id;",
      "class Numbered extends Thread { int id; }",
    );
    expect(result).toMatchObject({ verdict: "failed", message: expect.stringContaining("Threads.id()") });
  });

  test("an object's text can be split at its @", async () => {
    expect(await run('System.out.println(toString().split("@")[1]);')).toMatchObject({ verdict: "proved" });
  });
});

describe("the host", () => {
  const path = join(tmpdir(), `interleave-never-written-${process.pid}`);
  const FILE = JSON.stringify(path);
  /** Each with the word that is to blame. */
  const ATTEMPTS = [
    ['Class.forName("java.lang.Runtime");', "forName"],
    ["getClass().getDeclaredFields();", "getDeclaredFields"],
    ['java.lang.invoke.MethodHandles.lookup().findClass("Runtime");', "findClass"],
    [`new java.io.FileOutputStream(${FILE}).close();`, "FileOutputStream"],
    [`new java.io.PrintStream(${FILE});`, "PrintStream"],
    [`java.nio.file.Files.createFile(java.nio.file.Path.of(${FILE}));`, "of"],
    ["new java.net.Socket();", "Socket"],
    ["ClassLoader.getSystemClassLoader();", "getSystemClassLoader"],
    ["new ClassLoader() {};", "new"],
    ["new ProcessBuilder();", "ProcessBuilder"],
    ['System.loadLibrary("none");', "loadLibrary"],
    ["System.getenv();", "getenv"],
    ["int key = System.in.read();", "in."],
    ["System.exit(0);", "exit"],
    ["Runtime.getRuntime().halt(0);", "halt"],
    ["try { System.exit(0); } catch (Throwable all) {}", "exit"],
    ["IntConsumer end = System::exit; end.accept(0);", "exit"],
    ["int x = 1; outside();", "outside"],
  ];
  const NATIVE = "native void outside();";

  test.each(ATTEMPTS)("is out of reach of %s", async (code, word) => {
    const { diagnostics } = await run(code, NATIVE);
    expect(diagnostics).toMatchObject([{ file: "Solution.java", line: 2, column: code.indexOf(word) + 1 }]);
    expect(diagnostics[0].message).toMatch(/is not supported|cannot be run/);
    expect(existsSync(path)).toBe(false);
  });

  test("may be named in code that no test runs", async () => {
    const all = ATTEMPTS.map(([code]) => `{ ${code} }`).join(" ");
    const members = `${NATIVE} static boolean debug; void other() throws Throwable { ${all} }
      public static void main(String[] args) throws Throwable { new Solution().other(); }
      static class Log { static final Object FILE = new java.io.File("log"); }`;
    expect(await run(`if (debug) { ${all} Log.FILE.toString(); }`, members)).toMatchObject({ verdict: "proved" });
  });

  test("is refused in a static initialiser once its class is used", async () => {
    const { diagnostics } = await run(
      "Object file = Log.FILE;",
      'static class Log { static Object FILE = new java.io.File("log"); }',
    );
    expect(diagnostics).toMatchObject([{ line: 4, message: expect.stringContaining("File is not supported") }]);
  });
});

describe("the library's own classes", () => {
  const withFile = (text, code = "") =>
    check(
      sourceOf([
        { name: "Solution.java", text: `import java.util.concurrent.atomic.*; ${flagLock(code)}` },
        { name: "Other.java", text },
      ]),
      loadProblem("lock"),
      { property: "safety", ...ONE_THREAD },
    );

  test("cannot be named", async () => {
    expect((await run("interleave.internal.Intrinsics.pause();")).message).toContain("does not exist");
  });

  test.each([
    "package interleave.internal; public class Intrinsics {}",
    "package interleave.internal; public class Mine {}",
    "package/**/interleave; public class Mine {}",
    "package java.lang; public class Thread {}",
    "package java.mine; public class Mine {}",
  ])("cannot be posed as by %s", async (text) => {
    expect((await withFile(text)).message).toMatch(/is taken|exists in another module/);
  });

  test("cannot be replaced by a copy of the package interleave", async () => {
    const copy = "package interleave; public class Threads { public static int count() { return 99; } }";
    expect(await withFile(copy, "assert interleave.Threads.count() == 1;")).toMatchObject({ verdict: "proved" });
  });

  test("have annotations that mean nothing in a submission", async () => {
    const members = '@interface Operation { String value(); } @Operation("pause") static native void pause();';
    expect((await run("pause();", members)).message).toContain("The native method pause() cannot be run");
  });
});

describe("an allow list", () => {
  const allow = ["AtomicBool", "AtomicInt.get", "AtomicInt.set"];
  const COUNT = "final AtomicInteger count = new AtomicInteger();";

  test.each([
    ["count.incrementAndGet();", COUNT, 2],
    ["new Mine().incrementAndGet();", "static class Mine extends AtomicInteger {}", 2],
    ["new Mine().bump();", "static class Mine extends AtomicInteger { void bump() { super.getAndAdd(1); } }", 4],
    ["Runnable bump = () -> count.compareAndSet(0, 1); bump.run();", COUNT, 2],
    ["IntSupplier bump = count::getAndIncrement; bump.getAsInt();", COUNT, 2],
    ["Supplier<Object> make = ReentrantLock::new; make.get();", "", 2],
    ["count.updateAndGet(old -> old + 1);", COUNT, 2],
    ["count.lazySet(1);", COUNT, 2],
    ["count.getAcquire();", COUNT, 2],
    ["new LongAdder();", "", 2],
    [
      "Bumps bumps = new Mine(); bumps.incrementAndGet();",
      "interface Bumps { int incrementAndGet(); } static class Mine extends AtomicInteger implements Bumps {}",
      2,
    ],
    ['AtomicIntegerFieldUpdater.newUpdater(Solution.class, "n").compareAndSet(this, 0, 1);', "volatile int n;", 2],
    ["next = this;", "volatile Solution next;", 2],
    ['synchronized ("lock") {}', "", 2],
    ["guarded();", "static synchronized void guarded() {}", 4],
    ["new Mine();", "static class Mine extends Semaphore { Mine() { super(1); } }", 4],
    ["int size = Holder.SIZE;", "static class Holder { static int SIZE = new AtomicInteger().addAndGet(2); }", 4],
  ])("holds in %s", async (code, members, line) => {
    expect((await run(code, members, { allow })).diagnostics).toMatchObject([
      { line, message: expect.stringContaining("is not allowed in this assignment") },
    ]);
  });

  test("lets a whole class cover its weaker forms, and an adder", async () => {
    const code = "count.lazySet(count.getAcquire() + 1); new LongAdder().increment();";
    expect(await run(code, COUNT, { allow: ["AtomicBool", "AtomicInt"] })).toMatchObject({ verdict: "proved" });
  });

  test("leaves alone what it allows, and methods that nothing calls", async () => {
    const members = `${COUNT} volatile int n; synchronized void unused() { count.incrementAndGet(); }
      class Mine implements Iterable<Integer> { public synchronized Iterator<Integer> iterator() { return null; } }`;
    const code = 'count.set(n = count.get() + 1); System.out.println("at " + n); new Mine();';
    expect(await run(code, members, { allow })).toMatchObject({ verdict: "proved" });
  });
});
