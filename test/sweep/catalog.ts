import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { holds, languageOf, languagesOf, loadExamples } from "../../grader/formats.ts";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { validate } from "../../grader/library.ts";
import { jdk } from "../support/jdk.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";

const SOLUTIONS = new URL("../solutions/", import.meta.url);
/** A short sweep takes every ninth, as the whole would keep CI past its time. */
const isInSweep = (_, index) => !process.env.INTERLEAVE_SHORT_SWEEP || index % 9 === 0;
const unusual = readdirSync(SOLUTIONS).filter(isInSweep);
const validated = listAssignments().filter(isInSweep);
const sampled = listAssignments().filter((_, index) => index % 3 === 1);

/** Validates one half of the catalog, and grades the unusual solutions to it, so that two files can share the work. */
export function sweepHalf(half) {
  const isSwept = (name) =>
    validated.includes(name) || sampled.includes(name) || unusual.some((file) => file.startsWith(`${name}--`));
  describe.each(listAssignments().filter((name, index) => index % 2 === half && isSwept(name)))("%s", (name) => {
    if (validated.includes(name)) testValidation(name);
    else if (sampled.includes(name)) testFirstReference(name, half);

    for (const file of unusual.filter((file) => file.startsWith(`${name}--`))) {
      test(file, async () => {
        const source = readFileSync(new URL(file, SOLUTIONS), "utf8");
        const { score, maxScore, diagnostics, tests } = await grade(source, loadAssignment(name));
        expect(diagnostics).toEqual([]);
        const failure = tests.find(({ verdict }) => verdict === "failed")?.message;
        expect(score === maxScore ? "full" : "less", failure).toBe(/^\/\/ expect: (\w+)/m.exec(source)[1]);
      });
    }
  });
}

function testValidation(name) {
  const failures = [];
  const onWrong = ({ source, fails }, { tests }) =>
    failures.push(...tests.filter((test) => fails.includes(test.name)).map((failure) => ({ source, failure })));

  test("validates in each of its languages", async ({ skip }) => {
    const { ok, message, warnings } = await validate(name, { onWrong });
    expect({ ok, warnings }, message).toEqual({ ok: true, warnings: [] });
    expect(message).toMatch(/^Full marks/);
    skip(message.includes("Skipped Java"), "No JDK is installed");
  });

  test("in each wrong solution's trace, the lanes, source marks, wait graph and sentence agree", () => {
    expect(failures.length).toBeGreaterThanOrEqual(2);
    const { files = [], drivers = [] } = loadAssignment(name).suite;
    for (const { source, failure } of failures) expectViewerToAgree(source, failure, [...files, ...drivers]);
  });
}

/** Each half takes another language. */
function testFirstReference(name, half) {
  const assignment = loadAssignment(name);
  const language = languagesOf(assignment.suite).at(-half);
  test(`gives full marks to a reference in ${language}`, async ({ skip }) => {
    skip(language === "java" && !jdk, "No JDK is installed");
    const { source } = loadExamples(name).references.find((each) => languageOf(each.source) === language);
    const { score, maxScore, tests } = await grade(source, assignment);
    expect(score, tests.find((each) => !holds(each))?.message).toBe(maxScore);
  });
}
