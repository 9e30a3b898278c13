// Specifications that throw, and scenarios that pass objects and functions, in both languages.
import { describe, expect, test } from "vitest";
import { parseThreads } from "../../grader/problem/calls.ts";
import { problemFileSchema, specificationOf } from "../../grader/problem/problem.ts";
import { applyLambda } from "../../grader/program/lambdas.ts";
import { sourceOf } from "../../grader/program/source-files.ts";
import { formatThreads } from "../../grader/runtime/scenario.ts";
import { check } from "../../grader/suite/check.ts";
import { checkRecordings, parseRecording } from "../../grader/suite/recorded-history.ts";
import { replayFailure } from "../../grader/suite/replay.ts";
import { findJdk } from "../../grader/support/jdk.ts";

function problemOf(specification, calls, language = "typescript") {
  const file = { formatVersion: 1, scenarios: [{ calls }], operations: ["put(v)", "take()"] };
  return { name: "box", specification: specificationOf(specification, language), ...problemFileSchema.parse(file) };
}

const java = (text) => sourceOf([{ name: "Box.java", text }]);
const SAFETY = { property: "safety" };

describe("a specification that throws", () => {
  const SPECIFICATION = `export default class Box {
    items: number[] = [];
    put(value: number): void { if (value === -7) throw new RangeError("unlucky"); this.items.push(value); }
    take(): number { if (this.items.length === 0) throw new RangeError("empty"); return this.items.pop()!; }
  }`;
  const problem = problemOf(SPECIFICATION, "put(1) put(-7) | take() take()");
  const box = (ifEmpty, ifUnlucky = "throw new Error()") => `import { assert, Mutex } from "interleave";
    export default class Box {
      items: number[] = []; mutex = new Mutex();
      put(value: number): void { if (value === -7) { ${ifUnlucky}; } this.mutex.lock(); this.items.push(value); this.mutex.unlock(); }
      take(): number { this.mutex.lock(); try { ${ifEmpty} return this.items.pop()!; } finally { this.mutex.unlock(); } }
    }`;
  const right = box('if (this.items.length === 0) throw new Error("any kind will do");');
  const eager = box("if (this.items.length < 2) throw new Error();");

  test.each([
    [SAFETY, "proved"],
    [{ property: "deadlock-freedom" }, "proved"],
    [{ ...SAFETY, strategy: "threads", budget: 100 }, "passed"],
  ])("accepts a solution that throws there too: %j", async (settings, verdict) => {
    expect(await check(right, problem, settings)).toMatchObject({ verdict });
  });

  test("says which call should have thrown, or should not", async () => {
    const messageOf = async (source) => (await check(source, problem, SAFETY)).message;
    expect(await messageOf(box(""))).toMatch(/^take\(\) returned undefined .* should have thrown an exception/);
    expect(await messageOf(right.replace("throw new Error()", "return"))).toMatch(/^put\(-7\) returned in thread 0/);
    expect(await messageOf(eager)).toMatch(/^take\(\) threw an exception .* should have returned 1/);
    expect(await messageOf(box("assert(this.items.length > 0);"))).toContain("an assertion failed");
  });

  test("fails a wrong exception under any property, with a trace that replays", async () => {
    const { verdict, trace } = await check(eager, problem, { property: "race-freedom" });
    expect(verdict).toBe("failed");
    expect(replayFailure(eager, problem, trace.replay)).toMatchObject({ verdict: "failed" });
  });

  test("is thrown in made-up runs only if the author's scenarios show it", async () => {
    const settings = { ...SAFETY, scenarios: [], reach: { threads: 2, calls: 8 } };
    const silent = box("");
    expect((await check(silent, problem, settings)).verdict).toBe("failed");
    expect((await check(silent, problemOf(SPECIFICATION, "put(1) take()"), settings)).verdict).toBe("passed");
  });

  test("does not take its own crash for an outcome", async () => {
    const crashing = SPECIFICATION.replace("this.items.push(value)", "(this as any).none.push(value)");
    await expect(check(right, problemOf(crashing, "put(1)"), SAFETY)).rejects.toThrow(/TypeError.*line 3/);
  });

  test("judges a recorded history", () => {
    const verdictOf = (end) => {
      const recording = parseRecording(`{"thread":0,"call":"take"}\n{"thread":0,${end}}`, "history", problem);
      return checkRecordings([recording], problem).verdicts[0].linearizable;
    };
    expect([verdictOf('"throw":"Empty"'), verdictOf('"return":null')]).toEqual([true, false]);
  });

  test.skipIf(!findJdk())("works across the languages", async () => {
    const inJava = `public class Box {
      private final java.util.ArrayDeque<Integer> items = new java.util.ArrayDeque<>();
      public synchronized void put(int value) { if (value == -7) throw new IllegalArgumentException(); items.push(value); }
      public synchronized int take() { if (items.isEmpty()) throw new IllegalStateException(); return items.pop(); }
    }`;
    expect((await check(java(inJava), problem, SAFETY)).verdict).toBe("proved");
    const specified = problemOf(inJava.replaceAll("synchronized", ""), "put(1) put(-7) | take() take()", "java");
    expect((await check(right, specified, SAFETY)).verdict).toBe("proved");
    expect((await check(eager, specified, SAFETY)).verdict).toBe("failed");
  });
});

describe("objects and functions", () => {
  test("are written back as they were read, with the variables filled in", () => {
    const threads = parseThreads("f({ b: [i], a: { c: true } }, (x, n) => (x + i) * n) || g(() => n > 1 || false)", {
      i: 4,
      n: 2,
    });
    const text = formatThreads({ threads });
    expect(text).toBe("f({ a: { c: true }, b: [4] }, (x, n) => (x + 4) * n) |  | g(() => 2 > 1 || false)");
    expect(parseThreads(text)).toEqual(threads);
  });

  test.each(["(a, b) => a - b - 1", "(a, b) => -a + b * 2 % 4", "(a, b) => a < b && !(a === 3) ? a : b > 9 ? 0 : b"])(
    "%s means what it means in Node",
    (text) => expect([2, 3, 8].map((a) => applyLambda(text, a, 5))).toEqual([2, 3, 8].map((a) => eval(text)(a, 5))),
  );

  test.each([
    ["f(x => y)", "a number, true, false or a parameter, but found y"],
    ["f(x => x / 2)", "but found /"],
    ["f((a, b, c) => a)", "at most 2 parameters"],
    ["f({ id 1 })", "a colon"],
  ])("%s is refused", (text, message) => expect(() => parseThreads(text)).toThrow(message));

  const SPECIFICATION = `interface Job { id: number; size: number }
    export default class Box {
      job: Job = { id: 0, size: 0 };
      put(job: Job): void { this.job = job; }
      resize(change: (size: number) => number): Job { return (this.job = { id: this.job.id, size: change(this.job.size) }); }
      echo<T>(item: T): T { return item; }
    }`;
  const CALLS = 'put({ id: 7, size: 1 }) resize(x => x + 1) | resize(x => x * 3) echo({ tags: ["a", { on: true }] })';
  const problem = problemOf(SPECIFICATION, CALLS);
  const locked = `import { Mutex } from "interleave"; const mutex = new Mutex();
    ${SPECIFICATION.replace(/\{ ((?:return \()?this\.job = .*); \}$/gm, "{ mutex.lock(); try { $1; } finally { mutex.unlock(); } }")}`;

  test("reach a solution in TypeScript, on both back ends and in a replay", async () => {
    expect((await check(locked, problem, SAFETY)).verdict).toBe("proved");
    expect((await check(locked, problem, { ...SAFETY, strategy: "threads", budget: 50 })).verdict).toBe("passed");
    const { message, trace } = await check(SPECIFICATION, problem, SAFETY);
    expect(message).toMatch(/^resize\(x => x . \d\) returned \{ id/);
    expect(replayFailure(SPECIFICATION, problem, trace.replay)).toMatchObject({ verdict: "failed", message });
  });

  test.skipIf(!findJdk())("are records, maps and functional interfaces in Java", async () => {
    const inJava = `import java.util.function.*;
      record Job(int id, int size) {}
      public class Box {
        private Job job = new Job(0, 0);
        public synchronized void put(Job job) { this.job = job; }
        public synchronized Job resize(IntUnaryOperator change) { return job = new Job(job.id(), change.applyAsInt(job.size())); }
        public <T> T echo(T item) { return item; }
      }`;
    const verdictOf = async (text, against = problem) => (await check(java(text), against, SAFETY)).verdict;
    expect(await verdictOf(inJava)).toBe("proved");
    const boxed = inJava.replace("IntUnaryOperator", "Function<Integer, Integer>").replace("applyAsInt", "apply");
    expect(await verdictOf(boxed.replaceAll("synchronized", ""))).toBe("failed");
    expect((await check(locked, problemOf(boxed, CALLS, "java"), SAFETY)).verdict).toBe("proved");
    const { message } = await check(
      java(inJava.replaceAll("size", "weight").replace("reweight", "resize")),
      problem,
      SAFETY,
    );
    expect(message).toContain("no field that fits int weight of Job");
  });
});
