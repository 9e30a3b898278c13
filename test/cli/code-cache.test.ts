import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadWithCodeCache } from "../../grader/support/code-cache.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { scratchFolder } from "../support/scratch.ts";

function verdictWith(home: string): string {
  const args =
    "bin/interleave.js check test/corpus/lock-peterson.ts --problem lock --property safety --threads 2 --json";
  const options = { cwd: packageRoot, env: { HOME: home }, encoding: "utf8" } as const;
  return JSON.parse(execFileSync(process.execPath, args.split(" "), options)).verdict;
}

test("a code cache is used once made, and replaced if it is cut short or others could have changed it", () => {
  const home = scratchFolder();
  chmodSync(home, 0o700);
  expect(verdictWith(home)).toBe("proved");
  const folder = join(home, ".cache/interleave");
  const caches = readdirSync(folder).map((name) => join(folder, name));
  const areReplaced = () => {
    const before = caches.map((cache) => statSync(cache).ino);
    expect(verdictWith(home)).toBe("proved");
    return caches.map((cache, index) => statSync(cache).ino !== before[index]);
  };
  expect(areReplaced()).toEqual([false, false]);
  for (const cache of caches) writeFileSync(cache, readFileSync(cache).subarray(0, 100_000));
  expect(areReplaced()).toEqual([true, true]);
  chmodSync(caches[0], 0o666);
  expect(areReplaced()).toEqual([true, false]);
  expect(verdictWith(join(home, "missing"))).toBe("proved");
});

test("the code of another version is not used, though its text is as long", () => {
  const home = scratchFolder();
  chmodSync(home, 0o700);
  vi.stubEnv("HOME", home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const path = join(home, "answer.cjs");
  for (const version of ["1", "2"]) {
    writeFileSync(path, `module.exports = ${version};`);
    const loaded = loadWithCodeCache(path, "answer", version);
    expect(loaded.exports).toBe(Number(version));
    loaded.keepCodeCache();
    expect(readdirSync(join(home, ".cache/interleave"))).toHaveLength(1);
  }
});
