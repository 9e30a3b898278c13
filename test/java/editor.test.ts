import { expect, test } from "vitest";
import { answer } from "../../grader/editor/answer.ts";
import type { Answers } from "../../grader/editor/questions.ts";
import { sourceOf } from "../../grader/program/source-files.ts";
import type { Suite } from "../../grader/suite/suite.ts";
import { skipWithoutJdk } from "../support/jdk.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

skipWithoutJdk();

const { problem, suite } = tinySpinLock();
const NODE = "class Node {\n  /** Whether its owner waits. */\n  volatile boolean locked;\n  private int secret;\n}";
const GIVEN = { name: "Door.java", text: "interface Door { void lock(); void unlock(); }" };
const RULES: Partial<Suite> = { allow: ["AtomicRef.get", "AtomicRef.set", "AtomicRef.getAndSet", "AtomicBool"] };

/** The caret is at `‸`, in the second file. */
function ask<Ask extends keyof Answers>(kind: Ask, marked: string, rules = RULES, node = NODE) {
  const source = sourceOf([
    { name: "Node.java", text: node },
    { name: "Clh.java", text: marked.replace("‸", "") },
  ]);
  const whole = { ...suite, languages: ["java" as const], files: [GIVEN], allow: null, ...rules };
  const position = Math.max(marked.indexOf("‸"), 0);
  return answer({ ask: kind, source, file: "Clh.java", position, problem, suite: whole }) as Answers[Ask];
}

const lock = (body: string, member = "") => `import java.util.concurrent.atomic.AtomicReference;
public class Clh implements Door {
  private final AtomicReference<Node> tail = new AtomicReference<>(new Node());
  public void lock() {
    ${body}
    tail.get();
  }
  ${member}
  public void unlock() {}
}`;
const offered = (marked: string, rules?: Partial<Suite>) =>
  ask("completions", marked, rules).completions.map(({ name }) => name);

test("after a dot, the members are those that the library has and the suite allows", () => {
  const { completions } = ask("completions", lock("tail.‸"));
  expect(completions).toContainEqual(expect.objectContaining({ name: "getAndSet", signature: "(Node next): Node" }));
  expect(completions.map(({ name }) => name)).not.toContain("compareAndSet");
  expect(completions.map(({ name }) => name)).not.toContain("wait");
  expect(offered(lock("tail.comp‸"), {})).toContain("compareAndSet");
  expect(offered(lock("System.‸"))).toContain("out");
  expect(offered(lock("System.‸"))).not.toContain("exit");
  expect(offered(lock("interleave.Threads.‸"))).toEqual(expect.arrayContaining(["id", "count"]));
  expect(offered(lock("new int[1].‸"))).toEqual(["length"]);
  expect(offered(lock("nothing.‸"))).toEqual([]);
});

test.each([
  "tail.get().‸",
  "var pred = tail.getAndSet(null); while (pred.lo‸) {}",
  "Node[] nodes = {}; if (nodes[0].‸",
  "Node mine = tail.get(); boolean waits = mine.‸",
  "java.util.function.Consumer<Node> wake = node -> node.‸;",
  "tail.get()\n  .‸",
])("types are followed through unfinished code: %s", (body) => {
  expect(offered(lock(body))).toContain("locked");
  expect(offered(lock(body))).not.toContain("secret");
});

test("elsewhere come names in scope, keywords, and allowed classes with their imports", () => {
  const { completions } = ask("completions", lock("{ int gone; } int mine = 1; a‸"));
  const names = completions.map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(["mine", "tail", "unlock", "Node", "Door", "Thread", "Threads", "while"]),
  );
  for (const name of [
    "gone",
    "AtomicInteger",
    "ReentrantLock",
    "synchronized",
    "File",
    "BinarySemaphore",
    "Intrinsics",
  ])
    expect(names).not.toContain(name);
  expect(
    completions
      .filter(({ name }) => /^Atomic(Boolean|Reference)$/.test(name))
      .sort((a, b) => a.name.localeCompare(b.name)),
  ).toMatchObject([
    { qualifiedName: "java.util.concurrent.atomic.AtomicBoolean", needsImport: true },
    { name: "AtomicReference", needsImport: false },
  ]);
  expect(offered(lock("", "private No‸"))).toEqual(expect.arrayContaining(["Node", "AtomicBoolean"]));
  expect(offered(lock("‸"), { withhold: ["ReentrantLock"] })).not.toContain("ReentrantLock");
  expect(offered(lock("‸"), {})).toContain("ReentrantLock");
});

test("an import is completed whole, or part by part", () => {
  expect(offered("import ‸")).toContain("java.util.concurrent.atomic.AtomicBoolean");
  expect(offered("import java.util.concurrent.‸")).toContain("atomic");
  expect(offered("import java.util.concurrent.atomic.At‸")).toContain("AtomicBoolean");
  expect(offered("import java.util.concurrent.atomic.At‸")).not.toContain("AtomicInteger");
  expect(offered("import java.net.‸")).toEqual([]);
});

test("hovering gives the type and the comment", () => {
  expect(ask("hover", lock("tail.get().loc‸ked = true;")).hover).toMatchObject({
    signature: "locked: boolean",
    documentation: "Whether its owner waits.",
  });
  expect(ask("hover", lock("tail.g‸et();")).hover).toMatchObject({ signature: "get(): Node" });
  expect(ask("hover", lock("wh‸ile (tail == null) {}")).hover).toBeNull();
});

test("javac's errors and our own name their file", () => {
  expect(ask("errors", lock("")).errors).toEqual([]);
  expect(ask("errors", lock(""), RULES, "class Node {\n  int n = true;\n}").errors).toMatchObject([
    { file: "Node.java", line: 2, column: 11, message: expect.stringContaining("incompatible types") },
  ]);
  expect(ask("errors", lock("tail.compareAndSet(null, null);")).errors).toMatchObject([
    { file: "Clh.java", line: 5, message: expect.stringContaining("compareAndSet() is not allowed") },
  ]);
});
