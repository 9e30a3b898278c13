// On Windows, npm and the programs in node_modules/.bin are batch files, which Node starts only through a shell.
import { spawnSync } from "node:child_process";
import { beforeEach, expect, test, vi } from "vitest";
import { runNpm, runPackage } from "../../scripts/run.js";

vi.mock("node:child_process", () => ({ spawnSync: vi.fn(() => ({ status: 0 })) }));
beforeEach(() => void vi.mocked(spawnSync).mockClear());

test("a package's program is a script given to Node", () => {
  runPackage("typescript", ["tsc", "-p", "a b.json"]);
  const [command, args] = vi.mocked(spawnSync).mock.calls[0];
  expect([command, args]).toEqual([process.execPath, [expect.stringMatching(/typescript.bin.tsc$/), "-p", "a b.json"]]);
});

test("npm is one command line for the shell, as Node deprecates a list of arguments there", () => {
  runNpm("ci --include=dev");
  expect(spawnSync).toHaveBeenCalledWith("npm ci --include=dev", expect.objectContaining({ shell: true }));
});
