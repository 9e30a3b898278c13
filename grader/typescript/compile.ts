import { createHash } from "node:crypto";
import ts from "#typescript";
import { shortenDelayLoops } from "../program/delay-loops.ts";
import { rejectAny, Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { MAX_SOURCE_LENGTH } from "../program/limits.ts";
import { keepAllRegisters, keepOnlyLiveRegisters } from "../program/live-registers.ts";
import type { Program } from "../program/program.ts";
import { withinCheckerBudget } from "./compiler-budget.ts";
import { MAX_NESTING } from "./limits.ts";
import { lowerProgram } from "./lower/file.ts";
import { checkMembers } from "./member-check.ts";
import { diagnosticAt, parse, typeCheck } from "./type-check.ts";

export interface CompileOptions {
  /** The primitives that may be used; all of them when absent or null. */
  allow?: readonly string[] | null;
  /** Lets the source import `waitUntil`. */
  isSpecification?: boolean;
  /** Turns off the clearing of dead locals, so that tests can compare with it. */
  keepDeadLocals?: boolean;
}

const TOO_DEEP = `The code is nested more than ${MAX_NESTING} levels deep. Split it into variables and functions.`;

/** Throws a `Rejection` that lists what is wrong with the source. */
export function compile(source: string, options: CompileOptions = {}): Program {
  const file = parseSubmission(source);
  return withinCheckerBudget(file, () => compileFile(file, options));
}

/** Throws a `Rejection` for a source that must not reach the type checker. */
export function parseSubmission(source: string): ts.SourceFile {
  if (source.length > MAX_SOURCE_LENGTH) {
    const message = `The file has ${source.length.toLocaleString("en")} characters; the limit is ${MAX_SOURCE_LENGTH.toLocaleString("en")}.`;
    throw new Rejection([{ line: 1, column: 1, message }]);
  }
  try {
    const file = parse(source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
    rejectAny(checkOutline(file));
    return file;
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.includes("call stack");
    throw overflowed ? new Rejection([{ line: 1, column: 1, message: TOO_DEEP }]) : error;
  }
}

function compileFile(
  file: ts.SourceFile,
  { allow = null, isSpecification = false, keepDeadLocals }: CompileOptions,
): Program {
  const { checker, syntaxErrors, typeErrors } = typeCheck(file, isSpecification);
  rejectAny(syntaxErrors);

  const sourceHash = createHash("sha256").update(file.text).digest("hex");
  const { program, diagnostics, fallbacks } = lowerProgram(file, checker, { allow, isSpecification, sourceHash });
  rejectAny([...diagnostics, ...checkMembers(file, checker, allow), ...typeErrors, ...fallbacks]);
  shortenDelayLoops(program);
  program.functions.forEach(keepDeadLocals ? keepAllRegisters : keepOnlyLiveRegisters);
  return program;
}

function checkOutline(file: ts.SourceFile): Diagnostic[] {
  const references = [...file.referencedFiles, ...file.typeReferenceDirectives, ...file.libReferenceDirectives];
  const diagnostics = references.map((reference) =>
    diagnosticAt(
      file,
      reference.pos,
      '/// <reference> is not supported. Remove it: "interleave" needs only an import.',
    ),
  );
  function visit(node: ts.Node, depth: number): void {
    if (depth > MAX_NESTING) diagnostics.push(diagnosticAt(file, node.getStart(), TOO_DEEP));
    else ts.forEachChild(node, (child) => visit(child, depth + 1));
  }
  visit(file, 0);
  return diagnostics;
}
