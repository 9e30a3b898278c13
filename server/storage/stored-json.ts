// Reads the JSON columns. The shapes here are only what the server relies on, and never the rules for new input:
// those may tighten, and what any release stored must still open. Fields that a shape does not name are kept.
import { z } from "zod";
import {
  VISIBILITIES,
  type Assignment,
  type Example,
  type CheckResult,
  type Flaw,
  type GradeReport,
  type MutantFindings,
  type Passage,
  type Problem,
  type SourceFile,
  type Suite,
  type TestResult,
} from "../../grader/formats.ts";
import { Prisma } from "./generated/client.ts";

/** Its message names the cause and quotes no stored text, so anyone may be shown it. */
export class UnreadableJson extends Error {
  constructor(what: string, cause: string) {
    super(`The stored ${what} cannot be read: ${cause}.`);
  }
}

interface Versioned {
  formatVersion: number;
}

export interface Format<T extends Versioned> {
  name: string;
  /** The one that this release writes. Its type makes the compiler point here when the grader raises it. */
  version: T["formatVersion"];
  /** By version: turns a value of that version into one of the next. It runs on each read, and changes no row. */
  upgrades: Record<number, (old: Versioned) => object>;
  shape: z.ZodType;
}

/** Not looked into, so that a large trace costs nothing to check. */
const anyObject = z.object({});
/** An unknown visibility must not pass, as it could show a hidden test to students. */
const visibility = z.enum(VISIBILITIES);
const scores = { score: z.number(), maxScore: z.number() };
const testResults = z.array(
  z.object({
    name: z.string(),
    verdict: z.string(),
    message: z.string(),
    visibility,
    trace: anyObject.nullable(),
    ...scores,
  }),
);
const flaws = z.array(z.object({ field: z.string(), message: z.string() }));
const solutions = z.array(z.object({ file: z.string(), source: z.string() }));
const sourceFiles = z.array(z.object({ name: z.string(), text: z.string() }));
const span = z.object({ file: z.number(), from: z.number(), to: z.number() });
const passages = z.array(z.object({ first: span, second: span, others: z.number() }));
const auditedAssignment = z.object({ assignmentId: z.string(), name: z.string().optional() });

const REPORT: Format<GradeReport> = {
  name: "report",
  version: 1,
  upgrades: {},
  shape: z.object({ ...scores, diagnostics: z.array(anyObject), tests: testResults }),
};

const SUITE: Format<Suite> = {
  name: "suite",
  version: 1,
  upgrades: {},
  shape: z.object({
    files: sourceFiles.optional(),
    drivers: sourceFiles.optional(),
    tests: z.array(z.object({ name: z.string(), points: z.number(), visibility, driver: z.string().optional() })),
  }),
};

/** What a check of a program found. */
export interface ProgramOutcome extends Pick<CheckResult, "verdict" | "message" | "diagnostics" | "trace"> {
  formatVersion: 1;
}

const OUTCOME: Format<ProgramOutcome> = {
  name: "outcome of a program",
  version: 1,
  upgrades: {},
  shape: z.object({
    verdict: z.string(),
    message: z.string(),
    diagnostics: z.array(anyObject),
    trace: anyObject.nullable(),
  }),
};

const PROBLEM: Format<Problem> = {
  name: "problem",
  version: 1,
  upgrades: {},
  shape: z.object({ name: z.string(), specification: z.string() }),
};

const FINDINGS: Format<MutantFindings> = {
  name: "trial of mutants",
  version: 1,
  upgrades: {},
  shape: z.object({ references: z.array(anyObject), escapes: z.array(z.object({ test: anyObject })) }),
};

/** Returns the value itself, as zod's copy would lose the unknown fields and the order of the keys. */
function checkShape<T>(name: string, shape: z.ZodType, value: unknown): T {
  const [issue] = shape.safeParse(value).error?.issues ?? [];
  if (!issue) return value as T;
  const where = issue.path.length > 0 ? `its field "${issue.path.join(".")}"` : "it";
  throw new UnreadableJson(name, `${where} is damaged (${issue.message})`);
}

export function readVersioned<T extends Versioned>({ name, version, upgrades, shape }: Format<T>, stored: unknown): T {
  const found = (stored as Partial<Versioned> | null)?.formatVersion;
  if (!Number.isInteger(found)) throw new UnreadableJson(name, "it has no formatVersion");
  let value = stored as Versioned;
  if (value.formatVersion > version) {
    const cause = `a newer release of Interleave wrote it in format ${found}, and this one reads up to format ${version}`;
    throw new UnreadableJson(name, cause);
  }
  while (value.formatVersion < version) {
    const upgrade = upgrades[value.formatVersion];
    if (!upgrade) throw new UnreadableJson(name, `there is no upgrade from format ${value.formatVersion}`);
    value = { ...upgrade(value), formatVersion: value.formatVersion + 1 };
  }
  return checkShape(name, shape, value);
}

export function readStoredReport(stored: unknown): GradeReport {
  return readVersioned(REPORT, stored);
}

export function readStoredOutcome(stored: unknown): ProgramOutcome {
  return readVersioned(OUTCOME, stored);
}

export function readStoredSuite(stored: unknown): Suite {
  return readVersioned(SUITE, stored);
}

/** The given files of a suite. There are none if they cannot be read, so that a page still opens. */
export function readStoredFiles(suite: unknown): SourceFile[] {
  return sourceFiles.safeParse((suite as Partial<Suite> | null)?.files).data ?? [];
}

/** What tells which of a suite's drivers are hidden. A suite that has none is not looked into. */
export function readStoredDrivers(suite: unknown): Pick<Suite, "tests" | "drivers"> {
  return (suite as Partial<Suite> | null)?.drivers === undefined ? { tests: [] } : readStoredSuite(suite);
}

/** A suite version, a draft or a run. */
export interface StoredContent {
  problem: unknown;
  suite: unknown;
}

export function readStoredContent(row: StoredContent): Pick<Assignment, "problem" | "suite"> {
  return { problem: readVersioned(PROBLEM, row.problem), suite: readStoredSuite(row.suite) };
}

/** The tests that a grading has finished. This has no version, as it lasts for one try. */
export function readStoredProgress(stored: unknown): TestResult[] {
  return checkShape("progress", testResults, stored ?? []);
}

export function readStoredFlaws(stored: unknown): Flaw[] {
  return checkShape("list of flaws", flaws, stored);
}

export function readStoredFindings(stored: unknown): MutantFindings {
  return readVersioned(FINDINGS, stored);
}

export function readStoredPassages(stored: unknown): Passage[] {
  return checkShape("list of passages", passages, stored);
}

export function readStoredSolutions(stored: unknown): Example[] {
  return checkShape("list of solutions", solutions, stored);
}

/** The assignment that an audit entry's details name. */
export function readAuditedAssignment(stored: unknown): z.infer<typeof auditedAssignment> {
  return checkShape("audit entry", auditedAssignment, stored);
}

/** Returns the error in place of throwing it, for a page that should open whatever one of its rows holds. */
export function tryReading<T>(read: () => T): T | UnreadableJson {
  try {
    return read();
  } catch (error) {
    return keepUnreadable(error);
  }
}

/** Does for a promise's `catch` what `tryReading` does for a function. */
export function keepUnreadable(error: unknown): UnreadableJson {
  if (error instanceof UnreadableJson) return error;
  throw error;
}

/**
 * SQL for a table of the tests in a result's outline (`position`, `name`, `verdict`, and the `kind` of a violation), for
 * counting in Postgres. It has no rows for a report from a newer release. Older versions are not upgraded here, so an
 * upgrade that moves a test's fields needs a migration that teaches them to `report_outline`.
 */
export function storedTestsSql(outline: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`LATERAL (
    SELECT test.*
    FROM json_to_record(${outline}) AS outline("formatVersion" jsonb, tests json),
      ROWS FROM (json_to_recordset(outline.tests) AS (name text, verdict text, kind text))
        WITH ORDINALITY AS test(name, verdict, kind, position)
    WHERE "formatVersion" BETWEEN '1' AND to_jsonb(${REPORT.version}::int))`;
}
