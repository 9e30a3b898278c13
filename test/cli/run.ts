import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { packageRoot } from "../../grader/support/package-root.ts";

export const folder = mkdtempSync(join(tmpdir(), "interleave-cli-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export const corpusFile = (name) => join(packageRoot, "test", "corpus", `${name}.ts`);

export function save(name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
  return name;
}

/** Runs the command in a scratch folder. */
export function interleave(...args) {
  return interleaveWith({}, ...args);
}

export function interleaveWith(env, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(packageRoot, "bin", "interleave.js"), ...args], {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  return { status, stdout, stderr, json: args.includes("--json") ? JSON.parse(stdout) : undefined };
}
