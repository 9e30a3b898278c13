import { posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { loadProblem, sourceOf } from "../../../grader/formats.ts";
import { check, replayFailure } from "../../../grader/library.ts";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { changedLines, mutantsOf } from "../../../grader/typescript/mutate.ts";
import { diagnosticsOf, runControlled, runOnThreads } from "./harness.ts";
import { interleave } from "./interleave-in-node.ts";

const listOf = (files) => Object.entries(files).map(([name, text]) => ({ name, text: text as string }));
const placesOf = (files, options?) =>
  diagnosticsOf(listOf(files), options).map(({ file, line, message }) => `${file}:${line}: ${message}`);

/** As TypeScript's own output runs. */
function runInNode(files) {
  const loaded = new Map();
  function load(name) {
    if (loaded.has(name)) return loaded.get(name);
    loaded.set(name, {});
    const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.CommonJS };
    const require = (specifier) => {
      const stem = posix.join(posix.dirname(name), specifier).replace(/\.[jt]s$/, "");
      return specifier === "interleave" ? interleave : load(files[`${stem}.ts`] ? `${stem}.ts` : `${stem}/index.ts`);
    };
    const { outputText } = ts.transpileModule(files[name], { compilerOptions });
    new Function("exports", "require", outputText)(loaded.get(name), require);
    return loaded.get(name);
  }
  return new (load("solution.ts").default)().run();
}

const LOG = "export const log: string[] = [];";

test.each<[string, string, object]>([
  [
    "each kind of import and export",
    "7 2 3 anonymous 1 5 9 Red 4 mine theirs true",
    {
      "solution.ts": `
        import Box, { type Shape, count, bump, Colour as Hue } from "./box.js";
        import * as lib from "./lib";
        import Anonymous from "./lib/anonymous.ts";
        import first from "./snapshot";
        import { Int, nine } from "./lib/index";
        const name = "mine";
        class Big extends Box { override size(): number { return super.size() + 1; } }
        export default class { run(): string {
          const shape: Shape = new Big(6);
          bump(); bump();
          return [shape.size(), count, lib.pair[1], new Anonymous().name, first, new Int(5).get(), nine(), Hue[0],
            new lib.boxes.default(4).size(), name, lib.name, shape instanceof lib.Box].join(" ");
        } }`,
      "box.ts": `
        export interface Shape { size(): number }
        export enum Colour { Red }
        export let count = 0;
        export function bump(): void { count++; }
        class Box { #size: number; constructor(size: number) { this.#size = size; } size(): number { return this.#size; } }
        export default Box;`,
      "snapshot.ts": "let value = 1; export default value; value = 2;",
      "lib/anonymous.ts": 'export default class { name = "anonymous"; }',
      "lib/nine.ts":
        'export default function () { return 9; } export const { pair, name } = { pair: [2, 3], name: "theirs" };',
      "lib/index.ts": `
        export * from "./nine";
        export * as boxes from "../box";
        export { default as nine } from "./nine";
        export { default as Box, type Shape } from "../box";
        export { AtomicInt as Int } from "interleave";`,
    },
  ],
  [
    "top levels run once, each after its imports, and not for types",
    "c,a,b,main",
    {
      "solution.ts": `import "./a"; import { T } from "./types"; import { b } from "./b"; import { log } from "./log";
        log.push("main" as T); export default class { run(): string { b(); return log.join(); } }`,
      "a.ts": 'import "./c"; import { log } from "./log"; log.push("a");',
      "b.ts": 'import "./c"; import { log } from "./log"; log.push("b"); export function b(): void {}',
      "c.ts": 'import { log } from "./log"; log.push("c");',
      "types.ts": 'import { log } from "./log"; log.push("types"); export type T = string;',
      "log.ts": LOG,
    },
  ],
  [
    "files that import each other",
    "true false 1",
    {
      "solution.ts": `import { Base, isEven } from "./base"; import { Child, isOdd } from "./child";
        export default class { run(): string { return [isEven(4), isOdd(4), new Base().with(new Child())].join(" "); } }`,
      "base.ts": `import { Child } from "./child"; export { isEven } from "./even";
        export class Base { with(child: Child): number { return child.one; } }`,
      "even.ts":
        'import { isOdd } from "./odd"; export function isEven(n: number): boolean { return n === 0 || isOdd(n - 1); }',
      "odd.ts":
        'import { isEven } from "./even"; export function isOdd(n: number): boolean { return n > 0 && isEven(n - 1); }',
      "child.ts": 'import { Base } from "./base"; export * from "./odd"; export class Child extends Base { one = 1; }',
    },
  ],
])("%s", async (_, expected, files) => {
  const program = compile(listOf(files));
  const results = [runInNode(files), runControlled(new Image(program), "run"), await runOnThreads(program, "run")];
  expect(results).toEqual([expected, expected, expected]);
});

test("a class that is used before its file has run throws, as in JavaScript", () => {
  const files = {
    "solution.ts":
      'import { made } from "./early"; export class Late {} export default class { run() { return made; } }',
    "early.ts": 'import { Late } from "./solution"; export const made: object = new Late();',
  };
  expect(runControlled(new Image(compile(listOf(files))), "run").message).toMatch(/ReferenceError.*Late/);
});

describe("the tested class", () => {
  const tested = (files, options?) => {
    const { shapes, classes, exportedClass } = compile(listOf(files), options);
    return shapes[classes[exportedClass].instanceShape].label;
  };
  const node = 'import type Lock from "./lock"; export default class Link { owner?: Lock }';
  const lock = 'import Link from "./link"; export default class Lock { tail = new Link(); lock() {} }';

  test("is that of solution.ts, and what it does not import is not compiled", () => {
    const files = { "a.ts": "not TypeScript at all", "solution.ts": 'export { default } from "./Lock";' };
    expect(tested({ ...files, "link.ts": node, "lock.ts": lock })).toBe("Lock");
  });

  test("is not held up by a stray file", () => {
    const stray = { "env.d.ts": '/// <reference types="node" />', "notes.ts": "import java.util.List;" };
    expect(tested({ ...stray, "link.ts": node, "lock.ts": lock }, { methods: ["lock"] })).toBe("Lock");
  });

  test("is otherwise the one that builds on the rest, or has the problem's methods", () => {
    expect(tested({ "link.ts": "export default class Link {}", "lock.ts": lock })).toBe("Lock");
    expect(tested({ "link.ts": node, "lock.ts": lock }, { methods: ["lock"] })).toBe("Lock");
  });

  test("is never guessed", () => {
    const files = { "a.ts": "export default class {}", "b.ts": "export default class {}" };
    expect(placesOf(files)).toEqual([expect.stringMatching(/^a\.ts:1: a\.ts and b\.ts each .* solution\.ts/)]);
  });
});

test("each message has its file", () => {
  const files = {
    "solution.ts": `import { count, Base, absent } from "./lib/a";
      import "./nowhere";
      // @ts-ignore
      count = 1;
      export class Root {} export default class extends Base {}`,
    "lib/a.ts": `import { Root } from "../solution"; export let count = 0;
      export class Base extends Root {}
      const text: string = 1;
      const pattern = /a/;`,
  };
  expect(placesOf(files).map((place) => place.slice(0, 60))).toEqual([
    `solution.ts:1: Module '"./lib/a"' has no exported member 'ab`,
    'solution.ts:2: There is no file for "./nowhere". The files a',
    "solution.ts:4: This cannot be assigned to. Assign to a field",
    "lib/a.ts:2: The files import each other, so this class is ma",
    "lib/a.ts:3: Type 'number' is not assignable to type 'string'",
    "lib/a.ts:4: A regular expression is not supported. Use inclu",
  ]);
});

test("the limit on length is for all files together", () => {
  const comment = `//${"x".repeat(59_998)}`;
  expect(placesOf({ "a.ts": comment, "b.ts": comment })).toEqual([
    "a.ts:1: The files have 120,000 characters; the limit is 100,000.",
  ]);
});

describe("given files", () => {
  const given = listOf({
    "gate.ts": `import { AtomicInt } from "interleave"; export { Mutex } from "interleave";
      export default class Gate { cell = new AtomicInt(0); pass(): boolean { return this.cell.compareAndSet(0, 1); } }`,
  });
  const options = { given, allow: ["AtomicInt.get"] };
  const using = (body) => ({
    "mine.ts": `import Gate, { Mutex } from "./gate"; export default class { run() { ${body} } }`,
  });
  const run = (body) => runControlled(new Image(compile(listOf(using(body)), options)), "run");

  test("may use what the submission may not", () => {
    expect(run("return new Gate().pass();")).toBe(true);
  });

  test("open no way round the allow list", () => {
    expect(placesOf(using("new Mutex();"), options)).toEqual([expect.stringMatching(/^mine\.ts:1: Mutex is not/)]);
    expect(run("const gate = new Gate(); gate.pass(); (gate.cell as any).compareAndSet(1, 2);").kind).toBe("forbidden");
  });
});

describe("a lock in two files", () => {
  const flag = `import { AtomicBool } from "interleave";
export class Flag {
  private held = new AtomicBool(false);
  take(): void {
    while (this.held.getAndSet(true)) {}
  }
  drop(): void { this.held.set(false); }
}`;
  const lock =
    "export default class { flag = new Flag(); lock() { this.flag.take(); } unlock() { this.flag.drop(); } }";
  const split = (text) =>
    sourceOf(listOf({ "flag.ts": text, "solution.ts": `import { Flag } from "./flag";\n${lock}` }));
  const settings = { property: "safety", threads: 2 };
  const problem = loadProblem("lock");

  test("is proved with the states of one file", async () => {
    const { verdict, states } = await check(`${flag}\n${lock}`, problem, settings);
    expect(verdict).toBe("proved");
    expect(await check(split(flag), problem, settings)).toMatchObject({ verdict, states });
  });

  test("fails with a trace that names the file, and replays", async () => {
    const source = split(flag.replace("getAndSet(true)) {}", "get()) {} this.held.set(true);"));
    const { trace } = await check(source, problem, settings);
    expect(trace.steps).toContainEqual(expect.objectContaining({ file: "flag.ts", line: 5 }));
    expect(replayFailure(source, problem, trace.replay).verdict).toBe("failed");
  });

  test("has mutants in each file", () => {
    const mutants = mutantsOf(split(flag));
    expect(new Set(mutants.map(({ file }) => file))).toEqual(new Set(["flag.ts", "solution.ts"]));
    const mutant = mutants.find(({ description }) => description.includes("`while` becomes `if`"));
    expect(changedLines(split(flag), mutant)).toEqual([
      { line: 5, before: expect.stringContaining("while"), after: expect.stringContaining("if (") },
    ]);
  });
});
