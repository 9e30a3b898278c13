import { testsYaml, testsToAdd, type Escape, type MutantFindings } from "../../grader/formats.ts";

/** Each escape, and then the tests that catch them, indented as in a `suite.yaml`. */
export function escapeLines(findings: MutantFindings): string[] {
  const tests = testsToAdd(findings);
  if (tests.length === 0) return [];
  return [
    ...findings.escapes.flatMap((escape) => ["", ...linesOf(escape)]),
    "",
    "To catch them, add to the tests in suite.yaml:",
    "",
    ...testsYaml(tests).trimEnd().split("\n"),
    "",
  ];
}

function linesOf({ reference, line, description, changes, message, test }: Escape): string[] {
  return [
    `${reference}, line ${line}: ${description}`,
    ...changes.map(({ before }) => `  - ${before.trim()}`),
    ...changes.filter(({ after }) => after !== "").map(({ after }) => `  + ${after.trim()}`),
    `  Breaks ${test.property}: ${message}`,
    `  Caught by "${test.name}".`,
  ];
}
