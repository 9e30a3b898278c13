import { join } from "node:path";
import { expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { grade, loadAssignment } from "../../grader/index.ts";
import { programsIn } from "../java/same-as-jvm.ts";
import { skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const files = programsIn(join(import.meta.dirname, "../java/solutions"));

for (const file of files.filter((_, index) => !process.env.INTERLEAVE_SHORT_SWEEP || index % 3 === 0)) {
  test(file.name, async () => {
    const header = (key) => new RegExp(`^// ${key}: (.*)`, "m").exec(file.text)[1];
    const { score, maxScore, diagnostics, tests } = await grade(sourceOf([file]), loadAssignment(header("assignment")));
    const failure = tests.find(({ verdict }) => ["failed", "rejected"].includes(verdict))?.message;
    expect(diagnostics.length > 0 ? "zero" : score === maxScore ? "full" : "less", failure).toBe(header("expect"));
  });
}
