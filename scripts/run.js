// The scripts in this folder run before anything is installed, so they use only Node itself.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };

/**
 * Runs a command in the project's folder, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, quiet?: boolean }} [options] A quiet command prints only if it fails.
 * @returns {void}
 */
export function run(command, args, { env = {}, quiet = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    stdio: quiet ? "pipe" : "inherit",
    encoding: "utf8",
  });
  if (status === 0) return;
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  else if (quiet) console.error(`${stdout}${stderr}\nFailed: ${command} ${args.join(" ")}`);
  process.exit(status ?? 1);
}
