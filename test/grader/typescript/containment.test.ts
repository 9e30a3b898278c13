import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mutate } from "../../../bench/mutations.ts";
import { Rejection } from "../../../grader/program/diagnostic.ts";
import { Fault } from "../../../grader/runtime/fault.ts";
import { Image } from "../../../grader/runtime/image.ts";
import { Prng } from "../../../grader/support/prng.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { publicMembersOf } from "../../../grader/typescript/library.ts";
import { NO_REDUCTIONS, runControlled, runOnThreads, withRunner } from "./harness.ts";

const MUTANTS = 10 * Number(process.env.LANGUAGE_RUNS ?? 6);

test("the emitted JavaScript does not depend on any name or string of the submission", () => {
  const emitted = (name, text) => {
    const image = new Image(
      compile(`
      enum ${name}Enum { ${name} }
      let ${name}Variable = ${text};
      export default class ${name} {
        #${name} = { ${text}: ${text}, ${name}() { return ${text}; } };
        get ${name}Getter() { return this.#${name}[${text}]; }
        ${text}(${name}Parameter: number) {
          ${name}Label: for (;;) { console.log(\`${name} \${${name}Variable}\`, () => ${name}Parameter++); break ${name}Label; }
          throw new Error(this.${name}Getter + ${name}Enum.${name} + this.#${name}.${name}());
        }
      }`),
    );
    return [false, true].map((traced) => image.code(traced).functions.join("\n")).join("\n");
  };
  const code = emitted("canary", JSON.stringify("canary\"'`${}*/\n"));
  expect(code).not.toMatch(/canary|["'`]/);
  expect(code).toBe(emitted("other", '"plain"'));
});

describe("what cannot behave as in Node stops the run on both back ends", () => {
  const cases: [string, string, RegExp][] = [
    ["throw new RangeError('full');", "exception", /not caught: RangeError: full/],
    ["throw { code: 7 };", "exception", /not caught: \{ code: 7 \}/],
    ["try { assert(false, 'broken'); } catch {}", "exception", /assertion failed: broken/],
    ["[1][-1] = 2;", "exception", /whole number/],
    ["(this as any).extra = 1;", "exception", /declare the field/],
    ["delete (this as any).x;", "exception", /assign undefined/],
    ["Child.count++;", "exception", /name the class that declares it/],
    ["return ({} as any)[this as any];", "exception", /object or symbol is used as/],
    ["return `${() => 1}`;", "exception", /mean to call it/],
    ["const f = (): number => f() + 1; try { f(); } catch {}", "limit", /endless recursion/],
    ["for (;;);", "limit", /without end/],
    ["new Array(1e6);", "limit", /grew past/],
    ["for (let s = 'a'; s; ) s += s;", "limit", /grew past/],
  ];
  const methods = cases.map(([body], index) => `run${index}() { ${body} }`);
  let program;
  test.for(cases.map(([body, kind, message], index) => ({ body, kind, message, index })))(
    "$body",
    async ({ kind, message, index }) => {
      program ??= compile(
        `import { assert } from "interleave"; class Parent { static count = 0; } class Child extends Parent {} export default class { x = 1;\n${methods.join("\n")} }`,
      );
      for (const fault of [
        runControlled(new Image(program), `run${index}`),
        await runOnThreads(program, `run${index}`),
      ]) {
        expect(fault).toMatchObject({ kind, message: expect.stringMatching(message) });
        expect(program.sites[(fault as Fault).site].line).toBe(index + 2);
      }
    },
  );
});

test("library methods survive any receiver and any arguments", { timeout: MUTANTS * 2000 }, () => {
  const samples = {
    ArrayMethods: "[1, , 2]",
    StringMethods: "'ab'",
    PrimitiveMethods: "-5",
    Map: "new Map([[1, 2]])",
    Set: "new Set([1])",
    Cursor: "[1].values()",
    AtomicInt: "new all.AtomicInt()",
    AtomicRef: "new all.AtomicRef(1)",
    AtomicIntArray: "new all.AtomicIntArray(2)",
    AtomicStampedRef: "new all.AtomicStampedRef(1, 1)",
    Mutex: "new all.Mutex()",
    Condition: "new all.Mutex().newCondition()",
    Semaphore: "new all.Semaphore(1)",
    ThreadLocal: "new all.ThreadLocal(() => 1)",
  };
  const values = [
    ...Object.values(samples),
    "undefined",
    "null",
    "1",
    "0.5",
    "NaN",
    "true",
    "({ length: 2, 1: 1 })",
    "(() => 1)",
    "Symbol()",
    "Error",
    "Object.freeze([1])",
    "this",
  ];
  const methods = Object.entries(samples).flatMap(([owner, sample]) =>
    publicMembersOf(owner).map((name) => `(${sample} as any).${name}`),
  );
  const image = new Image(
    compile(`
    import * as all from "interleave";
    export default class {
      length = 1;
      methods: any[] = [${methods.join()}];
      values: any[] = [${values.join()}];
      run(method: number, ...picks: number[]) {
        const [self, ...args] = picks.map((pick) => this.values[pick]);
        const callee = this.methods[method];
        // With no call or apply, forEach is the way to choose the receiver.
        try { new Map([[args[1], args[0]]]).forEach(callee, self); } catch {}
      }
    }`),
  );
  const random = new Prng(1);
  const outcomes = new Set();
  for (let count = 0; count < 20 * MUTANTS; count++) {
    const args = [count % methods.length, ...[0, 1, 2].map(() => random.below(values.length))];
    const outcome = runControlled(image, { method: "run", args }, NO_REDUCTIONS);
    outcomes.add(outcome instanceof Fault ? outcome.kind : "returned");
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["returned", "exception"]));
});

/** Calls every method on two threads, for a few hundred random moves. */
function exercise(program, random) {
  const { members } = program.shapes[program.classes[program.exportedClass].instanceShape];
  const calls = members.map(({ name }) => ({ method: program.names[name].text, args: [1] }));
  withRunner(new Image(program), { args: [2], threads: [calls, calls], forever: false }, (runner) => {
    const { machine } = runner;
    for (let moves = 0; moves < 300 && machine.actors() !== 0; moves++) {
      const { outcome, fault } = runner.move(random.bitOf(machine.actors()));
      if (fault) throw fault;
      if (outcome === "abandoned") return;
      machine.codec.collectGarbage();
    }
  });
}

test(
  "ill-typed mutants of the corpus are rejected, run or fault, and never crash the grader",
  { timeout: MUTANTS * 2000 },
  () => {
    const folder = new URL("../../corpus/", import.meta.url);
    const sources = readdirSync(folder)
      .filter((name) => name.endsWith(".ts"))
      .sort()
      .map((name) => readFileSync(new URL(name, folder), "utf8"));
    const random = new Prng(Number(process.env.LANGUAGE_SEED ?? 1));
    const outcomes = new Set();
    const crashes = [];
    for (let count = 0; count < MUTANTS; count++) {
      const mutant = `// @ts-nocheck\n${mutate(mutate(sources[random.below(sources.length)], random), random)}`;
      try {
        exercise(compile(mutant), random);
        outcomes.add("ran");
      } catch (error) {
        if (error instanceof Rejection || error instanceof Fault) outcomes.add(error.constructor.name);
        else crashes.push(`${error.stack}\n${mutant}`);
      }
    }
    expect(crashes).toEqual([]);
    expect([...outcomes]).toEqual(expect.arrayContaining(["ran", "Rejection", "Fault"]));
  },
);
