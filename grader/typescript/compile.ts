import { createHash } from "node:crypto";
import ts from "#typescript";
import { shortenDelayLoops } from "../program/delay-loops.ts";
import { rejectAny, Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { MAX_SOURCE_LENGTH } from "../program/limits.ts";
import { keepAllRegisters, keepOnlyLiveRegisters } from "../program/live-registers.ts";
import type { Program } from "../program/program.ts";
import { filesOf, type SourceFile } from "../program/source-files.ts";
import { parseWithinBudget, withinCheckerBudget } from "./compiler-budget.ts";
import { checkForJava, checkImports, checkReferences } from "./import-check.ts";
import { MAX_NESTING, MAX_PARSED_NODES } from "./limits.ts";
import { lowerProgram } from "./lower/file.ts";
import { NOT_IN_LIBRARY } from "./lower/names.ts";
import type { UnitOptions } from "./lower/unit.ts";
import { findMainFile } from "./main-file.ts";
import { checkMembers } from "./member-check.ts";
import { diagnosticAt, fileOf, pathOf, SUBMISSION } from "./modules.ts";
import { typeCheck } from "./type-check.ts";

export interface CompileOptions {
  /** The primitives that may be used; all of them when absent or null. */
  allow?: readonly string[] | null;
  /** The staff's files. The tested class is never in one, and `allow` does not bind them. */
  given?: readonly SourceFile[];
  /** The problem's methods, which help to tell which file is to be tested. */
  methods?: readonly string[];
  /** What the default export must be: a class, unless this says otherwise. */
  exports?: UnitOptions["exports"];
  /** A program of the staff's, which is then the main file. To it, "./solution" is the submission's. */
  driver?: SourceFile;
  /** Lets the source import `waitUntil`. */
  isSpecification?: boolean;
  /** Lets scenarios pass functions. They always may to a specification or a program. */
  takesFunctions?: boolean;
  /** Makes `work` count its ticks. Otherwise it is a pause, and a loop of those is cut short as any delay is. */
  countsWork?: boolean;
  /** Turns off the clearing of dead locals, so that tests can compare with it. */
  keepDeadLocals?: boolean;
}

const TOO_DEEP = `The code is nested more than ${MAX_NESTING} levels deep. Split it into variables and functions.`;

/** Throws a `Rejection` that lists what is wrong with the source. */
export function compile(source: string | readonly SourceFile[], options: CompileOptions = {}): Program {
  const own = typeof source === "string" ? filesOf(source) : source;
  const { given = [], driver, methods = [] } = options;
  const drivers = driver ? [aimedAt(own, given, driver, methods)] : [];
  const files = parseSubmission(own, [...given, ...drivers]);
  return withinCheckerBudget(files, () => compileFiles(files, own.length, options));
}

function aimedAt(
  own: readonly SourceFile[],
  given: readonly SourceFile[],
  driver: SourceFile,
  methods: readonly string[],
): SourceFile {
  const files = parseSubmission(own, given).slice(0, own.length);
  const { name } = own[files.indexOf(findMainFile(files, methods))];
  const specifier = JSON.stringify(`./${name.replace(/\.ts$/i, "")}`);
  return { ...driver, text: driver.text.replace(/(?<=\bfrom\s*)(["'])\.\/solution(\.[jt]s)?\1/g, () => specifier) };
}

/** Throws a `Rejection` for files that must not reach the type checker. The limits are on all of them together. */
export function parseSubmission(own: readonly SourceFile[], given: readonly SourceFile[] = []): ts.SourceFile[] {
  const files = [...own, ...given];
  const paths = files.map(({ name }) => (files.length === 1 ? SUBMISSION : pathOf(name)));
  const refuse = (path: string, message: string): Rejection =>
    new Rejection([{ ...fileOf(path), line: 1, column: 1, message }]);
  const length = own.reduce((total, { text }) => total + text.length, 0);
  if (length > MAX_SOURCE_LENGTH) {
    const [actual, limit] = [length, MAX_SOURCE_LENGTH].map((number) => number.toLocaleString("en"));
    const subject = own.length === 1 ? "The file has" : "The files have";
    throw refuse(paths[0], `${subject} ${actual} characters; the limit is ${limit}.`);
  }
  const budget = { left: MAX_PARSED_NODES };
  return files.map(({ text }, index) => {
    try {
      const file = parseWithinBudget(paths[index], text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"), budget);
      rejectAny(checkNesting(file));
      return file;
    } catch (error) {
      const overflowed = error instanceof RangeError && error.message.includes("call stack");
      throw overflowed ? refuse(paths[index], TOO_DEEP) : error;
    }
  });
}

function compileFiles(files: ts.SourceFile[], ownCount: number, options: CompileOptions): Program {
  const { allow = null, methods = [], isSpecification = false, keepDeadLocals, driver, countsWork } = options;
  const { exports = driver ? "main" : "class", takesFunctions = isSpecification || exports === "main" } = options;
  const own = files.slice(0, ownCount);
  const main = driver ? files.at(-1)! : findMainFile(own, methods);
  const { checker, used, syntaxErrors, typeErrors } = typeCheck(main, files, isSpecification);
  rejectAny(used.flatMap((file) => [...checkReferences(file), ...checkForJava(file)]));
  rejectAny(syntaxErrors);

  const lowering = { allow, isSpecification, takesFunctions, exports, ownCount, countsWork, sourceHash: hashOf(files) };
  const { program, diagnostics, fallbacks } = lowerProgram(main, files, checker, lowering);
  const badImports = used.flatMap((file) => checkImports(file, files));
  rejectAny([
    ...badImports,
    ...diagnostics,
    ...used.flatMap((file) => checkMembers(file, checker, own.includes(file) ? allow : null)),
    ...typeErrors,
    // The library stands in for a module that is missing, so each use of a name from a bad import would get one.
    ...fallbacks.filter(({ message }) => badImports.length === 0 || !message.startsWith(NOT_IN_LIBRARY)),
  ]);
  shortenDelayLoops(program);
  program.functions.forEach(keepDeadLocals ? keepAllRegisters : keepOnlyLiveRegisters);
  return program;
}

function hashOf(files: ts.SourceFile[]): string {
  const text = files.length === 1 ? files[0].text : JSON.stringify(files.map(({ fileName, text }) => [fileName, text]));
  return createHash("sha256").update(text).digest("hex");
}

function checkNesting(file: ts.SourceFile): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  function visit(node: ts.Node, depth: number): void {
    if (depth > MAX_NESTING) diagnostics.push(diagnosticAt(file, node.getStart(), TOO_DEEP));
    else ts.forEachChild(node, (child) => visit(child, depth + 1));
  }
  visit(file, 0);
  return diagnostics;
}
