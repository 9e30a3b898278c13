// What in a project's folder is no part of the solution, and why.
import { posix } from "node:path";
import { joinWords } from "../support/phrases.ts";
import type { Entry } from "./entry.ts";
import { isCopyOfApi } from "./java-package.ts";

export interface LeftOut {
  /** That of a whole folder ends in `/`. */
  path: string;
  reason: string;
}

const NAMES_SHOWN = 4;

const HIDDEN = "made by the system or a tool";
const ASSIGNMENT = "part of the assignment";
const SUPPLIED = "supplied by the grader";
const TESTS = "tests";

/** Each matches the start of a path. Below `src`, `out` and `build` are the names of packages. */
const FOLDERS: [RegExp, string][] = [
  [/^(.*?\/)??(\.[^/.][^/]*|__MACOSX|node_modules|nbproject)\//, HIDDEN],
  [/^((?!src\/)[^/]*\/)*?(target|build|out|bin|dist)\//, "build output"],
  [/^(.*?\/)??src\/test\//, TESTS],
];

const FILES: [RegExp, string][] = [
  [/^\./, HIDDEN],
  [/\.(class|jar)$/i, "compiled"],
  [/\.(zip|rar|7z|tar|t?gz)$/i, "an archive that was not opened"],
  [/^interleave\.d\.ts$/, SUPPLIED],
  [/^(module|package)-info\.java$|\.config\.ts$/, "project settings"],
  [/\.(test|spec)\.ts$/, TESTS],
  [/(?<!\.java|\.ts)$/, "not .java or .ts"],
];

const TEST_IMPORT = /^[ \t]*import\s+(static\s+)?(org\.junit|junit\.framework|org\.testng)\./m;

/** What lies beside a `suite.yaml`, as in a folder from `interleave init`. */
const ASSIGNMENT_PARTS = /^(starter\.ts$|(starter|given|java|problem|solutions|wrong)\/)/;

export function folderLeftOut(path: string): LeftOut | undefined {
  for (const [pattern, reason] of FOLDERS) {
    const folder = pattern.exec(path)?.[0];
    if (folder) return { path: folder, reason };
  }
  return undefined;
}

/** `assignments` are the folders that have a `suite.yaml`, each with its `/`, or empty for the top one. */
export function leftOutByPath({ path, isLink }: Entry, assignments: string[]): LeftOut | undefined {
  for (const folder of assignments) {
    const part = path.startsWith(folder) && ASSIGNMENT_PARTS.exec(path.slice(folder.length))?.[0];
    if (part) return { path: folder + part, reason: ASSIGNMENT };
  }
  const reason = isLink ? "a link" : FILES.find(([pattern]) => pattern.test(posix.basename(path)))?.[1];
  return folderLeftOut(path) ?? (reason ? { path, reason } : undefined);
}

export function leftOutByText(path: string, text: string): LeftOut | undefined {
  if (!path.endsWith(".java")) return undefined;
  if (isCopyOfApi(text)) return { path, reason: SUPPLIED };
  return TEST_IMPORT.test(text) ? { path, reason: TESTS } : undefined;
}

/** One sentence, or nothing if nothing was left out. */
export function describeLeftOut(leftOut: readonly LeftOut[]): string {
  const groups = [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const paths = leftOut.filter((each) => each.reason === reason).map(({ path }) => path);
    const more = paths.length > NAMES_SHOWN ? [`${paths.length - NAMES_SHOWN} more`] : [];
    return `${joinWords([...paths.slice(0, NAMES_SHOWN), ...more])} (${reason})`;
  });
  return groups.length === 0 ? "" : `Left out: ${groups.join("; ").replace(/\p{C}/gu, "\uFFFD")}.`;
}
