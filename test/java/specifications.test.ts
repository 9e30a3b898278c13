import { describe, expect, test } from "vitest";
import { sourceOf, specificationOf } from "../../grader/formats.ts";
import { check, loadProblem } from "../../grader/index.ts";
import { inspect } from "../../grader/suite/inspect.ts";
import { starterFor } from "../../grader/suite/starter.ts";
import { filesOf } from "../../grader/program/source-files.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const java = (text) => sourceOf([{ name: "Solution.java", text }]);
const inJava = (name, text) => ({ ...loadProblem(name), specification: specificationOf(text, "java") });
const flawsOf = (problem) => inspect({ problem, suite: { formatVersion: 1, allow: null, tests: [] } });

const LOCK = `import static interleave.Specification.waitUntil;
import interleave.Threads;

public class Lock {
    private Integer holder;

    public void lock() {
        int me = Threads.id();
        waitUntil(() -> holder == null, () -> "Thread " + me + " came in on thread " + holder);
        holder = me;
    }

    public void unlock() {
        assert holder != null && holder == Threads.id() : "the caller must hold the lock";
        holder = null;
    }
}`;

const STACK = `import java.util.ArrayList;
import java.util.List;

class Helper {}

public class Stack<T> {
    private final List<T> items = new ArrayList<>();

    public Stack() {}

    public void push(T item) { items.add(item); }

    public T pop() throws InterruptedException { return isEmpty() ? null : items.remove(items.size() - 1); }

    public List<T> all(final int[] ignored) { return items; }

    private boolean isEmpty() { return items.isEmpty(); }

    @Override public String toString() { return "a stack"; }
}`;

const lockIn = {
  java: (take) =>
    java(`import java.util.concurrent.atomic.AtomicBoolean;
      class Mine {
        final AtomicBoolean held = new AtomicBoolean();
        void lock() { ${take} }
        void unlock() { held.set(false); }
      }`),
  typescript: (take) => `import { AtomicBool } from "interleave";
    const held = new AtomicBool(false);
    export default class Mine {
      lock(): void { ${take} }
      unlock(): void { held.set(false); }
    }`,
};

describe.each(["java", "typescript"])("for a submission in %s, a specification in Java", (language) => {
  const problem = inJava("lock", LOCK);
  const settings = { property: "safety", threads: 2 };

  test("proves a right lock, in as many states as its TypeScript twin", async () => {
    const source = lockIn[language]("while (held.getAndSet(true)) {}");
    const { verdict, states } = await check(source, problem, settings);
    expect(verdict).toBe("proved");
    expect(states).toBe((await check(source, loadProblem("lock"), settings)).states);
  });

  test("fails a wrong lock with its own message", async () => {
    const { verdict, message } = await check(
      lockIn[language]("while (held.get()) {} held.set(true);"),
      problem,
      settings,
    );
    expect(verdict).toBe("failed");
    expect(message).toMatch(/Thread \d came in on thread \d/);
  });

  test("tells a lock that never returns from one that has to wait", async () => {
    const stuck = await check(lockIn[language]("while (!held.get()) {}"), problem, {
      ...settings,
      property: "deadlock-freedom",
    });
    expect(stuck.verdict).toBe("failed");
  });

  test("returns numbers, lists and null", async () => {
    const stackOf = (empty) =>
      language === "java"
        ? java(`class Mine { Integer top; void push(int x) { top = x; } int[] all(int[] x) { return new int[] { top }; }
            Integer pop() { Integer x = top; top = null; if (x == null) return ${empty ?? "null"}; return x; } }`)
        : `export default class Mine { top?: number; push(x: number) { this.top = x; } all(x: number[]) { return [this.top]; }
            pop() { const x = this.top; this.top = undefined; return x ?? ${empty}; } }`;
    const alone = { property: "safety", scenarios: [{ calls: "push(300) all([1]) pop() pop()" }] };
    expect(await check(stackOf(undefined), inJava("stack", STACK), alone)).toMatchObject({ verdict: "proved" });
    expect(await check(stackOf(0), inJava("stack", STACK), alone)).toMatchObject({ verdict: "failed" });
  });
});

test("randomInt allows each outcome, and no other", async () => {
  const problem = inJava("counter", "class Die { int roll() { return 1 + interleave.Specification.randomInt(3); } }");
  const verdictOf = async (face) =>
    (
      await check(java(`class Mine { int roll() { return ${face}; } }`), problem, {
        property: "safety",
        scenarios: [{ calls: "roll()" }],
      })
    ).verdict;
  expect([await verdictOf(1), await verdictOf(3), await verdictOf(4)]).toEqual(["proved", "proved", "failed"]);
});

test("an assert refuses a scenario", async () => {
  const settings = { property: "safety", scenarios: [{ calls: "unlock()" }] };
  await expect(check(lockIn.java(""), inJava("lock", LOCK), settings)).rejects.toThrow(
    /does not allow these calls: in unlock\(\), .*the caller must hold the lock.*its line 14/,
  );
});

test("a submission cannot call waitUntil", async () => {
  expect(await check(java(LOCK), loadProblem("lock"), { property: "safety" })).toMatchObject({ verdict: "rejected" });
});

test.each([
  ["class A { void f() { return 1; } }", "Specification.java, line 1, column 29: incompatible types"],
  ["class A { void f() {} void f(int x) {} }", "Two methods are named f"],
  ["class A { void f(StringBuilder text) {} }", "A scenario cannot call f"],
])("%s is a flaw", (text, message) => {
  expect(flawsOf(inJava("lock", text))).toEqual([
    { field: "specification", message: expect.stringContaining(message) },
  ]);
});

describe("a first starter", () => {
  test("has the public signatures of a specification in Java", () => {
    const stub = 'throw new UnsupportedOperationException("Not written yet");';
    expect(filesOf(starterFor(inJava("stack", STACK), "java"))).toEqual([
      {
        name: "Stack.java",
        text: `import java.util.List;

public class Stack<T> {
    public Stack() {}

    public void push(T item) {
        ${stub}
    }

    public T pop() throws InterruptedException {
        ${stub}
    }

    public List<T> all(final int[] ignored) {
        ${stub}
    }
}
`,
      },
    ]);
  });

  test("is translated to the other language", () => {
    const typescript = starterFor(inJava("stack", STACK), "typescript");
    expect(typescript).toContain("pop(): T | undefined {");
    expect(typescript).toContain("all(ignored: number[]): T[] {");
    const [{ text }] = filesOf(starterFor(loadProblem("work-stealing-deque"), "java"));
    expect(text).toContain("public WorkStealingDeque(int capacity) {}");
    expect(text).toContain("public Integer steal() {");
  });

  test("takes functions in the other language's way", () => {
    const specification = `export default class Cell {
      update(change: (value: number) => boolean, then: () => void): void {}
    }`;
    const [{ text }] = filesOf(starterFor({ ...loadProblem("queue"), specification }, "java"));
    expect(text).toContain("update(java.util.function.Function<Integer, Boolean> change, Runnable then)");
    expect(starterFor(inJava("queue", text), "typescript")).toContain(
      "(change: (a: number) => boolean, then: () => void)",
    );
  });

  test.each(["bank", "condition-variable", "queue"])("in Java compiles for the problem %s", async (name) => {
    const problem = loadProblem(name);
    const { verdict, message } = await check(starterFor(problem, "java"), problem, {
      property: "safety",
    });
    expect({ verdict, message }).toEqual({ verdict: "failed", message: expect.stringContaining("Not written yet") });
  });
});
