// What the tests expect of our executors and futures must be true of the JDK's, and of ours on real threads.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sourceOf } from "../../grader/formats.ts";
import { runProgram } from "../../grader/index.ts";
import { HOLDING, programOf } from "../java/programs.ts";
import { jdk } from "../support/jdk.ts";

test.skipIf(!jdk || process.env.INTERLEAVE_SHORT_SWEEP).each(Object.entries(HOLDING))("%s", async (_, body) => {
  const program = programOf(body);
  const cwd = mkdtempSync(join(tmpdir(), "interleave-program-"));
  try {
    writeFileSync(join(cwd, program.name), program.text);
    execFileSync(jdk.java, ["-ea", "-XX:TieredStopAtLevel=1", program.name], { cwd, stdio: "pipe", timeout: 60_000 });
  } finally {
    rmSync(cwd, { recursive: true });
  }
  for (const settings of [{ strategy: "threads" }, { strategy: "random", memory: "c11" }]) {
    const { verdict, message } = await runProgram(sourceOf([program]), { ...settings, budget: 50 });
    expect(verdict, message).toBe("passed");
  }
});
