import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, runNpm } from "./run.js";

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return JSON.parse(readFileSync(join(root, lockFile), "utf8")).packages;
}

/** npm writes this last, so an interrupted install has none. */
const INSTALLED = "node_modules/.package-lock.json";

/** @returns {void} */
export function installWhatIsMissing() {
  if (!existsSync(join(root, INSTALLED))) {
    console.log("Installing packages…");
    runNpm("ci --include=dev --loglevel=error");
    return;
  }
  const installed = packagesIn(INSTALLED);
  const outdated = Object.entries(packagesIn("package-lock.json")).some(
    ([path, wanted]) => path !== "" && !wanted.optional && installed[path]?.version !== wanted.version,
  );
  if (outdated) {
    console.log("Updating packages…");
    runNpm("install --no-save --include=dev --loglevel=error");
  }
}
