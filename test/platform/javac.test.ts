import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { compileFiles } from "../../grader/java/javac/javac.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { withinSlice } from "../../grader/support/time-slice.ts";
import { findSandbox, runConfined } from "../../server/confinement/run-confined.ts";
import { jdk, skipWithoutJdk } from "../support/jdk.ts";

skipWithoutJdk();

const bubblewrap = await findSandbox();
const classWith = (members: string) => [{ name: "A.java", text: `class A { ${members} }` }];
/** Inferring the types of so many generic arguments together takes minutes. */
const ENDLESS = classWith(`static <T> T f(T... all) { return null; } Object o = f(${Array(3000).fill("f(f())")});`);
const script = (body: string) => `import("./dist/grader/java/javac/javac.js").then(({ compileFiles }) => { ${body} })`;

function read(pid: number | string, file: string) {
  try {
    return readFileSync(join("/proc", String(pid), file), "utf8");
  } catch {
    return "";
  }
}

function jvmOf(parent: number) {
  const isIt = (pid: string) => read(pid, "status").includes(`\nPPid:\t${parent}\n`) && read(pid, "comm") === "java\n";
  return Number(readdirSync("/proc").find(isIt));
}

test.for([false, true])("a confined process compiles Java (in bubblewrap: %s)", async (sandboxed, { skip }) => {
  if (sandboxed && bubblewrap.path === null) skip(bubblewrap.reason);
  const confinement = { seconds: 120, megabytes: 256, bubblewrap: sandboxed ? bubblewrap.path : null };
  const compile = ["--eval", script(`console.log(JSON.stringify(compileFiles(${JSON.stringify(classWith("Ü b;"))})))`)];
  expect(JSON.parse(await runConfined(compile, "", { ...confinement, jdk }))).toMatchObject({
    errors: [{ file: "A.java", offset: 10, message: expect.stringContaining("class Ü") }],
  });
  await expect(runConfined(compile, "", confinement)).rejects.toThrow("needs a JDK");
});

test("code that is too much for javac is refused, or gives up its time slice, and the next compiles", () => {
  expect(withinSlice(300, () => compileFiles(ENDLESS))).toBeNull();
  expect(compileFiles(classWith(`int n = ${"(".repeat(90_000)}`))).toBeNull();
  expect(withinSlice(300, () => compileFiles(classWith("")))?.result?.classes).toHaveLength(1);
});

describe.runIf(process.platform === "linux")("the JVM", () => {
  test("is kept, and one that was killed costs the next source nothing", () => {
    compileFiles(classWith(""));
    const first = jvmOf(process.pid);
    compileFiles(classWith("int n;"));
    expect(jvmOf(process.pid)).toBe(first);
    process.kill(first, "SIGKILL");
    expect(compileFiles(classWith(""))?.classes).toHaveLength(1);
  });

  test("ends with its parent in the middle of a compile", async () => {
    const body = `compileFiles(${JSON.stringify(classWith(""))}); console.log();
      compileFiles(${JSON.stringify(ENDLESS)})`;
    const parent = spawn(process.execPath, ["--eval", script(body)], { cwd: packageRoot });
    onTestFinished(() => void parent.kill("SIGKILL"));
    await once(parent.stdout, "data");
    const jvm = jvmOf(parent.pid!);
    const ticks = () => Number(read(jvm, "stat").split(" ")[13] ?? 0);
    const idle = ticks();
    await expect.poll(ticks).toBeGreaterThan(idle + 20);
    parent.kill("SIGKILL");
    let last = 0;
    await expect.poll(() => ((last = Math.max(last, ticks())), read(jvm, "cmdline"))).toBe("");
    // Its own cap would have ended it after 1,000 ticks.
    expect(last - idle).toBeLessThan(500);
  });
});
