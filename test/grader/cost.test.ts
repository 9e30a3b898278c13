import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseBound } from "../../grader/cost/bound.ts";
import {
  costSchema,
  handoutOf,
  loadAssignment,
  loadProblem,
  parseYaml,
  sourceOf,
  suiteSchema,
} from "../../grader/formats.ts";
import { check, replayFailure, replayRecordSchema } from "../../grader/library.ts";
import { deeperChecks } from "../../grader/suite/deeper-checks.ts";
import { explore } from "../../grader/suite/explore.ts";
import { planCheck } from "../../grader/suite/plan.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const corpus = (name) => read(`test/corpus/${name}.ts`);
const measure = (source, problem, cost, more = {}) =>
  check(source, loadProblem(problem), { property: "cost", cost: costSchema.parse(cost), ...more });
const valuesOf = ({ cost }) => cost.points.map(({ value }) => value);
const lineOf = (source, text) => source.split("\n").findIndex((line) => line.includes(text)) + 1;

/** By the assignment's last cost test. */
function measureFor(name, source) {
  const { problem, suite } = loadAssignment(name);
  return check(
    source,
    problem,
    suite.tests.findLast(({ cost }) => cost),
  );
}

function expectToReplay(source, problemName, { message, trace }) {
  const problem = loadProblem(problemName);
  const record = replayRecordSchema.parse(JSON.parse(JSON.stringify(trace.replay)));
  const again = replayFailure(source, problem, record);
  expect(again.trace).toEqual(trace);
  expect(message.endsWith(again.message)).toBe(true);
  const failure = { source, problem, record, trace };
  expect(explore(failure, { keep: trace.steps.length, moves: [] }).outcome).toMatchObject({ kind: "too-costly" });
  expect(explore(failure, { keep: 0, moves: [] }).outcome.status).toBe("going-on");
}

describe("a bound", () => {
  test.each([
    ["2 + 3 * n", 14],
    ["size / n / 2", 2],
    ["10 - 3 - 2", 5],
    ["2 ^ 3 ^ 2", 512],
    ["20 + -n ^ 2", 4],
    ["ceil(log2(size + 1)) + sqrt(n)", 7],
    ["max(1, min(n, size, 3)) * (0.5 + 1)", 4.5],
  ])("%s", (text, value) => expect(parseBound(text).at({ n: 4, size: 16 })).toBe(value));

  test.each([
    [{ bound: "4n" }, "expected one of + - * / ^, but found n"],
    [{ bound: "log(size)" }, "but found log"],
    [{ bound: "constructor" }, "but found constructor"],
    [{ bound: "(1 + n" }, "expected ), but found the end"],
    [{ bound: "min(1)" }, "expected ,"],
    [{ bound: `${"(".repeat(40)}1${")".repeat(40)}` }, "nested too deeply"],
    [{ bound: "log2(size)", sizes: [0, 4] }, "is -Infinity where size is 0"],
    [{ bound: "size", threads: [2, 4] }, "lists no sizes"],
    [{ bound: 5, sizes: [4, 2] }, "rising order"],
    [{ bound: 5, sizes: [2, 4], threads: [2, 4] }, "not both"],
  ])("refuses %j", (cost, why) =>
    expect(costSchema.safeParse({ measure: "steps", ...cost }).error.issues[0].message).toContain(why),
  );
});

test.each([
  [{ cost: undefined }, "needs a measure and a bound"],
  [{ property: "safety" }, "cost applies to the property cost"],
  [{ strategy: "pct" }, "strategy does not go with cost"],
  [{ budget: 5 }, "budget does not go with steps"],
  [{ cost: { measure: "span" } }, "under a driver"],
  [{ cost: { threads: [13] } }, "at most 12 threads"],
  [{ cost: { sizes: [5000] } }, "up to a size of 2,000"],
  [{ cost: { operations: ["peek()"] } }, "no method named peek"],
  [{ cost: { measure: "interference" } }, '"enqueue(v)" has no k'],
])("refuses the settings %j", (settings, why) => {
  const cost = "cost" in settings && !settings.cost ? undefined : { measure: "steps", bound: "9", ...settings.cost };
  expect(() => planCheck(loadProblem("queue"), { property: "cost", ...settings, cost })).toThrow(why);
});

test("a cost test must require another, survives a handout, and lends nothing to deeper checks", () => {
  const assignment = loadAssignment("local-spin-lock");
  const { problem, suite } = assignment;
  const tests = suite.tests.map((each) => (each.cost ? { ...each, requires: [] } : each));
  expect(suiteSchema.safeParse({ ...suite, tests }).error.issues[0].message).toContain("must require a test");
  const copy = parseYaml(handoutOf(assignment, "typescript").files.get("suite.yaml"), "suite.yaml", suiteSchema);
  expect(copy.tests.filter(({ cost }) => cost)).toEqual(suite.tests.filter(({ cost }) => cost));
  expect(deeperChecks(problem, suite).filter(({ origin }) => origin.cost)).toEqual([]);
});

describe("remote accesses", () => {
  test.each([
    ["lock-mcs", 9],
    ["lock-clh", 4],
    ["lock-anderson", 5],
  ])("of %s are at most %i with any number of threads", async (name, most) => {
    const result = await measureFor("local-spin-lock", corpus(name));
    expect([result.verdict, Math.max(...valuesOf(result))]).toEqual(["passed", most]);
  });

  test("of a ticket lock are n + 2: the ticket, a read at each turn, and the release", async () => {
    const source = corpus("lock-ticket");
    const result = await measureFor("local-spin-lock", source);
    expect([result.verdict, valuesOf(result)]).toEqual(["failed", [4, 6, 10, 14]]);
    expect(result.trace.costs).toEqual([
      { line: lineOf(source, "while"), amount: 12 },
      { line: lineOf(source, "getAndIncrement"), amount: 1 },
      { line: lineOf(source, "serving.set"), amount: 1 },
    ]);
    expectToReplay(source, "lock", result);
  });

  test("of a ticket lock grow although its waiters delay between their looks", async () => {
    const source = `import { AtomicInt } from "interleave";
      export default class L {
        next = new AtomicInt(0); serving = new AtomicInt(0); idle = new AtomicInt(0);
        lock() {
          const ticket = this.next.getAndIncrement();
          for (let ahead = 0; (ahead = ticket - this.serving.get()) > 0; ) for (let i = 0; i < 25 * ahead; i++) this.idle.get();
        }
        unlock() { this.serving.getAndIncrement(); }
      }`;
    expect(valuesOf(await measure(source, "lock", { measure: "remote-accesses", bound: 99, threads: [8] }))).toEqual([
      11,
    ]);
  });

  test("can be counted for a barrier, whose calls cannot return alone", async () => {
    const cost = { measure: "remote-accesses", bound: "n + 8", threads: [2, 6] };
    expect((await measure(corpus("barrier-sense-reversing"), "barrier", cost)).verdict).toBe("passed");
  });

  test.each(["this.held.getAndSet(true)", "!this.held.compareAndSet(false, true)"])(
    "pile up while the holder dawdles, for a spin on %s",
    async (attempt) => {
      const source = `import { AtomicBool } from "interleave";
        export default class L { held = new AtomicBool(false); lock() { while (${attempt}) {} } unlock() { this.held.set(false); } }`;
      const result = await measure(source, "lock", { measure: "remote-accesses", bound: "4 * n + 13", threads: [4] });
      expect(result.verdict).toBe("failed");
      expect(result.trace.steps.filter(({ starts }) => starts === "unlock()").length).toBeLessThan(2);
    },
  );
});

const stackWith = (push, pop = "return this.items.pop();") => `import { Mutex } from "interleave";
  export default class S {
    items: number[] = [];
    count = 0;
    lock = new Mutex();
    push(value: number): void {
      ${push}
    }
    pop(): number | undefined { ${pop} }
  }`;

describe("steps and words", () => {
  const sizes = [8, 100];

  test.each(["steps", "allocation"])(
    "in %s, doubling is paid for by the other calls, and copying is not",
    async (name) => {
      const cost = { measure: name, bound: 60, sizes };
      const doubling = stackWith(
        `if (this.count === this.items.length) this.items = [...this.items, ...this.items, 0];
       this.items[this.count++] = value;`,
        "return this.count === 0 ? undefined : this.items[--this.count];",
      );
      expect((await measure(doubling, "stack", cost)).verdict).toBe("passed");

      const copying = stackWith("const longer = this.items.concat([value]);\nthis.items = longer;");
      const result = await measure(copying, "stack", { ...cost, sizes: [100] });
      expect(result.message).toMatch(/^At size 100, push\(v\) costs [\d.]+ (steps|words) on average\./);
      expect(result.trace.costs[0].line).toBe(lineOf(copying, "concat"));
      const total = result.trace.costs.reduce((sum, { amount }) => sum + amount, 0);
      expect(result.message).toContain(`has cost ${total} `);
      expectToReplay(copying, "stack", result);
    },
  );

  test("a wrong answer is not a cheap one", async () => {
    const forgetful = stackWith("if (this.items.length < 20) this.items.push(value);");
    const { verdict, trace, cost } = await measure(forgetful, "stack", { measure: "steps", bound: 60, sizes });
    expect([verdict, trace.kind, cost.points.length]).toEqual(["failed", "not-linearizable", 1]);
  });

  test("nor is a call that never returns", async () => {
    const hanging = stackWith("this.items.push(value); if (value > 20) this.lock.lock();");
    const { verdict, trace } = await measure(hanging, "stack", { measure: "steps", bound: 60, sizes });
    expect([verdict, trace.kind]).toEqual(["failed", "deadlock"]);
  });

  test("a recursive walk is linear", async () => {
    const walk = "const walk = (at: number): number => (at < this.items.length ? 1 + walk(at + 1) : 0);";
    const source = stackWith(`${walk} this.items[walk(0)] = value;`);
    const [small, large] = valuesOf(await measure(source, "stack", { measure: "steps", bound: 1e6, sizes: [40, 80] }));
    expect(large / small).toBeLessThan(2.1);
  });

  test("an operation that has to wait is the author's mistake", async () => {
    const cost = { measure: "steps", bound: 200, sizes: [4] };
    const source = corpus("bounded-buffer-two-conditions");
    await expect(measure(source, "bounded-buffer", cost, { args: "2" })).rejects.toThrow("has to wait at size 4");
    expect((await measure(source, "bounded-buffer", cost, { args: "size + 1" })).verdict).toBe("passed");
  });

  test("a skip list gets its random heights, in a replay too", async () => {
    const source = read("test/solutions/lazy-set--lazy-skip-list.ts");
    const result = await measure(source, "set", {
      measure: "steps",
      bound: 10,
      sizes: [16, 128],
      operations: ["has(k)"],
    });
    const [small, large] = valuesOf(result);
    expect(large / small).toBeLessThan(2.5);
    expectToReplay(source, "set", result);
  });

  test("a queue of two lists passes, and a copied array fails", async () => {
    const grade = async (path) => (await measureFor("lock-free-queue", read(path))).verdict;
    expect(await grade("test/solutions/lock-free-queue--two-immutable-lists.ts")).toBe("passed");
    expect(await grade("catalog/assignments/lock-free-queue/wrong/copy-on-write.ts")).toBe("failed");
  });
});

describe("interference", () => {
  test.each(["set-lazy", "set-harris"])("of %s is 0", async (name) =>
    expect(valuesOf(await measureFor("lazy-set", corpus(name)))).toEqual([0, 0]),
  );

  const searchesIfItLoses = "if (!pred.next.compareAndSet(node, next, false, false)) this.find(key);";
  test.each([
    ["searches again when its node was unlinked for it, as Michael's does", searchesIfItLoses, "node = next!;"],
    ["starts again after it has helped", searchesIfItLoses, "continue search;"],
    ["leaves unlinking to later calls", "", "node = next!;"],
  ])("is 0 for a lock-free list that %s", async (_, afterMarking, afterHelping) => {
    const source = `import { AtomicMarkableRef } from "interleave";
      class Node {
        next: AtomicMarkableRef<Node | null>;
        constructor(readonly key: number, next: Node | null) { this.next = new AtomicMarkableRef(next, false); }
      }
      export default class S {
        head = new Node(-Infinity, new Node(Infinity, null));
        private find(key: number): [Node, Node] {
          search: for (;;) {
            for (let pred = this.head, node = pred.next.getReference()!; ; ) {
              const [next, isMarked] = node.next.get();
              if (isMarked) {
                if (!pred.next.compareAndSet(node, next, false, false)) continue search;
                ${afterHelping}
              } else if (node.key >= key) return [pred, node];
              else { pred = node; node = next!; }
            }
          }
        }
        add(key: number): boolean {
          for (;;) {
            const [pred, node] = this.find(key);
            if (node.key === key) return false;
            if (pred.next.compareAndSet(node, new Node(key, node), false, false)) return true;
          }
        }
        remove(key: number): boolean {
          for (;;) {
            const [pred, node] = this.find(key);
            if (node.key !== key) return false;
            const next = node.next.getReference();
            if (!node.next.compareAndSet(next, next, false, true)) continue;
            ${afterMarking}
            return true;
          }
        }
        has(key: number): boolean { return this.find(key)[1].key === key; }
      }`;
    expect(valuesOf(await measureFor("lock-free-set", source))).toEqual([0, 0]);
  });

  test("of one lock is a wait", async () => {
    const source = corpus("set-coarse");
    const result = await measureFor("lazy-set", source);
    expect(valuesOf(result)).toEqual([100, 100]);
    expect(result.trace.waits).toMatchObject([{ thread: 1, heldBy: 0 }]);
    expect(source.split("\n")[result.trace.costs[0].line - 1]).toContain(".lock()");
    expectViewerToAgree(source, result);
    expectToReplay(source, "set", result);
  });

  test("of a copied array is a retry", async () => {
    const source = read("catalog/assignments/lock-free-set/wrong/copy-on-write.ts");
    const result = await measureFor("lock-free-set", source);
    expect(valuesOf(result)).toEqual([100, 100]);
    expect(result.trace.steps.some(({ text }) => /compareAndSet.* → false/.test(text))).toBe(true);
    expectToReplay(source, "set", result);
  });
});

describe("in Java", () => {
  skipWithoutJdk();

  test("neither a class that is initialised on first use nor a lost race on a counter is interference", async () => {
    const text = read("catalog/assignments/lazy-set/java/solutions/LazyList.java")
      .replace("public boolean add(int key) {", "$& calls.updateAndGet(count -> count + 1);")
      .replace("public boolean remove(int key) {", "$& if (Late.KIND == Kind.NONE) return false;")
      .replace(
        "public class LazyList {",
        `$& enum Kind { NONE, SOME } static class Late { static final Kind KIND = Kind.SOME; }
         final java.util.concurrent.atomic.AtomicInteger calls = new java.util.concurrent.atomic.AtomicInteger();`,
      );
    const cost = { measure: "interference", bound: 0, sizes: [16], operations: ["add(k)", "remove(k)"] };
    expect(valuesOf(await measure(sourceOf([{ name: "LazyList.java", text }]), "set", cost))).toEqual([0]);
  });

  test("a copy that the library makes is counted, at the line that asks for it", async () => {
    const text = `import java.util.Arrays; import java.util.concurrent.atomic.AtomicReference;
      public class Q {
        final AtomicReference<int[]> values = new AtomicReference<>(new int[0]);
        public void enqueue(int value) {
          int[] old = values.get();
          int[] copy = Arrays.copyOf(old, old.length + 1);
          copy[old.length] = value;
          values.set(copy);
        }
        public Integer dequeue() {
          int[] old = values.get();
          if (old.length == 0) return null;
          values.set(Arrays.copyOfRange(old, 1, old.length));
          return old[0];
        }
      }`;
    const source = sourceOf([{ name: "Q.java", text }]);
    const result = await measureFor("lock-free-queue", source);
    expect(result.verdict).toBe("failed");
    expect(text.split("\n")[result.trace.costs[0].line - 1]).toContain("Arrays.copyOf");
    expectToReplay(source, "queue", result);
  });
});
