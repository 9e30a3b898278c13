import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";
import { scratchFolder } from "../support/scratch.ts";

function verdictWith(home: string): string {
  const args =
    "bin/interleave.js check test/corpus/lock-peterson.ts --problem lock --property safety --threads 2 --json";
  const options = { cwd: packageRoot, env: { HOME: home }, encoding: "utf8" } as const;
  return JSON.parse(execFileSync(process.execPath, args.split(" "), options)).verdict;
}

test("the code cache is used once made, and replaced if it is cut short or others could have changed it", () => {
  const home = scratchFolder();
  chmodSync(home, 0o700);
  expect(verdictWith(home)).toBe("proved");
  const folder = join(home, ".cache/interleave");
  const cache = join(folder, readdirSync(folder)[0]);
  const isReplaced = () => {
    const { ino } = statSync(cache);
    expect(verdictWith(home)).toBe("proved");
    return statSync(cache).ino !== ino;
  };
  expect(isReplaced()).toBe(false);
  writeFileSync(cache, readFileSync(cache).subarray(0, 100_000));
  expect(isReplaced()).toBe(true);
  chmodSync(cache, 0o666);
  expect(isReplaced()).toBe(true);
  expect(verdictWith(join(home, "missing"))).toBe("proved");
});
