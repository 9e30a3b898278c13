import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { ALL_REDUCTIONS } from "../../../grader/machine/options.ts";
import { Rejection } from "../../../grader/program/diagnostic.ts";
import { Fault } from "../../../grader/runtime/fault.ts";
import { Image } from "../../../grader/runtime/image.ts";
import { NO_SHORT_CUTS, NOTHING_KNOWN } from "../../../grader/search/question.ts";
import { searchUntilStable } from "../../../grader/search/search.ts";
import { runBatch } from "../../../grader/threads/worker-pool.ts";
import { compile } from "../../../grader/typescript/compile.ts";
import { interleave } from "./interleave-in-node.ts";

export const NO_REDUCTIONS = { frozenMemory: false, privateObjects: false };
const MAX_MOVES = 2_000_000;

/** Results leave a program as text, which keeps -0, holes and key order apart. The engine's own messages are left out. */
const PRELUDE = `
const notes: unknown[] = [];
function note<T>(value: T): T { notes.push(value); return value; }
function attempt(action: () => unknown): unknown { try { return action(); } catch (error) { return { threw: error }; } }
function show(value: any): string {
  if (typeof value === "string") return "'" + value + "'";
  if (typeof value === "function" || typeof value === "symbol") return typeof value;
  if (typeof value !== "object" || value === null) return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  if (value instanceof TypeError || value instanceof RangeError || value instanceof ReferenceError) return value.name;
  if (value instanceof Error) return value.name + ": " + value.message;
  if (value instanceof Map || value instanceof Set) return "entries" + show([...value]);
  let text = "";
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) text += (index > 0 ? "," : "") + (index in value ? show(value[index]) : "hole");
    return "[" + text + "]";
  }
  for (const key of Object.keys(value)) text += (text ? "," : "") + key + ":" + show(value[key]);
  return "{" + text + "}";
}
function report(action: () => unknown): string { return show(attempt(action)) + (notes.length > 0 ? " after " + show(notes) : ""); }
`;

/** One program with a method for each body, because type-checking a file costs far more than running it. */
export function programOf(bodies, declarations = "") {
  const methods = bodies.map((body, index) => `run${index}(): string { return report(() => { ${body}\n}); }`);
  return `${declarations}\n${PRELUDE}\nexport default class Cases {\n${methods.join("\n")}\n}`;
}

/** Takes a call, or the name of a method that has no arguments. */
function scenarioOf(call) {
  return { args: [], threads: [[typeof call === "string" ? { method: call, args: [] } : call]], forever: false };
}

/** Lets `drive` move a new machine, again from the start whenever a step thaws memory. Gives what it returns. */
export function withRunner(image, scenario, drive, reductions = ALL_REDUCTIONS, memory = "sc") {
  const question = { image, scenario, reductions, memory, limits: NO_SHORT_CUTS, known: NOTHING_KNOWN };
  return searchUntilStable(question, (search) => ({ value: drive(search.start()) })).value;
}

/** Gives the result, or the `Fault`. The state is saved and restored after every move. */
export function runControlled(image, method, reductions?, memory?) {
  const drive = (runner) => {
    const { codec } = runner.machine;
    for (let moves = 0; moves < MAX_MOVES; moves++) {
      const step = runner.move(0);
      if (step.outcome !== "moved") return step.fault ?? "did not return";
      if (step.returned) return step.result;
      codec.restore(codec.snapshot());
    }
    return "did not return";
  };
  try {
    return withRunner(image, scenarioOf(method), drive, reductions, memory);
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

export async function runOnThreads(program, method) {
  const [report] = await runBatch(program, {
    scenario: scenarioOf(method),
    rounds: 1,
    maxWork: Infinity,
    longHangs: 1,
    seed: 1,
  });
  return report.fault ?? report.distinct[0].events[1]?.result;
}

/** Compiles once, and gives a function that runs one method, from a fresh start, in Node and in every other way. */
export function prepare(source) {
  const program = compile(source);
  const image = new Image(program);
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.CommonJS,
    useDefineForClassFields: true,
  };
  const load = new Function(
    "exports",
    "require",
    "console",
    ts.transpileModule(source, { compilerOptions }).outputText,
  );
  const silent = new Proxy({}, { get: () => () => undefined });
  return async (method) => {
    const exports = {};
    load(exports, () => interleave, silent);
    return {
      node: new exports.default()[method](),
      controlled: runControlled(image, method),
      everyAccessSuspends: runControlled(image, method, NO_REDUCTIONS),
      tso: runControlled(image, method, ALL_REDUCTIONS, "tso"),
      threads: await runOnThreads(program, method),
    };
  };
}

export function expectAgreement({ node, ...others }, message?) {
  for (const [way, result] of Object.entries(others)) expect(result, message ? `${way}: ${message}` : way).toBe(node);
}

/** A test for each named function body. */
export function sameAsNode(title, declarations, cases) {
  describe(title, () => {
    let run;
    beforeAll(() => {
      const source = programOf(Object.values(cases), declarations);
      try {
        run = prepare(source);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        const quoted = error.diagnostics.map(
          ({ line, column, message }) =>
            `${message}\n  at ${source.split("\n")[line - 1].slice(column - 1, column + 60)}`,
        );
        throw new Error(quoted.join("\n"), { cause: error });
      }
    });
    Object.keys(cases).forEach((name, index) => test(name, async () => expectAgreement(await run(`run${index}`))));
  });
}

/** Empty when the source compiles. */
export function diagnosticsOf(source, options?) {
  try {
    compile(source, options);
    return [];
  } catch (error) {
    if (error instanceof Rejection) return error.diagnostics;
    throw error;
  }
}
