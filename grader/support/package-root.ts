import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "grader", "typescript", "library", "interleave.d.ts"))) return folder;
  if (dirname(folder) === folder) throw new Error("The grader's library is missing from this installation.");
  return findRoot(dirname(folder));
}

/** The folder that holds `catalog/` and `dist/`, whether this code runs from source or from `dist/`. */
export const packageRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));

/** Where Node finds a dependency: in a checkout's own `node_modules`, or hoisted above an installed copy. */
export function dependencyFolder(name: string): string {
  for (let folder = packageRoot; ; folder = dirname(folder)) {
    const candidate = join(/* turbopackIgnore: true */ folder, "node_modules", name);
    if (existsSync(/* turbopackIgnore: true */ candidate)) return candidate;
    if (dirname(folder) === folder) throw new Error(`The package "${name}" is missing from this installation.`);
  }
}
