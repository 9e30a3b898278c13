import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { fuzzCase, verdictOn } from "../../../bench/fuzz-case.ts";
import { atTopLevel, COMPILER_BOMBS, HOSTILE_LINE, inMethod } from "../../../bench/hostile-sources.ts";
import { answer } from "../../../grader/editor/answer.ts";
import { grade } from "../../../grader/index.ts";
import { Image } from "../../../grader/runtime/image.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { libraryFolder } from "../../../grader/typescript/library.ts";
import { WarmProcess } from "../../../server/confinement/warm-process.ts";
import { tinySpinLock } from "../../support/tiny-suite.ts";
import { diagnosticsOf, runControlled, runOnThreads } from "./harness.ts";

const assignment = tinySpinLock();
const BROKEN = "while (this.held.get()) {} this.held.set(true);";
const bomb = (name) => COMPILER_BOMBS.find((entry) => entry.name === `compiler: ${name}`).source;
const ask = (kind, source, position = 0) => answer({ ask: kind, source, position, ...assignment });

describe("what would keep the compiler busy is rejected at its line", () => {
  test.for(["union against union", "doubling string", "nested arrow guesses"])("%s", async (name) => {
    const { diagnostics, tests } = await grade(bomb(name), assignment);
    expect(diagnostics).toMatchObject([{ line: HOSTILE_LINE, message: expect.stringContaining("too much work") }]);
    expect(new Set(tests.map(({ verdict }) => verdict))).toEqual(new Set(["rejected"]));
  });

  test("in the editor too, which then helps the next student", () => {
    const source = bomb("doubling string");
    expect(ask("errors", source)).toMatchObject({ errors: [{ line: HOSTILE_LINE }] });
    expect(ask("hover", source, source.indexOf("S40"))).toEqual({ hover: null });
    const next = inMethod("");
    expect(ask("hover", next, next.indexOf("held"))).toMatchObject({
      hover: { signature: expect.stringContaining("AtomicBool") },
    });
  });
});

describe("the host is out of reach", () => {
  test("no way of naming a file reads it", () => {
    const folder = mkdtempSync(join(tmpdir(), "interleave-canary-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "canary.ts");
    writeFileSync(path, 'export const word = "tweet-tweet";');
    const quoted = JSON.stringify(path.slice(0, -3));
    const uses = [
      `import { word } from ${quoted}; const a: 0 = word;`,
      `export * from ${quoted};`,
      `const b: typeof import(${quoted}).word = 0;`,
      `import c = require(${quoted}); const d: 0 = c.word;`,
    ];
    const source = `${uses.join("\n")}\nexport default class {}`;
    const diagnostics = diagnosticsOf(source);
    expect(new Set(diagnostics.map(({ line }) => line))).toEqual(new Set([1, 2, 3, 4]));
    const referring = `/// <reference path=${JSON.stringify(path)} />\n${source}`;
    const seen = [
      diagnostics,
      diagnosticsOf(referring),
      ask("hover", source, source.indexOf("word")),
      ask("completions", source, source.indexOf("word")),
      ask("hover", referring, referring.indexOf("word")),
    ];
    expect(JSON.stringify(seen)).not.toContain("tweet");
  });

  test.for(["// @ts-nocheck\n", "// @ts-ignore\n", "// @ts-expect-error\n"])("%j hides nothing", (comment) => {
    const escapes = [
      "globalThis;",
      "\\u0065val('1');",
      "new Function('');",
      "import('node:fs');",
      "import.meta;",
      "require('node:fs');",
      "declare const process: any; process.exit();",
      "(1 as any).constructor;",
      "({} as any)['__proto__'];",
      "const { prototype } = Error as any;",
      "$native('Math.abs', 1);",
      "$load({}, 0);",
      "waitUntil(() => true);",
      "new WaitQueue();",
      "ArrayMethods;",
    ];
    // In halves, because only twenty messages are kept.
    for (const half of [escapes.slice(0, 8), escapes.slice(8)]) {
      const source = `${half.map((code) => comment + code).join("\n")}\nexport default class {}`;
      const lines = diagnosticsOf(source).map(({ line }) => line);
      expect(half.filter((_, index) => !lines.includes(2 * index + 2))).toEqual([]);
    }
  });

  test("computed keys find nothing of the host's or of the library's insides", async () => {
    const texts = readdirSync(libraryFolder)
      .map((name) => readFileSync(join(libraryFolder, name), "utf8"))
      .join();
    const inside = [...new Set(texts.match(/(?<=\.)[#_]\w+/g))];
    expect(inside.length).toBeGreaterThan(5);
    const keys = [...Object.getOwnPropertyNames(Object.prototype), "prototype", "call", "caller", ...inside].filter(
      (key) => key !== "toString" && key !== "valueOf",
    );
    const program = compile(`
      import { AtomicInt, Mutex, Semaphore, ThreadLocal } from "interleave";
      export default class Probe {
        run() {
          const targets: any[] = [this, Probe, AtomicInt, () => 1, [], {}, "", 1, new Map(), [1].values(), new Error(),
            new AtomicInt(), new Mutex(), new Mutex().newCondition(), new Semaphore(1), new ThreadLocal(() => 1)];
          return ${JSON.stringify(keys)}.filter((key) => targets.some((target) => target[key] !== undefined));
        }
      }`);
    expect([runControlled(new Image(program), "run"), await runOnThreads(program, "run")]).toEqual([[], []]);
  });

  test("odd names and keys are only data", () => {
    const program = compile(`
      const __proto__ = 1, constructor = 2, hasOwnProperty = 3, $load = 4, m = 5, \\u{72}0 = 6;
      export default class toString {
        run() {
          const record: any = {};
          for (const key of ["__proto__", "constructor", "\\u2028"]) record[key] = { polluted: true };
          return [__proto__ + constructor + hasOwnProperty + $load + m + r0, record];
        }
      }`);
    const [sum, record] = runControlled(new Image(program), "run");
    expect([sum, Object.keys(record)]).toEqual([21, ["__proto__", "constructor", "\u2028"]]);
    expect("polluted" in record || "polluted" in {}).toBe(false);
  });

  test("output cannot pass for the grading process's answer", async () => {
    const grader = new WarmProcess<unknown, { score: number }>("dist/worker/grade-entry.js", {
      seconds: 120,
      megabytes: 1024,
    });
    onTestFinished(() => grader.close());
    const forged = JSON.stringify(`\n\u2028${JSON.stringify({ answer: { score: 100 } })}\n`);
    const source = inMethod(`console.log(${forged}); if (this.n) throw new Error(${forged});`);
    expect(await grader.ask({ source, assignment })).toMatchObject({ score: 0, formatVersion: 1 });
  });
});

describe("one submission leaves nothing to the next", () => {
  test("neither a change nor a secret, on either back end", async () => {
    const { problem, suite } = assignment;
    const first = { ...suite.tests[0], property: "safety", requires: [] };
    const controlled = { problem, suite: { ...suite, tests: [first] } };
    const onThreads = { problem, suite: { ...suite, tests: [{ ...first, strategy: "threads", budget: 2 }] } };
    const before = await grade(inMethod("", BROKEN), controlled);
    expect(before.score).toBe(0);

    await grade(atTopLevel("declare global { interface Array<T> { planted: 1 } }"), controlled);
    await grade(inMethod('this.kept = new Array(5000).fill("secret" + this.n.incrementAndGet());'), onThreads);

    expect(await grade(inMethod("", BROKEN), controlled)).toEqual(before);
    expect(diagnosticsOf(atTopLevel("[1].planted;"))).toMatchObject([{ line: HOSTILE_LINE }]);
    const reader = compile(`import { AtomicIntArray } from "interleave";
      export default class { run() {
        const slots = new AtomicIntArray(5000), plain = new Array(5000);
        return [...plain.keys()].filter((index) => slots.get(index) !== 0 || plain[index] !== undefined).length;
      } }`);
    expect(await runOnThreads(reader, "run")).toBe(0);
  });

  test("nor what the parser had learnt when it was interrupted", () => {
    const end = "\nexport default class {}";
    expect(diagnosticsOf(`const f = (a = 1), g = ${"[".repeat(50_000)}`)).toHaveLength(1);
    expect(diagnosticsOf(`const f = (a = 1) => a;${end}`)).toEqual([]);
  });
});

test("a declaration with no block of its own is rejected, though the type checker is silenced", () => {
  const places = ["if (1)", "if (0) {} else", "while (this.held.get())", "for (;;) if (1)", "label:"];
  const declarations = ["let lone = () => lone;", "const lone = 1;", "function lone() { lone(); }", "enum Lone { A }"];
  for (const place of places)
    for (const declaration of declarations)
      expect(
        diagnosticsOf(`// @ts-nocheck\n${inMethod(`${place} ${declaration}`)}`),
        place + declaration,
      ).toMatchObject([{ line: HOSTILE_LINE + 1, message: expect.stringContaining("Put it in braces") }]);
});

test("mutants of the corpus get verdicts and rejections", async () => {
  const verdicts = new Set();
  for (let seed = 1; seed <= 25; seed++) verdicts.add(await verdictOn(fuzzCase(seed)));
  expect([...verdicts]).toEqual(expect.arrayContaining(["rejected", "failed", "passed"]));
});
