import { describe, expect, test } from "vitest";
import { NO_PROBLEM, sourceOf, suiteSchema } from "../../grader/formats.ts";
import { grade } from "../../grader/index.ts";
import { runProgram } from "../../grader/suite/run-program.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const IMPORTS = "import java.lang.invoke.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*;";
const INTS = "var ints = MethodHandles.arrayElementVarHandle(int[].class);";
const FIELD = 'var handle = MethodHandles.lookup().findStaticVarHandle(Main.class, "field", int.class);';

/** Runs the threads, and then `end`. */
function run(threads, end = "", settings = { memory: "c11" }, setUp = "") {
  const text = `${IMPORTS} public class Main { static int a, b, c, d, field;
    public static void main(String[] args) throws Exception {
      AtomicInteger x = new AtomicInteger(), y = new AtomicInteger(); int[] cells = new int[2]; ${setUp}
      ${threads.map((body, index) => `Thread t${index} = new Thread(() -> { ${body} }); t${index}.start();`).join("\n")}
      ${threads.map((_, index) => `t${index}.join();`).join(" ")} ${end} } }`;
  return runProgram(sourceOf([{ name: "Main.java", text }]), { budget: 200_000, ...settings });
}

const buffering = (set, get, fence = "") => [
  [`x.${set}(1); ${fence} a = y.${get}();`, `y.${set}(1); ${fence} b = x.${get}();`],
  "a == 0 && b == 0",
];
const passing = (write, read) => [[`x.setOpaque(1); ${write};`, `${read}; b = x.getOpaque();`], "a == 1 && b == 0"];
const independent = (set, get) => [
  [`x.${set}(1);`, `y.${set}(1);`, `a = x.${get}(); b = y.${get}();`, `c = y.${get}(); d = x.${get}();`],
  "a == 1 && c == 1 && b == 0 && d == 0",
];
const twoWrites = (set) => [[`x.${set}(1); y.${set}(2);`, `y.${set}(1); x.${set}(2);`], "x.get() == 1 && y.get() == 1"];

describe("the litmus tests", () => {
  test.each([
    ["store buffering, release and acquire", true, ...buffering("lazySet", "getAcquire")],
    ["store buffering, volatile", false, ...buffering("set", "get")],
    ["store buffering, full fences", false, ...buffering("setOpaque", "getOpaque", "VarHandle.fullFence();")],
    ["message passing, release alone", true, ...passing("y.setRelease(1)", "a = y.getOpaque()")],
    ["message passing, acquire alone", true, ...passing("y.setOpaque(1)", "a = y.getAcquire()")],
    ["message passing, both", false, ...passing("y.setRelease(1)", "a = y.getAcquire()")],
    [
      "message passing, fences",
      false,
      ...passing("VarHandle.releaseFence(); y.setOpaque(1)", "a = y.getOpaque(); VarHandle.acquireFence()"),
    ],
    [
      "message passing, exchanges",
      false,
      ...passing("y.compareAndExchangeRelease(0, 1)", "a = y.compareAndExchangeAcquire(5, 6)"),
    ],
    [
      "message passing, a weak swap in plain mode",
      true,
      ...passing("while (!y.weakCompareAndSetPlain(0, 1)) {}", "a = y.getAcquire()"),
    ],
    [
      "load buffering",
      false,
      ["a = x.getOpaque(); y.setOpaque(1);", "b = y.getOpaque(); x.setOpaque(1);"],
      "a == 1 && b == 1",
    ],
    [
      "coherence",
      false,
      ["x.setOpaque(1); x.setOpaque(2);", "a = x.getOpaque(); b = x.getOpaque();"],
      "a == 2 && b == 1",
    ],
    ["independent reads, release and acquire", true, ...independent("setRelease", "getAcquire")],
    ["independent reads, volatile", false, ...independent("set", "get")],
    ["two and two writes, release", true, ...twoWrites("setRelease")],
    ["two and two writes, volatile", false, ...twoWrites("set")],
  ])("%s: allowed is %s", async (_, isAllowed, threads, outcome) => {
    const { message } = await run(threads, `assert !(${outcome}) : "seen";`);
    expect(message).toMatch(isAllowed ? /an assertion failed: seen/ : /^Holds in every/);
  });
});

describe("a word that is used in plain mode too", () => {
  const races = { property: "race-freedom" };

  test.each([
    ["a field", FIELD, "handle.compareAndSet(0, 1);", "field = 2;"],
    ["an element", INTS, "ints.setVolatile(cells, 1, 1);", "a = cells[1];"],
    ["an atomic", "", "a = x.get();", "x.setPlain(1);"],
  ])("races under either model: %s", async (_, setUp, ...threads) => {
    for (const settings of [races, { ...races, strategy: "random", budget: 5 }, { memory: "c11" }]) {
      const { trace, message } = await run(threads, "", settings, setUp);
      expect(trace?.kind, message).toBe("race");
    }
  });

  test("does not race when it is ordered, or beside a swap that fails", async () => {
    const threads = [
      "cells[1] = 1; handle.setRelease(1); a = field;",
      "while ((int) handle.compareAndExchangeAcquire(5, 6) == 0) {} ints.getAndAddRelease(cells, 1, 1);",
    ];
    for (const settings of [races, { memory: "c11" }]) {
      const { verdict, message } = await run(threads, "assert cells[1] == 2;", settings, FIELD + INTS);
      expect(verdict, message).toBe("proved");
    }
  });

  test.each([
    ["a = x.getPlain();", "x.set(1);"],
    ["a = x.getOpaque();", "x.setPlain(1);"],
  ])("%s races with a later %s that nothing orders", async (read, write) => {
    const after = (set) => run([`${read} y.${set}(1);`, `while (y.getAcquire() == 0) {} ${write}`]);
    expect((await after("setOpaque")).trace.kind).toBe("race");
    expect((await after("setRelease")).verdict).toBe("proved");
  });
});

test("what Java shares safely raises no race under C11", async () => {
  const setUp = `var word = new AtomicReference<String>("");
    var box = new AtomicReference<Long>(0L); var local = ThreadLocal.withInitial(() -> new int[1]);
    class Holder { static final int[] VALUE = { ++field }; }`;
  const body = `word.setOpaque(word.getOpaque() + box.getOpaque()); box.setOpaque(1000L + word.getOpaque().length());
    local.get()[0] += Holder.VALUE[0]; synchronized ("literal") { a++; }`;
  const settings = { memory: "c11", strategy: "random", budget: 40 };
  const { verdict, message } = await run([body, body], "assert a == 2 && field == 1;", settings, setUp);
  expect(verdict, message).toBe("passed");
});

test("a trace names a handle's calls, and shows an older value that one reads", async () => {
  const threads = ["cells[0] = 4; ints.setOpaque(cells, 1, 1); handle.setOpaque(1);"];
  const reader = "if ((int) handle.getAcquire() == 1) assert (int) ints.getOpaque(cells, 1) == 1;";
  const { trace } = await run([...threads, reader], "", undefined, FIELD + INTS);
  const texts = trace.steps.map(({ text }) => text).join("\n");
  expect(texts).toMatch(/^cells\[0\] = 4/m);
  expect(texts).toMatch(/^handle\.getAcquire\(\) → 1/m);
  expect(texts).toMatch(/^ints\.getOpaque\(.*, 1\) → 0/m);
});

describe("under a driver", () => {
  const DRIVER = `${IMPORTS} public class Calls { static volatile int own;
    public static void main(String[] args) throws Exception {
      var work = new Work(); var count = new AtomicInteger();
      Thread thread = new Thread(() -> work.run(() -> own = count.incrementAndGet()));
      thread.start(); thread.join(); assert own == 1; } }`;
  const HANDLE = 'var handle = MethodHandles.lookup().findVarHandle(Work.class, "plain", int.class);';

  async function resultOf(body, { allow, withhold }) {
    const suite = suiteSchema.parse({
      formatVersion: 1,
      languages: ["java"],
      allow,
      files: [{ name: "Given.java", text: "class Given { int number; }" }],
      drivers: [{ name: "Calls.java", text: DRIVER }],
      tests: [{ name: "Calls", points: 1, property: "race-freedom", driver: "calls", memory: "c11", withhold }],
    });
    const text = `${IMPORTS} class Work { volatile int field; int plain; final int fixed = 1; final AtomicInteger count = new AtomicInteger();
      void run(Runnable job) { job.run(); try { ${body} } catch (Exception e) { throw new IllegalStateException(e); } } }`;
    const report = await grade([{ name: "Work.java", text }], { problem: NO_PROBLEM, suite });
    return JSON.stringify([report.tests.map(({ verdict, message }) => `${verdict}: ${message}`), report.diagnostics]);
  }

  test.each([
    ["field = 1;", /failed.*uses volatile mode/],
    ["count.get();", /failed.*uses volatile mode/],
    [`${HANDLE} handle.getAndAdd(this, 1);`, /failed.*uses volatile mode/],
    [
      `${HANDLE} plain++; handle.getAndAddRelease(this, count.getAcquire()); synchronized (this) { new ConcurrentLinkedQueue<>().add(1); }`,
      /proved/,
    ],
  ])("withholding seq_cst binds only the submission's own code: %s", async (body, said) => {
    expect(await resultOf(body, { withhold: ["seq_cst"] })).toMatch(said);
  });

  test.each([
    [`${HANDLE} handle.setVolatile(this, (int) handle.getVolatile(this));`, /proved/],
    [`${HANDLE} handle.compareAndSet(this, 0, 1);`, /VarHandle.compareAndSet\(\) is not allowed/],
    [`${HANDLE} handle.setRelease(this, 1);`, /VarHandle.setRelease\(\) is not allowed/],
    [INTS, /This VarHandle is not allowed/],
    [HANDLE.replace('"plain"', '"pl" + job'), /as literals/],
    [HANDLE.replace("int.class", "long.class"), /Work has no instance field plain of type long/],
    [HANDLE.replace("plain", "fixed"), /fixed is final/],
    [HANDLE.replace('Work.class, "plain"', 'Given.class, "number"'), /a class of your own/],
  ])("a handle is held to the allow list, and says why it cannot be made: %s", async (body, said) => {
    expect(await resultOf(body, { allow: ["AtomicInt.get", "AtomicInt.set"] })).toMatch(said);
  });
});
