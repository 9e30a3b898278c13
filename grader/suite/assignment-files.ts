import { stringify } from "yaml";
import type { Problem } from "../problem/problem.ts";
import type { Assignment } from "./assignment.ts";
import type { Suite } from "./suite.ts";

/** Long scenarios stay on one line. */
const LAYOUT = { lineWidth: 0, aliasDuplicateObjects: false };

export function suiteYaml({ formatVersion, allow, tests }: Suite): string {
  const ordered = tests.map(({ name, points, requires, ...settings }) => ({
    name,
    points,
    ...settings,
    ...(requires.length > 0 && { requires }),
  }));
  return stringify({ formatVersion, ...(allow && { allow }), tests: ordered }, LAYOUT);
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
