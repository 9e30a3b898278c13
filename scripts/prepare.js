// npm runs this before it packs, be it for `npm pack` or for an install from a git URL. It also runs it after any
// `npm ci` or `npm install` in the checkout, where building is left to whoever asked for the packages.
// The Dockerfile copies this file alone for that step, so it imports no other.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const installsOwnPackages = /^(ci|install)/.test(command) && realpathSync(project) === realpathSync(".");

if (!installsOwnPackages) {
  // Standard output is `npm pack`'s, which scripts read. Its flags are not meant for an `npm ci` that the build runs.
  const { status } = spawnSync(process.execPath, ["scripts/build.js", "--types"], {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, npm_config_dry_run: "false", npm_config_global: "false" },
  });
  process.exitCode = status ?? 1;
}
