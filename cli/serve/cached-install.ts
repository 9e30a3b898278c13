import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, lstatSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * Has `install` fill a new folder, unless that was done before, and returns `path`. That is a link which is made last,
 * so an interrupted install is never used. A rename would not do, as conda's programs know where they were installed.
 */
export function cachedInstall(path: string, install: (folder: string) => void): string {
  if (existsSync(path)) return path;
  // A link whose folder was deleted.
  if (lstatSync(path, { throwIfNoEntry: false }) && !existsSync(path)) rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  chmodSync(dirname(path), 0o755);
  const own = mkdtempSync(`${path}.`);
  try {
    install(join(own, "files"));
    execFileSync("chmod", ["-R", "u+w,a+rX,go-w", own]);
    symlinkSync(join(own, "files"), path);
  } catch (error) {
    rmSync(own, { recursive: true, force: true });
    // Another start may have finished first.
    if (!existsSync(path)) throw error;
  }
  return path;
}
