import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { grade, loadAssignment, readSubmission, UsageError } from "../../grader/index.ts";
import { jdk, skipWithoutJdk } from "../support/jdk.ts";
import { folder, interleave, interleaveWith, save } from "./run.ts";

const read = (name) => readFileSync(join(folder, name), "utf8");
const LOCK = ["--problem", "lock", "--property", "safety", "--threads", "2"];

const FLAG = `import { AtomicBool } from "interleave";
export const held = new AtomicBool(false);`;
const lockWith = (enter) => `import { held } from "./flag";
export default class { lock() { ${enter} } unlock() { held.set(false); } }`;
const JAVA_LOCK = `package locks;
public class Spin implements Gate {
  private final java.util.concurrent.atomic.AtomicBoolean held = new java.util.concurrent.atomic.AtomicBoolean();
  public void lock() { while (held.getAndSet(true)) {} }
  public void unlock() { held.set(interleave.Threads.id() < 0); }
}`;

for (const [name, text] of Object.entries({
  "assignment.yaml": "title: Gate\nproblem: lock",
  "statement.md": "In TypeScript.",
  "starter.ts": lockWith(""),
  "given/flag.ts": FLAG,
  "given/Gate.java": "package locks;\npublic interface Gate { void lock(); void unlock(); }",
  "java/statement.md": "In Java.",
  "java/starter/Spin.java": JAVA_LOCK.replace("while (held.getAndSet(true)) {}", ""),
  "suite.yaml": `formatVersion: 1
languages: [typescript, java]
tests:
  - { name: Exclusion, points: 5, property: safety, threads: 2 }
  - { name: Secret races, points: 1, property: race-freedom, threads: 2, visibility: hidden }`,
}))
  save(`gate/${name}`, text);

test("a TypeScript folder from init is graded as it stands, and its report replays with the given files", () => {
  expect(interleave("init", "./gate", "mine").status).toBe(0);
  save("mine/flag.ts", "the student's copy is not used");
  const { status, stdout, stderr, json } = interleave("grade", "mine", "--assignment", "mine", "--json");
  expect(status).toBe(1);
  expect(stderr).toContain("flag.ts (given by the staff)");
  expect(json).toMatchObject({ score: 0, maxScore: 5, source: lockWith(""), givenFiles: [{ name: "flag.ts" }] });
  expect(interleave("replay", save("report.json", stdout))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^failed: Threads 0 and 1 are both inside/),
  });
});

test("an error has the path of its file", () => {
  const files = [save("typo/flag.ts", FLAG.replace("false", "0")), save("typo/lock.ts", lockWith(""))];
  expect(interleave("check", ...files, ...LOCK)).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^rejected:\ntypo\/flag\.ts:2:36: .*\n {2}export const held/),
  });
});

test("the library reads a zip, and takes a list of files", async () => {
  const files = { "hw/lock.ts": strToU8(lockWith("while (held.getAndSet(true)) {}")), "hw/a.pdf": strToU8("") };
  const assignment = loadAssignment(join(folder, "gate"));
  const submission = await readSubmission(join(folder, save("hw.zip", zipSync(files))), assignment);
  expect(submission.leftOut).toEqual([{ path: "a.pdf", reason: "not .java or .ts" }]);
  expect(await grade(submission.files, assignment)).toMatchObject({ score: 6 });
  await expect(grade([], assignment)).rejects.toThrow(UsageError);
});

test("without a JDK it says what to install, and Gradescope gets no score", () => {
  const args = ["grade", save("Spin.java", JAVA_LOCK), "--assignment", "./gate", "--format", "gradescope"];
  const advice = expect.stringContaining("needs a JDK, version 17 or later. Install one");
  expect(interleaveWith({ PATH: "", JAVA_HOME: "" }, ...args)).toMatchObject({ status: 3, stderr: advice });
  const results = JSON.parse(read("results.json"));
  expect(results).toMatchObject({ output: advice, tests: [] });
  expect(results).not.toHaveProperty("score");
});

describe("Java", () => {
  skipWithoutJdk();

  test("a folder from init compiles with javac, is graded as it stands, and holds nothing hidden", async () => {
    expect(interleave("init", "./gate", "ide", "--language", "java").stdout).toContain("src/main/java/locks/Spin.java");
    expect([read("ide/statement.md"), read("ide/suite.yaml").includes("Secret")]).toEqual(["In Java.", false]);
    const sources = "ide/src/main/java";
    const javac = ["-d", "ide/target", "-sourcepath", sources, `${sources}/locks/Spin.java`];
    expect(spawnSync(join(jdk!.home, "bin/javac"), javac, { cwd: folder, encoding: "utf8" }).stderr).toBe("");

    const { stdout, json } = interleave("grade", "ide", "--assignment", "ide", "--json");
    expect(json).toMatchObject({ score: 0, files: [{ name: "Spin.java" }], givenFiles: [{ name: "Gate.java" }] });
    expect(json).not.toHaveProperty("source");
    save("ide/notes.ts", "// Beside the Java");
    expect(interleave("replay", save("java.json", stdout), "ide").stdout).toMatch(/^failed: Threads 0 and 1 are both/);

    save(`${sources}/locks/Spin.java`, JAVA_LOCK);
    const { files } = await readSubmission(join(folder, "ide/src"));
    expect(await grade(files, loadAssignment(join(folder, "gate")))).toMatchObject({ score: 6 });
  });
});
