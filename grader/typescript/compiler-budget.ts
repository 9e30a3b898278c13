import ts from "#typescript";
import { Rejection } from "../program/diagnostic.ts";
import { checkSlice } from "../support/time-slice.ts";
import { MAX_CHECKER_CPU_SECONDS, MAX_CHECKER_WORK } from "./limits.ts";
import { fileOf } from "./modules.ts";

// TypeScript can be made to run for ever, and asks its cancellation token only between declarations. But it makes its
// nodes and types with classes that a host may replace, and it can do little without making a node or reading a type's
// flags. Counting those gives a budget that is the same on every machine, however busy.

type Allocator = {
  getNodeConstructor(): new (kind: number, pos: number, end: number) => object;
  getTypeConstructor(): new (checker: unknown, flags: number) => object;
};
const internals = ts as unknown as { objectAllocator: Allocator; setObjectAllocator(classes: Allocator): void };

/** A type stays in memory, so it counts for many reads. */
const WORK_PER_TYPE = 100;
const WORK_PER_INSTALMENT = 1 << 16;
const NODES_PER_INSTALMENT = 1 << 12;

const TOO_COMPLEX =
  "The types here take too much work to check. Simplify recursive, conditional and template types and very large unions, or write the type out.";
const TOO_AMBIGUOUS = "The code here takes too much work to parse. Split it into variables and functions.";

class Overspent extends Error {}

let fuel = 0;
/** Null outside `withinCheckerBudget`. */
let account: { left: number; cpuAtStart: NodeJS.CpuUsage } | null = null;
let parsing: { left: number; latest: Partial<ts.Node>; position: number } | null = null;

function spend(work: number): void {
  if ((fuel -= work) < 0) refuel();
}

function refuel(): void {
  if (account) {
    account.left -= WORK_PER_INSTALMENT - fuel;
    const isLate = process.cpuUsage(account.cpuAtStart).user > MAX_CHECKER_CPU_SECONDS * 1e6;
    if (account.left < 0 || isLate) throw new Overspent();
    checkSlice();
  }
  fuel = WORK_PER_INSTALMENT;
}

class CountedNode extends internals.objectAllocator.getNodeConstructor() {
  constructor(kind: number, pos: number, end: number) {
    super(kind, pos, end);
    if (!parsing) return;
    // A node learns its place only after it is made.
    parsing.position = parsing.latest.end || parsing.position;
    parsing.latest = this;
    if (--parsing.left < 0) throw new Overspent();
    if (parsing.left % NODES_PER_INSTALMENT === 0) checkSlice();
  }
}

class CountedType extends internals.objectAllocator.getTypeConstructor() {
  declare private countedFlags: number;
  declare private countedValue: unknown;
  declare private countedTexts: string[] | undefined;

  constructor(checker: unknown, flags: number) {
    super(checker, flags);
    spend(WORK_PER_TYPE);
  }

  get flags(): number {
    spend(1);
    return this.countedFlags;
  }

  set flags(flags: number) {
    this.countedFlags = flags;
  }

  // A template type can double a string with each line, in next to no steps.
  get value(): unknown {
    if (typeof this.countedValue === "string") spend(this.countedValue.length);
    return this.countedValue;
  }

  set value(value: unknown) {
    this.countedValue = value;
  }

  get texts(): string[] | undefined {
    for (const text of this.countedTexts ?? []) spend(1 + text.length);
    return this.countedTexts;
  }

  set texts(texts: string[] | undefined) {
    this.countedTexts = texts;
  }
}

internals.setObjectAllocator({ getNodeConstructor: () => CountedNode, getTypeConstructor: () => CountedType });

function rejectionAt(
  { fileName, text }: Pick<ts.SourceFile, "fileName" | "text">,
  position: number,
  message: string,
): Rejection {
  const lines = text.slice(0, position).split(/[\n\u2028\u2029]/);
  return new Rejection([{ ...fileOf(fileName), line: lines.length, column: lines.at(-1)!.length + 1, message }]);
}

/** The parser tries each reading of `(` and `<` in turn, so nesting them can take exponential time. */
export function parseWithinBudget(fileName: string, text: string, budget: { left: number }): ts.SourceFile {
  const progress = (parsing = Object.assign(budget, { latest: {}, position: 0 }));
  try {
    return ts.createSourceFile(fileName, text, ts.ScriptTarget.ES2023, true);
  } catch (error) {
    parsing = null;
    // TypeScript's one parser keeps per-file state until a parse completes, so an empty file is parsed to reset it.
    ts.createSourceFile("empty.ts", "", ts.ScriptTarget.ES2023);
    throw error instanceof Overspent ? rejectionAt({ fileName, text }, progress.position, TOO_AMBIGUOUS) : error;
  } finally {
    parsing = null;
  }
}

/** Throws a `Rejection` if `work` asks too much of a type checker, which must then not be used again. */
export function withinCheckerBudget<Result>(files: ts.SourceFile[], work: () => Result): Result {
  const latestStatement = watchStatements(files);
  account = { left: MAX_CHECKER_WORK, cpuAtStart: process.cpuUsage() };
  fuel = WORK_PER_INSTALMENT;
  try {
    return work();
  } catch (error) {
    // The engine's own limits, on the stack and on the size of a string or a map, are range errors.
    if (!(error instanceof Overspent || error instanceof RangeError)) throw error;
    const latest = latestStatement();
    throw rejectionAt(latest?.getSourceFile() ?? files[0], latest?.getStart() ?? 0, TOO_COMPLEX);
  } finally {
    account = null;
  }
}

/** The checker does not tell where it is, but it reads the kind of each statement and member that it comes to. */
function watchStatements(files: ts.SourceFile[]): () => ts.Node | undefined {
  let latest: ts.Node | undefined;
  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    const { kind } = node;
    const isWatched =
      ts.isVariableStatement(node) ||
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isPropertyDeclaration(node);
    if (isWatched) Object.defineProperty(node, "kind", { get: () => ((latest = node), kind) });
  }
  files.forEach(visit);
  return () => latest;
}
