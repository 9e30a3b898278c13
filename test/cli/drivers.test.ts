import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { assignmentFiles, handoutOf, loadAssignment, withoutHiddenDriver } from "../../grader/formats.ts";
import { grade, runProgram } from "../../grader/library.ts";
import { inspect } from "../../grader/suite/inspect.ts";
import { findJdk } from "../../grader/support/jdk.ts";
import { driverTemplate } from "../../server/assignments/driver-template.ts";
import { runningView } from "../../server/grading/views.ts";
import { EXAMPLES } from "../../server/scratch/examples.ts";
import { HASTY_POOL, HIDDEN_DRIVER } from "../support/pool-assignment.ts";
import { folder, interleave, save } from "./run.ts";

const template = driverTemplate(["typescript"]);
const DRAINS = { name: "Drains", points: 5, property: "deadlock-freedom", driver: "drains", inputs: ["1"] };

function poolWith(hiddenDriver) {
  const drivers = [...template.suite.drivers, { name: "drains.ts", text: hiddenDriver }];
  const tests = [template.suite.tests[0], { ...DRAINS, visibility: "after-deadline", requires: [] }];
  return { ...template, name: "pool", title: "Pool", suite: { ...template.suite, drivers, tests } };
}

test("a report replays with its driver, which Gradescope's results and a student's copy lack", () => {
  const pool = poolWith(HIDDEN_DRIVER);
  for (const [path, text] of assignmentFiles(pool)) save(`pool/${path}`, text);
  expect(loadAssignment(join(folder, "pool")).suite.drivers).toEqual(expect.arrayContaining(pool.suite.drivers));
  const solution = save("solution.ts", HASTY_POOL);
  const { json } = interleave("grade", solution, "--assignment", "./pool", "--json", "--format", "gradescope");
  expect(json.drivers).toEqual(pool.suite.drivers);
  const replayed = interleave("replay", save("report.json", JSON.stringify(json)), "--test", "Drains", "--json");
  expect(replayed.json).toMatchObject({ verdict: "failed", message: json.tests[1].message });

  const results = readFileSync(join(folder, "results.json"), "utf8");
  expect(results).toContain("a task was dropped");
  expect(results).not.toMatch(/secret/i);
  expect([...handoutOf(pool, "typescript").files.values()].join()).not.toMatch(/secret/i);
});

test("a student does not hear how a hidden driver fails to compile with their code", async () => {
  const pool = poolWith(HIDDEN_DRIVER.replace("shutdown", "secretMethod"));
  const [, result] = (await grade(HASTY_POOL, pool)).tests;
  expect(result).toMatchObject({ verdict: "failed", message: expect.stringContaining("secretMethod") });
  expect(JSON.stringify(withoutHiddenDriver(result, pool.suite, "typescript"))).not.toMatch(/secret/i);
});

test("nor what it found, while the other tests are still running", () => {
  const { suite } = poolWith(HIDDEN_DRIVER);
  const failed = { verdict: "failed", score: 0, maxScore: 5, message: "There is a race on secretRuns.", trace: null };
  const progress = [{ ...failed, name: "Drains", visibility: "after-deadline" }];
  const view = runningView(progress, { source: HASTY_POOL, suite }, "after-deadline");
  expect(view).toMatchObject({ finishedTests: [{ name: "Drains", message: expect.not.stringContaining("secret") }] });
});

describe("inspecting a driver", () => {
  const pool = poolWith(HIDDEN_DRIVER);
  const stale = HASTY_POOL.replace("shutdown", "close");

  test("places its errors, unless one of the samples fits it", () => {
    expect(inspect({ ...pool, samples: ["nonsense", stale] })).toMatchObject([
      { field: "suite.drivers.0", at: { line: 12 } },
      { field: "suite.drivers.1", at: { line: 17, column: 14 }, message: expect.stringContaining("shutdown") },
    ]);
    expect(inspect({ ...pool, samples: [stale, pool.starter] })).toEqual([]);
  });

  test("says when there is nothing to compile it with", () => {
    expect(inspect({ ...pool, samples: [] })[0].message).toContain("no TypeScript reference solution or starter");
  });

  test.skipIf(!findJdk())("finds nothing wrong with the site's template in Java", () => {
    const inJava = driverTemplate(["java"]);
    expect(inspect({ ...inJava, samples: [inJava.java.starter] })).toEqual([]);
  });
});

describe.each(["typescript", "java"])("the scratch page's examples in %s", (language) => {
  test.skipIf(language === "java" && !findJdk()).each(EXAMPLES[language])(
    "$title fails",
    async ({ source, memory }) => {
      expect(await runProgram(source, { memory })).toMatchObject({ verdict: "failed", trace: expect.any(Object) });
    },
  );
});
