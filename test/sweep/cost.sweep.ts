import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { grade, loadAssignment } from "../../grader/index.ts";

test.skipIf(process.env.INTERLEAVE_SHORT_SWEEP).each([
  ["mcs", 100],
  ["clh", 100],
  ["anderson", 100],
  ["ticket", 70],
  ["test-and-set", 55],
])("the corpus's %s lock gets %i in local-spin-lock", async (name, points) => {
  const source = readFileSync(new URL(`../corpus/lock-${name}.ts`, import.meta.url), "utf8");
  expect((await grade(source, loadAssignment("local-spin-lock"))).score).toBe(points);
});
