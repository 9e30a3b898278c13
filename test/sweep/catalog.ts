import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadExamples } from "../../grader/formats.ts";
import { grade, listAssignments, loadAssignment } from "../../grader/index.ts";
import { validate } from "../../grader/library.ts";
import { expectViewerToAgree } from "../support/trace-agreement.ts";

const SOLUTIONS = new URL("../solutions/", import.meta.url);

/** Validates one half of the catalog, and grades the unusual solutions to it, so that two files can share the work. */
export function sweepHalf(half) {
  describe.each(listAssignments().filter((_, index) => index % 2 === half))("%s", (name) => {
    test("validates", async () => {
      expect(await validate(name)).toMatchObject({
        ok: true,
        message: expect.stringMatching(/^Full marks/),
        warnings: [],
      });
    });

    test("in each wrong solution's trace, the lanes, source marks, wait graph and sentence agree", async () => {
      const { problem, suite } = loadAssignment(name);
      for (const { source, fails } of loadExamples(name).wrong) {
        const tests = suite.tests
          .filter((test) => fails.includes(test.name))
          .map((test) => ({ ...test, requires: [] }));
        for (const failure of (await grade(source, { problem, suite: { ...suite, tests } })).tests)
          expectViewerToAgree(source, failure);
      }
    });

    for (const file of readdirSync(SOLUTIONS).filter((file) => file.startsWith(`${name}--`))) {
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
