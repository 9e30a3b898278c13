import { Document, isMap, stringify, visit } from "yaml";
import { specificationFileOf, type Problem } from "../problem/problem.ts";
import type { Assignment } from "./assignment.ts";
import { languagesOf } from "./rules.ts";
import { pathsOf } from "./source-folders.ts";
import type { Suite, Test } from "./suite.ts";

/** Long scenarios stay on one line. */
const LAYOUT = { lineWidth: 0, aliasDuplicateObjects: false };

export function suiteYaml(suite: Suite): string {
  const { formatVersion, languages, allow, withhold, visibleOnly, tests, files, drivers } = suite;
  const head = { formatVersion, languages, allow: allow ?? undefined, withhold, visibleOnly };
  return stringify({ ...head, tests: tests.map(inWrittenOrder), files, drivers }, LAYOUT);
}

/** Items to paste under the `tests` of a `suite.yaml`. */
export function testsYaml(tests: Test[]): string {
  const document = new Document({ tests: tests.map(inWrittenOrder) }, LAYOUT);
  visit(document, { Seq: (_, list) => void (list.flow = !list.items.some(isMap)) });
  return document.toString({ ...LAYOUT, flowCollectionPadding: false }).replace("tests:\n", "");
}

function inWrittenOrder({ name, points, requires, ...settings }: Test): object {
  return { name, points, ...settings, ...(requires.length > 0 && { requires }) };
}

export function problemYaml(problem: Problem): string {
  return stringify({ ...problem, name: undefined, specification: undefined }, LAYOUT);
}

/** A folder that `loadAssignment` reads back, by relative path. */
export function assignmentFiles({ title, statement, starter, java, problem, suite }: Assignment): Map<string, string> {
  const problemFolder = `problem/${problem.name}`;
  const specification = specificationFileOf(problem);
  return new Map([
    ["statement.md", statement],
    ...(starter || languagesOf(suite).includes("typescript") ? pathsOf("starter.ts", starter) : []),
    ...(java?.statement ? [["java/statement.md", java.statement] as const] : []),
    ...(java?.starter ? pathsOf("java/starter", java.starter) : []),
    ...(suite.files ?? []).map(({ name, text }) => [`given/${name}`, text] as const),
    ...(suite.drivers ?? []).map(({ name, text }) => [`drivers/${name}`, text] as const),
    ["assignment.yaml", stringify({ title, problem: `./${problemFolder}` })],
    ["suite.yaml", suiteYaml({ ...suite, files: undefined, drivers: undefined })],
    [`${problemFolder}/problem.yaml`, problemYaml(problem)],
    [`${problemFolder}/${specification.name}`, specification.text],
  ]);
}
