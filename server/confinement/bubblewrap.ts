import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { dependencyFolder, packageRoot, type Jdk } from "../../grader/formats.ts";
import { filesOfJdk } from "./jdk-files.ts";

/** Where the project and Node appear inside the sandbox. */
const ROOT = "/interleave";
const NODE = "/node/bin/node";

/** All that the grader reads of the project. The data folder and the catalog's solutions are not among it. */
const PROJECT_FILES = ["package.json", "dist/grader", "dist/java", "dist/worker", "grader/java", "grader/typescript"];
/** With all that they depend on. An installed copy shares `node_modules` with whatever else the project has. */
const PACKAGES = ["typescript", "yaml", "zod", "@lezer/java", "@lezer/lr", "@lezer/highlight", "@lezer/common"];
const SYSTEM_LIBRARIES = ["/lib", "/lib64", "/usr/lib", "/usr/lib64"];

/** Bubblewrap writes `{ "child-pid": … }` to this descriptor. */
export const INFO_DESCRIPTOR = 3;

export function findBubblewrap(): string | undefined {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "bwrap"));
  return candidates.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Arguments for `bwrap` that run Node with no network, no other process in sight and nothing to write to. */
export function sandboxArguments(nodeArguments: string[], jdk: Jdk | null): string[] {
  return [
    ["--unshare-all", "--die-with-parent", "--new-session", "--as-pid-1"],
    ["--cap-drop", "ALL"],
    ["--info-fd", String(INFO_DESCRIPTOR)],
    [...SYSTEM_LIBRARIES, ...(jdk ? filesOfJdk(jdk, SYSTEM_LIBRARIES) : [])].flatMap((path) => [
      "--ro-bind-try",
      path,
      path,
    ]),
    ["--ro-bind", process.execPath, NODE],
    PROJECT_FILES.flatMap((path) => ["--ro-bind", join(packageRoot, path), join(ROOT, path)]),
    PACKAGES.flatMap((name) => ["--ro-bind", dependencyFolder(name), join(ROOT, "node_modules", name)]),
    ["--proc", "/proc", "--remount-ro", "/proc"],
    ["--remount-ro", "/"],
    ["--chdir", ROOT],
    [NODE, ...nodeArguments],
  ].flat();
}
