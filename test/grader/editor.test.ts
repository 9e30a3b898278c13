import { expect, test } from "vitest";
import { answer } from "../../grader/editor/answer.ts";
import type { Answers } from "../../grader/editor/questions.ts";
import { sourceOf } from "../../grader/program/source-files.ts";
import { tinySpinLock } from "../support/tiny-suite.ts";

const { problem, suite } = tinySpinLock();
const allow = ["AtomicBool", "AtomicInt.get", "AtomicInt.set"];

/** The caret is at `‸`. */
function ask<Ask extends keyof Answers>(kind: Ask, marked: string) {
  const position = Math.max(marked.indexOf("‸"), 0);
  const source = marked.replace("‸", "");
  return answer({ ask: kind, source, position, problem, suite: { ...suite, allow } }) as Answers[Ask];
}

const lock = (body: string) => `import { AtomicInt } from "interleave";
export default class Lock {
  turn = new AtomicInt();
  #slots = [1];
  lock() { ${body} }
  unlock() {}
}`;
const offered = (marked: string) => ask("completions", marked).completions.map(({ name }) => name);

test("after a dot, only members that would compile are offered", () => {
  expect(offered(lock("this.turn.‸"))).toEqual(["get", "set"]);
  expect(offered(lock("this.‸")).sort()).toEqual(["#slots", "lock", "turn", "unlock"]);
  expect(offered(lock("this.#slots.‸"))).toEqual(expect.arrayContaining(["length", "push"]));
  expect(offered(lock("this.#slots.‸"))).not.toContain("toLocaleString");
  expect(offered(lock("Math.‸"))).toEqual(expect.arrayContaining(["max", "PI", "random"]));
  expect(offered(lock("Object.‸"))).not.toContain("defineProperty");
});

test("names in scope are offered, and those of the library that are allowed", () => {
  const { completions } = ask("completions", lock("const mine = 1; a‸"));
  const names = completions.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["mine", "while", "Map", "Math", "console", "undefined"]));
  for (const name of ["Mutex", "Promise", "Atomics", "eval", "globalThis", "await"]) expect(names).not.toContain(name);
  expect(completions.filter(({ name }) => name.startsWith("Atomic"))).toMatchObject([
    { name: "AtomicBool", needsImport: true },
    { name: "AtomicInt", needsImport: false },
  ]);
  expect(offered('import { ‸ } from "interleave";')).toEqual(expect.arrayContaining(["AtomicBool", "threadId"]));
  expect(offered('import { ‸ } from "interleave";')).not.toContain("Mutex");
});

test("hovering gives the signature and the library's documentation", () => {
  expect(ask("hover", lock("this.turn.s‸et(1);")).hover).toMatchObject({
    signature: "(method) AtomicInt.set(value: number, order?: Ordering): void",
    documentation: "Writes the value.",
  });
  expect(ask("hover", lock("  ‸  ")).hover).toBeNull();
});

test.each([
  [lock('this.turn.set("1");'), 5, "not assignable"],
  [lock("this.turn.getAndIncrement();"), 5, "AtomicInt.getAndIncrement() is not allowed"],
  [lock("Date.now();"), 5, "Date"],
  [lock("").replace("unlock", "release"), 2, "must have a method named unlock"],
  ["", 1, "default"],
])("the compiler's error %# is reported", (source, line, text) => {
  expect(ask("errors", source).errors).toMatchObject([{ line, message: expect.stringContaining(text) }]);
});

test("code that is nested too deeply to parse gets an error, and later questions are answered", () => {
  const deep = `${"(".repeat(50_000)}‸`;
  expect(ask("errors", deep).errors[0].message).toContain("nested");
  expect(offered(deep)).toEqual([]);
  expect(offered(lock("this.turn.‸"))).toEqual(["get", "set"]);
  expect(ask("errors", lock("")).errors).toEqual([]);
});

test("help sees the other files, the given ones too", () => {
  const text = 'import { Node } from "./node";\nimport { Gate } from "./gate";\nnew Node().next; new Gate().';
  const node = { name: "node.ts", text: "export class Node {\n  /** Behind it. */\n  next = 0;\n}" };
  const files = [{ name: "gate.ts", text: "export class Gate { open() {} }" }];
  const source = sourceOf([node, { name: "solution.ts", text }]);
  const question = { source, file: "solution.ts", problem, suite: { ...suite, files } };
  expect(answer({ ...question, ask: "completions", position: text.length })).toMatchObject({
    completions: [{ name: "open" }],
  });
  expect(answer({ ...question, ask: "hover", position: text.indexOf("next") })).toMatchObject({
    hover: { documentation: "Behind it." },
  });
});
