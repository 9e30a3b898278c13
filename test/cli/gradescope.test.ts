import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { corpusFile, folder } from "./run.ts";

const SUITE = "formatVersion: 1\ntests:\n  - { name: Exclusion, points: 5, property: safety, threads: 2 }\n";

/** Runs the shipped script in the folders that Gradescope and `setup.sh` make, once `change` has had its way. */
function autograde(fileName: string, change?: (root: string) => void) {
  const root = mkdtempSync(join(folder, "autograder-"));
  for (const name of ["node_modules", "submission"]) mkdirSync(join(root, name));
  symlinkSync(packageRoot, join(root, "node_modules/interleave"));
  cpSync(join(packageRoot, "catalog/assignments/spin-lock"), join(root, "source/assignment"), { recursive: true });
  writeFileSync(join(root, "source/assignment/suite.yaml"), SUITE);
  cpSync(corpusFile("lock-test-and-set"), join(root, "submission", fileName));
  change?.(root);
  const { status, stderr } = spawnSync(join(packageRoot, "docs/gradescope/run_autograder"), {
    env: { ...process.env, AUTOGRADER: root },
    encoding: "utf8",
  });
  expect(status).toBe(0);
  return { stderr, ...JSON.parse(readFileSync(join(root, "results/results.json"), "utf8")) };
}

test("run_autograder grades a submission", () => {
  expect(autograde("solution.ts")).toMatchObject({ score: 5, output: "", tests: [{ status: "passed" }] });
});

test("the file may have any name, and what is left out is told", () => {
  const result = autograde("My Lock.TS", (root) => writeFileSync(join(root, "submission/README.md"), ""));
  expect(result).toMatchObject({ score: 5, output: "Left out: README.md (not .java or .ts)." });
});

test("a link to the staff's solution is not followed", () => {
  const result = autograde("<b>notes.txt", (root) =>
    symlinkSync(corpusFile("lock-test-and-set"), join(root, "submission/solution.ts")),
  );
  expect(result).toMatchObject({
    score: 0,
    output: expect.stringMatching(/^Nothing was graded\. .* <b>notes\.txt .*solution\.ts \(a link\)/),
    output_format: "text",
  });
});

test("a fault in the assignment is told to staff alone", () => {
  const { output, stderr } = autograde("solution.ts", (root) =>
    writeFileSync(join(root, "source/assignment/suite.yaml"), `${SUITE}secret: 1`),
  );
  expect(output).toMatch(/^Grading did not finish/);
  expect([stderr.includes("secret"), output.includes("secret")]).toEqual([true, false]);
});

test("a grader that cannot start still leaves results", () => {
  const { output } = autograde("solution.ts", (root) => rmSync(join(root, "node_modules/interleave")));
  expect(output).toMatch(/^The grader did not start/);
});
