// V8's compiled code, kept between commands. It is only a short cut, so nothing here throws.
import * as fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import type { Script } from "node:vm";
import { cacheFolder } from "../support/cache-folder.ts";

/** The tag covers V8's version and its flags. */
function pathOf(name: string): string {
  return join(cacheFolder(), `${name}-${cachedDataVersionTag()}`);
}

/** It will be run, so it must be this account's alone: under `sudo`, the home folder may be another's. */
function isOurs(path: string): boolean {
  const { uid, mode } = fs.statSync(path);
  return uid === process.getuid?.() && (mode & 0o022) === 0;
}

export function readCodeCache(name: string): Buffer | undefined {
  try {
    const path = pathOf(name);
    return isOurs(homedir()) && isOurs(dirname(path)) && isOurs(path) ? fs.readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCodeCache(name: string, script: Script): void {
  let partial = "";
  try {
    if (!isOurs(homedir())) return;
    const path = pathOf(name);
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    partial = `${path}.${process.pid}`;
    fs.writeFileSync(partial, script.createCachedData(), { mode: 0o600 });
    fs.renameSync(partial, path);
  } catch {
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}
