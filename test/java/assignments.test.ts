import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { assignmentFiles, filesOf, handoutOf, loadExamples, sourceOf, suiteSchema } from "../../grader/formats.ts";
import { check, explore, grade, loadAssignment, loadProblem, replayFailure } from "../../grader/index.ts";
import { validate, validateMutants } from "../../grader/library.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

const root = mkdtempSync(join(tmpdir(), "java-assignments-"));
afterAll(() => rmSync(root, { recursive: true }));

function folderOf(files) {
  const folder = join(mkdtempSync(join(root, "copy-")), "counter");
  for (const [path, text] of Object.entries(files).filter(([, text]) => text !== null)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const suiteIn = (languages) => `formatVersion: 1
languages: [${languages}]
tests:
  - { name: Counts, points: 5, property: safety }
  - { name: No races, points: 5, property: race-freedom, requires: [Counts] }
`;

const JAVA_ALONE = {
  "assignment.yaml": "title: Counter\nproblem: ./problem\n",
  "suite.yaml": suiteIn("java"),
  "problem/problem.yaml": "formatVersion: 1\nscenarios:\n  - calls: next() | next()\n",
  "problem/specification.java": "public class Counter { int count; public int next() { return count++; } }",
  "given/Source.java": "interface Source { int next(); }",
  "java/statement.md": "Count, in Java.",
  "java/starter/Counter.java": "class Counter implements Source { public int next() { return 0; } }",
  "java/solutions/two-files/Counter.java":
    "class Counter implements Source { final Cell cell = new Cell(); public synchronized int next() { return cell.count++; } }",
  "java/solutions/two-files/Cell.java": "class Cell { int count; }",
  "java/wrong/Plain.java": "// fails: Counts\nclass Plain { int count; int next() { return count++; } }",
};

const BOTH = {
  ...JAVA_ALONE,
  "suite.yaml": suiteIn("typescript, java"),
  "problem/specification.java": null,
  "problem/specification.ts": "export default class Counter { count = 0; next(): number { return this.count++; } }",
  "statement.md": "Count.",
  "starter.ts": "export default class Counter { next(): number { return 0; } }",
  "solutions/atomic.ts": `import { AtomicInt } from "interleave";
    export default class Counter { count = new AtomicInt(0); next(): number { return this.count.getAndIncrement(); } }`,
};

const SAFETY = { name: "Safe", points: 1, property: "safety", threads: 2 };
const RACES = { name: "No races", points: 1, property: "race-freedom", threads: 2 };
const suiteWith = (rules) => ({ formatVersion: 1, languages: ["java"], tests: [SAFETY, RACES], ...rules });
const filesFrom = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));
const gradeLock = (texts, rules) =>
  grade(sourceOf(filesFrom(texts)), { problem: loadProblem("lock"), suite: suiteSchema.parse(suiteWith(rules)) });

describe("a suite", () => {
  test.each([
    [{ tests: [SAFETY] }, "needs a test of race-freedom"],
    [{ tests: [RACES, { ...SAFETY, memory: "tso" }] }, "cannot test under TSO"],
    [{ languages: [] }, "name at least one language"],
    [{ withhold: ["java.util.concurrent.Semaphore"] }, "simple name"],
    [{ files: filesFrom({ "../A.java": "" }) }, "name the file with letters"],
    [{ files: filesFrom({ "A.java": "", "a.java": "" }) }, "two files have the same name"],
  ])("with %j is refused", (rules, message) => {
    expect(suiteSchema.safeParse(suiteWith(rules)).error.issues[0].message).toContain(message);
  });

  test("may hide its test of race-freedom from a student's copy", () => {
    const hidden = suiteIn("typescript, java").replace("requires:", "visibility: hidden, requires:");
    const copy = folderOf(
      Object.fromEntries(handoutOf(loadAssignment(folderOf({ ...BOTH, "suite.yaml": hidden })), "java").files),
    );
    expect(loadAssignment(copy).suite).toMatchObject({
      languages: ["java"],
      tests: [{ name: "Counts" }],
    });
  });

  test("rejects a language that it does not take", async () => {
    expect((await gradeLock({ "Lock.java": "class Lock {}" }, { languages: undefined })).diagnostics).toEqual([
      {
        file: "Lock.java",
        line: 1,
        column: 1,
        message: "This assignment does not take Java. Write your solution in TypeScript.",
      },
    ]);
    expect((await gradeLock({ "lock.ts": "export default class Lock {}" })).diagnostics).toEqual([
      { line: 1, column: 1, message: "This assignment does not take TypeScript. Write your solution in Java." },
    ]);
  });
});

describe("a constructor", () => {
  skipWithoutJdk();
  const source = sourceOf(
    filesFrom({ "Box.java": "class Box { final int n; Box(int n) { this.n = n; } int get() { return n; } }" }),
  );
  const specification =
    "export default class Box { constructor(private n: number) {} get(): number { return this.n; } }";
  const problem = { ...loadProblem("counter"), specification, operations: [], scenarios: [{ calls: "get()" }] };

  test.each([
    ["the problem's scenarios", { scenarios: [{ calls: "get()", args: "7" }] }, {}],
    ["a test", {}, { args: "7" }],
  ])("gets arguments that only %s give", async (_, inProblem, inTest) => {
    const result = await check(source, { ...problem, ...inProblem }, { property: "safety", ...inTest });
    expect(result.verdict).toBe("proved");
  });
});

describe("given files", () => {
  skipWithoutJdk();
  const GATE = `package course;
    public class Gate {
      private boolean held;
      public synchronized void lock() throws InterruptedException { while (held) wait(); held = true; }
      public synchronized void unlock() { held = false; notifyAll(); }
    }`;
  const rules = { allow: [], files: filesFrom({ "Gate.java": GATE }) };
  const USER = `class Mine {
      final course.Gate gate = new course.Gate();
      void lock() throws Exception { gate.lock(); }
      void unlock() { gate.unlock(); }
    }`;
  const EMPTY = "class Mine { void lock() {} void unlock() {} }";

  test("may use what the submission may not", async () => {
    expect(await gradeLock({ "Mine.java": USER }, rules)).toMatchObject({ score: 2 });
    const { diagnostics } = await gradeLock(
      { "Mine.java": USER.replace("void unlock", "synchronized void unlock") },
      rules,
    );
    expect(diagnostics).toMatchObject([
      { file: "Mine.java", message: expect.stringContaining("synchronized is not allowed") },
    ]);
  });

  test.each(["Gate.java", "gate.JAVA", "src/course/Gate.java"])("replace the submission's %s", async (name) => {
    const tampered = "package course; public class Gate { public void lock() {} public void unlock() {} }";
    expect(await gradeLock({ "Mine.java": USER, [name]: tampered }, rules)).toMatchObject({ score: 2 });
  });

  test("may adapt a handout's interface to the problem, in a class named TestAdapter", async () => {
    const adapter = `package course;
      class Empty extends Exception {}
      class TestAdapter {
        final Pile pile = new Pile();
        void push(int value) { pile.put(new int[] {value}); }
        Integer pop() { try { return pile.take()[0]; } catch (Empty empty) { return null; } }
      }`;
    const pile = (end) => `package course;
      class Pile {
        final java.util.ArrayDeque<int[]> boxes = new java.util.ArrayDeque<>();
        synchronized void put(int[] box) { boxes.addLast(box); }
        synchronized int[] take() throws Empty { if (boxes.isEmpty()) throw new Empty(); return boxes.remove${end}(); }
      }`;
    const suite = suiteSchema.parse(suiteWith({ files: filesFrom({ "TestAdapter.java": adapter }) }));
    const gradePile = (end) =>
      grade(sourceOf(filesFrom({ "Pile.java": pile(end) })), { problem: loadProblem("stack"), suite });
    expect((await gradePile("Last")).score).toBe(2);
    expect((await gradePile("First")).tests[0].verdict).toBe("failed");
  });

  test("are otherwise never the class that is tested", async () => {
    expect((await gradeLock({ "Mine.java": "class Mine {}" }, rules)).diagnostics[0].message).toContain(
      "Mine must have a method",
    );
    expect((await gradeLock({ "Gate.java": GATE }, rules)).diagnostics[0].message).toContain("which replaces yours");
  });

  test("are part of a failure that is replayed or explored", async () => {
    const source = sourceOf(filesFrom({ "Mine.java": EMPTY }));
    const problem = loadProblem("lock");
    const { trace } = await check(source, problem, { property: "safety", threads: 2 }, rules);
    expect(replayFailure(source, problem, trace.replay, rules).verdict).toBe("failed");
    expect(() => explore({ source, problem, record: trace.replay, ...rules }, { keep: 0, moves: [] })).not.toThrow();
    expect(() => replayFailure(source, problem, trace.replay)).toThrow("another version of the source");
  });
});

describe("withhold", () => {
  skipWithoutJdk();
  const IMPORTS = "import java.util.concurrent.locks.*; import java.util.function.*;\n";
  const around = (making) =>
    `class Mine { final Lock inner = ${making}; void lock() { inner.lock(); } void unlock() { inner.unlock(); } }`;
  const rules = { allow: ["Mutex", "Condition"], withhold: ["ReentrantLock"] };

  test.each([
    around("new ReentrantLock()"),
    around("new ReentrantLock() {}"),
    around("((Supplier<Lock>) ReentrantLock::new).get()"),
    `class Base extends ReentrantLock {} ${around("new Base()")}`,
    "class Mine extends ReentrantLock {}",
  ])("refuses %s", async (text) => {
    const [{ line, message }] = (await gradeLock({ "Mine.java": IMPORTS + text }, rules)).diagnostics;
    expect(line).toBe(2);
    expect(message).toMatch(/^ReentrantLock is not allowed in this assignment\. You may use synchronized, wait/);
  });

  test("refuses a class by its interface, also with no allow list", async () => {
    const { diagnostics } = await gradeLock(
      { "Mine.java": IMPORTS + around("new ReentrantLock()") },
      { withhold: ["Lock"] },
    );
    expect(diagnostics[0].message).toBe("ReentrantLock, a kind of Lock, is not allowed in this assignment.");
  });

  test("lets a submission give its own class the name", async () => {
    const own = `class ReentrantLock {
      boolean held;
      synchronized void lock() throws Exception { while (held) wait(); held = true; }
      synchronized void unlock() { held = false; notifyAll(); }
    }`;
    expect(await gradeLock({ "ReentrantLock.java": own }, rules)).toMatchObject({ score: 2 });
  });
});

test.each([
  ["Java alone", JAVA_ALONE],
  ["both languages", BOTH],
])("a folder in %s is read, and written again", (_, files) => {
  const folder = folderOf(files);
  const assignment = loadAssignment(folder);
  expect(assignment.starter).toBe(files["starter.ts"] ?? "");
  expect(filesOf(assignment.java.starter)).toEqual([
    { name: "Counter.java", text: files["java/starter/Counter.java"] },
  ]);
  expect(assignment.suite.files).toEqual([{ name: "Source.java", text: files["given/Source.java"] }]);
  expect(filesOf(loadExamples(folder).references.at(-1).source).map(({ name }) => name)).toEqual([
    "Cell.java",
    "Counter.java",
  ]);
  expect(loadAssignment(folderOf(Object.fromEntries(assignmentFiles(assignment))))).toEqual(assignment);
});

test("without a JDK, validate says what it skipped, and fails if that was everything", async ({ onTestFinished }) => {
  vi.stubEnv("PATH", "").stubEnv("JAVA_HOME", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  const skipped = expect.stringContaining(
    "Skipped Java's starter, 1 reference and 1 wrong solution. Grading Java needs a JDK",
  );
  expect(await validate(folderOf(BOTH))).toMatchObject({ ok: true, message: skipped });
  expect(
    await validate(folderOf({ ...BOTH, "suite.yaml": suiteIn("java"), "solutions/atomic.ts": null })),
  ).toMatchObject({
    ok: false,
    message: skipped,
  });
});

describe("validate", () => {
  skipWithoutJdk();

  test("checks each language", async () => {
    const warnings = [expect.stringContaining("only one reference")];
    expect(await validate(folderOf(JAVA_ALONE))).toMatchObject({ ok: true, warnings });
    expect((await validate(folderOf(BOTH))).message.split("\n")).toEqual([
      "Full marks for 1 reference in TypeScript, none for the starter, and 0 wrong solutions caught.",
      "Full marks for 1 reference in Java, none for the starter, and 1 wrong solution caught.",
    ]);
  });

  test.each([
    [{ "java/starter/Counter.java": null }, "There is no Java starter: put one in java/starter."],
    [
      { "java/starter/Counter.java": "class C { int n; synchronized int next() { return n++; } }" },
      "java/starter earns points",
    ],
    [
      { "java/solutions/two-files/Cell.java": "class Cell { int count }" },
      "java/solutions/two-files/Cell.java:1:23: ';' expected",
    ],
    [{ "given/Source.java": "interface Source {" }, "given/Source.java:1:"],
    [{ "solutions/atomic.ts": BOTH["solutions/atomic.ts"] }, "solutions/atomic.ts is in TypeScript. Add typescript to"],
    [{ "problem/specification.ts": "" }, "has both specification.java and specification.ts"],
  ])("refuses %j", async (changes, message) => {
    expect(await validate(folderOf({ ...JAVA_ALONE, ...changes }))).toMatchObject({
      ok: false,
      message: expect.stringContaining(message),
    });
  });

  test("makes mutants of the references in TypeScript", async () => {
    const { mutants } = await validateMutants(folderOf(BOTH));
    expect(mutants.references).toMatchObject([{ file: "solutions/atomic.ts", flaw: null }]);
  });
});
