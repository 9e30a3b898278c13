import { Document, isMap, stringify, visit } from "yaml";
import type { Problem } from "../problem/problem.ts";
import type { Assignment } from "./assignment.ts";
import type { Suite, Test } from "./suite.ts";

/** Long scenarios stay on one line. */
const LAYOUT = { lineWidth: 0, aliasDuplicateObjects: false };

export function suiteYaml({ formatVersion, allow, tests }: Suite): string {
  return stringify({ formatVersion, ...(allow && { allow }), tests: tests.map(inWrittenOrder) }, LAYOUT);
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
export function assignmentFiles({ title, statement, starter, problem, suite }: Assignment): Map<string, string> {
  const problemFolder = `problem/${problem.name}`;
  return new Map([
    ["statement.md", statement],
    ["starter.ts", starter],
    ["assignment.yaml", stringify({ title, problem: `./${problemFolder}` })],
    ["suite.yaml", suiteYaml(suite)],
    [`${problemFolder}/problem.yaml`, problemYaml(problem)],
    [`${problemFolder}/specification.ts`, problem.specification],
  ]);
}
