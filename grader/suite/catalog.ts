import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { z } from "zod";
import { NO_PROBLEM, problemFileSchema, specificationOf, type Problem } from "../problem/problem.ts";
import { parseYaml } from "../problem/yaml-file.ts";
import { languageOfFile } from "../program/source-files.ts";
import { packageRoot } from "../support/package-root.ts";
import { readTextFile } from "../support/text-file.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Assignment } from "./assignment.ts";
import { languagesOf } from "./rules.ts";
import { entriesOf, sourceAt, sourceFilesIn } from "./source-folders.ts";
import { suiteSchema, type Suite } from "./suite.ts";

type Kind = "problem" | "assignment";

const assignmentFileSchema = z.strictObject({
  title: z.string().trim().min(1),
  /** A problem of the catalog, or a folder relative to this one. Tests that are all drivers need none. */
  problem: z.string().optional(),
});

function list(kind: Kind): string[] {
  const folder = join(packageRoot, "catalog", `${kind}s`);
  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, `${kind}.yaml`)))
    .sort();
}

/** A name of the catalog wins over a folder of that name, which `./name` reaches. */
function locate(kind: Kind, nameOrFolder: string, relativeTo = "."): string {
  const names = list(kind);
  if (names.includes(nameOrFolder)) return join(packageRoot, "catalog", `${kind}s`, nameOrFolder);
  const folder = resolve(relativeTo, nameOrFolder);
  if (existsSync(join(folder, `${kind}.yaml`))) return folder;
  throw new UsageError(
    `There is no ${kind} named "${nameOrFolder}", and no folder of that name holds ${kind}.yaml. The catalog has: ${names.join(", ")}.`,
  );
}

function readYaml<Schema extends z.ZodType>(folder: string, name: string, schema: Schema): z.infer<Schema> {
  return parseYaml(readTextFile(join(folder, name)), join(basename(folder), name), schema);
}

export function listProblems(): string[] {
  return list("problem");
}

export function listAssignments(): string[] {
  return list("assignment");
}

export function assignmentFolder(nameOrFolder: string): string {
  return locate("assignment", nameOrFolder);
}

function readSpecification(folder: string): string {
  const [name = "specification.ts", other] = entriesOf(folder).filter((entry) =>
    /^specification\.(ts|java)$/i.test(entry),
  );
  if (other) throw new UsageError(`${folder} has both ${name} and ${other}. Keep one: it serves both languages.`);
  return specificationOf(readTextFile(join(folder, name)), languageOfFile(name));
}

export function loadProblem(nameOrFolder: string, relativeTo?: string): Problem {
  const folder = locate("problem", nameOrFolder, relativeTo);
  return {
    name: basename(basename(folder) === "problem" ? dirname(folder) : folder),
    specification: readSpecification(folder),
    ...readYaml(folder, "problem.yaml", problemFileSchema),
  };
}

/** Undefined for an assignment with no problem. */
export function problemFolderOf(nameOrFolder: string): string | undefined {
  const folder = assignmentFolder(nameOrFolder);
  const { problem } = readYaml(folder, "assignment.yaml", assignmentFileSchema);
  return problem === undefined ? undefined : locate("problem", problem, folder);
}

/** It does not check the suite against its problem. That needs the compiler, which merely listing a course does not. */
export function loadAssignment(nameOrFolder: string): Assignment {
  const folder = assignmentFolder(nameOrFolder);
  const { title, problem: problemName } = readYaml(folder, "assignment.yaml", assignmentFileSchema);
  const problem = problemName === undefined ? NO_PROBLEM : loadProblem(problemName, folder);
  const schema = withDrivers(suiteSchema, join(folder, "drivers"));
  const suite = withGivenFiles(readYaml(folder, "suite.yaml", schema), join(folder, "given"));
  const languages = languagesOf(suite);
  const java = {
    statement: readIfThere(join(folder, "java", "statement.md")),
    starter: sourceAt(join(folder, "java", "starter")) ?? "",
  };
  const read = languages.includes("typescript") ? readTextFile : readIfThere;
  return {
    name: basename(folder),
    title,
    statement: (java.statement ? read : readTextFile)(join(folder, "statement.md")),
    starter: sourceAt(join(folder, "starter")) ?? read(join(folder, "starter.ts")),
    ...((java.statement || java.starter) && { java }),
    problem,
    suite,
  };
}

function readIfThere(path: string): string {
  return existsSync(path) ? readTextFile(path) : "";
}

/** They are added before the suite is checked, as its tests name them. */
function withDrivers(schema: z.ZodType<Suite>, folder: string): z.ZodType<Suite> {
  const drivers = sourceFilesIn(folder);
  if (drivers.length === 0) return schema;
  const withThem = (value: unknown): unknown => {
    const { data } = z.looseObject({ drivers: z.array(z.unknown()).default([]) }).safeParse(value);
    return data ? { ...data, drivers: [...data.drivers, ...drivers] } : value;
  };
  return z.preprocess(withThem, schema);
}

function withGivenFiles(suite: Suite, folder: string): Suite {
  const given = sourceFilesIn(folder);
  if (given.length === 0) return suite;
  const { data, error } = suiteSchema.safeParse({ ...suite, files: [...(suite.files ?? []), ...given] });
  if (data) return data;
  throw new UsageError(error.issues.map(({ message }) => `${folder}: ${message}.`).join("\n"));
}
