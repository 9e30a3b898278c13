import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../run.js";
import { output, step } from "./steps.js";

export const CORRECT = join(root, "catalog/assignments/spin-lock/solutions/test-and-set.ts");
const BROKEN = join(root, "catalog/assignments/spin-lock/wrong/check-then-set.ts");

/** Each `@ts-expect-error` fails to compile if the types have decayed to `any`. */
const COURSE_TEST = `
import { check, grade, loadAssignment, type GradeReport, type Verdict } from "interleave";

export async function run(correct: string, broken: string): Promise<[number, Verdict]> {
  const assignment = loadAssignment("spin-lock");
  const report: GradeReport = await grade(correct, assignment);
  const { verdict } = await check(broken, assignment.problem, { property: "safety", threads: 2 });
  return [report.score, verdict];
}

// @ts-expect-error
export const misuse = () => check("", loadAssignment("spin-lock").problem, { property: "safety", threads: "two" });
`;
const RUN_COURSE_TEST = `
import { readFileSync } from "node:fs";
import { run } from "./course.js";
console.log(JSON.stringify(await run(readFileSync("correct.ts", "utf8"), readFileSync("broken.ts", "utf8"))));
`;
const PRIMITIVE_MISUSE = `
import { AtomicInt } from "interleave";
// @ts-expect-error
new AtomicInt().set("one");
`;

/**
 * @param {string} command
 * @param {string} project
 * @returns {Promise<void>}
 */
export async function checkCommand(command, project) {
  copyFileSync(CORRECT, join(project, "correct.ts"));
  copyFileSync(BROKEN, join(project, "broken.ts"));
  await step("interleave grade passes a correct lock and fails a broken one", async () => {
    const args = ["--assignment", "spin-lock", "--json"];
    assert.equal(JSON.parse(await output(command, ["grade", "correct.ts", ...args], project)).score, 100);
    assert.equal(JSON.parse(await output(command, ["grade", "broken.ts", ...args], project, 1)).score, 0);
  });
}

/**
 * Follows `checkCommand`, whose solutions it uses.
 * @param {string} project
 * @returns {Promise<void>}
 */
export async function checkLibrary(project) {
  /** @type {(files: string[], options: object) => Promise<string>} */
  const compile = (files, options) => {
    const compilerOptions = { strict: true, target: "ES2023", module: "nodenext", types: [], ...options };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    return output(join(project, "node_modules/.bin/tsc"), [], project);
  };
  await step("the library compiles under strict tsc, and grades", async () => {
    writeFileSync(join(project, "course.ts"), COURSE_TEST);
    writeFileSync(join(project, "run.js"), RUN_COURSE_TEST);
    await compile(["course.ts"], {});
    assert.deepEqual(JSON.parse(await output(process.execPath, ["run.js"], project)), [100, "failed"]);
  });
  await step("a solution compiles against interleave/primitives", async () => {
    writeFileSync(join(project, "misuse.ts"), PRIMITIVE_MISUSE);
    await compile(["correct.ts", "misuse.ts"], { types: ["interleave/primitives"], noEmit: true });
  });
}
