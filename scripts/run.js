// The scripts in this folder run before anything is installed, so they use only Node itself.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };

/**
 * Runs a program of an installed package with this Node. Windows cannot spawn what it has in `node_modules/.bin`.
 * @param {string} name The package.
 * @param {string[]} command The program, as the package's `bin` names it, and its arguments.
 * @param {{ env?: Record<string, string>, quiet?: boolean }} [options] A quiet command prints only if it fails.
 * @returns {void}
 */
export function runPackage(name, [program, ...args], { env = {}, quiet = false } = {}) {
  const folder = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const outcome = spawnSync(process.execPath, [join(folder, bin[program]), ...args], settings(env, quiet));
  exitIfFailed([program, ...args].join(" "), outcome);
}

/**
 * Runs npm through the shell, as on Windows it is a batch file, which Node starts in no other way.
 * @param {string} args Fixed text, as the shell reads it.
 * @returns {void}
 */
export function runNpm(args) {
  exitIfFailed(`npm ${args}`, spawnSync(`npm ${args}`, { ...settings({}, false), shell: true }));
}

/**
 * @param {Record<string, string>} env
 * @param {boolean} quiet
 * @returns {import("node:child_process").SpawnSyncOptionsWithStringEncoding}
 */
function settings(env, quiet) {
  return {
    cwd: root,
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    stdio: quiet ? "pipe" : "inherit",
    encoding: "utf8",
  };
}

/**
 * @param {string} command
 * @param {import("node:child_process").SpawnSyncReturns<string>} outcome
 * @returns {void}
 */
function exitIfFailed(command, { status, error, stdout, stderr }) {
  if (status === 0) return;
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  else if (stdout !== null) console.error(`${stdout}${stderr}\nFailed: ${command}`);
  process.exit(status ?? 1);
}
