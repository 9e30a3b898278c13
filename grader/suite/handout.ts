import { join, posix } from "node:path";
import { packageFolderOf } from "../intake/java-package.ts";
import { apiFiles } from "../java/api-files.ts";
import { blankSource, type Language, type SourceFile } from "../program/source-files.ts";
import { packageRoot } from "../support/package-root.ts";
import { readTextFile } from "../support/text-file.ts";
import { UsageError } from "../support/usage-error.ts";
import { assignmentFiles, suiteYaml } from "./assignment-files.ts";
import { materialsIn, type Assignment } from "./assignment.ts";
import { visibleDrivers } from "./hidden-drivers.ts";
import { filesToCompile, givenFilesIn, languagesOf, whyNotTaken } from "./rules.ts";

export interface Handout {
  /** By relative path. */
  files: Map<string, string>;
  /** The paths of those that the student is to edit. */
  starters: string[];
}

/** For the student's editor. It matches what the grader checks. */
const EDITOR_SETTINGS = {
  compilerOptions: {
    strict: true,
    target: "ES2023",
    module: "esnext",
    moduleResolution: "bundler",
    allowImportingTsExtensions: true,
    types: [],
    noEmit: true,
    lib: ["ES2023"],
  },
  exclude: ["starter.ts", "starter", "problem"],
};

/**
 * A student's copy of an assignment, in one language. It is an assignment folder itself, with the visible tests only.
 * It is built from the parsed assignment and copies no file, so neither a solution nor a comment can slip in.
 */
export function handoutOf(assignment: Assignment, language: Language): Handout {
  const refusal = whyNotTaken(language, languagesOf(assignment.suite));
  if (refusal) throw new UsageError(refusal);
  const { statement, starter } = materialsIn(language, assignment);
  const { own, given } = filesToCompile(starter || blankSource(language), assignment.suite);
  const tests = assignment.suite.tests.filter(({ visibility }) => visibility === "visible");
  if (tests.length === 0)
    throw new UsageError(`${assignment.name} has no visible test, so a student's copy would have nothing to run.`);
  const isJava = language === "java";
  const drivers = givenFilesIn(language, { files: visibleDrivers(assignment.suite) });
  const suite = {
    ...assignment.suite,
    languages: [language],
    visibleOnly: isJava || undefined,
    tests,
    drivers: drivers.length > 0 ? drivers : undefined,
  };
  const pathOf = ({ name, text }: SourceFile): string =>
    isJava ? `src/main/java/${packageFolderOf(text)}${posix.basename(name)}` : name;

  // The student's copies of the given files are for their editor. The grader's are in suite.yaml, out of its way.
  const bare = { ...assignment, statement, starter: isJava ? "" : starter, java: undefined };
  const files = new Map([
    ...assignmentFiles({ ...bare, suite: { ...suite, files: undefined, drivers: undefined } }),
    ["suite.yaml", suiteYaml({ ...suite, files: given.length > 0 ? given : undefined })],
    ...[...own, ...given].map((file) => [pathOf(file), file.text] as const),
    ...(isJava ? mavenFiles(assignment.name) : typeScriptFiles()),
  ]);
  return { files, starters: own.map(pathOf) };
}

function typeScriptFiles(): [string, string][] {
  const types = readTextFile(join(packageRoot, "grader", "typescript", "library", "interleave.d.ts"));
  return [
    ["interleave.d.ts", `${types}\ndeclare const console: { log(...values: unknown[]): void };\n`],
    ["tsconfig.json", `${JSON.stringify(EDITOR_SETTINGS, null, 2)}\n`],
  ];
}

/** IntelliJ, VS Code and Eclipse all open a Maven project. It depends on nothing, so `javac` alone compiles it too. */
function mavenFiles(name: string): [string, string][] {
  const pom = `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>assignments</groupId>
  <artifactId>${name.replace(/[^\w-]+/g, "-")}</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
</project>
`;
  return [
    ["pom.xml", pom],
    [".gitignore", "target/\n"],
    ...apiFiles().map(({ name, text }): [string, string] => [`src/main/java/${name}`, text]),
  ];
}
