import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runOnBackEnds, runOnJvm } from "./jvm-comparison.ts";

export function programsIn(folder) {
  return readdirSync(folder).map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));
}

/** One test for each program: see `jvm-comparison.ts` for their form. They share one start of the JVM. */
export function testSameAsJvm(programs) {
  let onJvm;
  programs.forEach((program, index) => {
    test(`${program.name} does what it does on a JVM`, async () => {
      const expected = (onJvm ??= runOnJvm(programs))[index];
      expect(Object.keys(expected)).not.toHaveLength(0);
      const { machine, threads } = await runOnBackEnds(program);
      expect(machine).toEqual(expected);
      expect(threads).toEqual(expected);
    });
  });
}
