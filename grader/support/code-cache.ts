// Loads a large CommonJS file with the code that V8 compiled for it in an earlier command.
import { isAscii } from "node:buffer";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.ts";

export interface Loaded {
  exports: unknown;
  /** Call it after using the exports, as V8 compiles a function only when it is first called. */
  keepCodeCache(): void;
}

/** `version` must change whenever the file does: V8 itself compares only the lengths of the texts. */
export function loadWithCodeCache(path: string, name: string, version: string): Loaded {
  // The tag covers V8's version and its flags.
  const cacheName = `${name}-${cachedDataVersionTag()}`;
  const heading = Buffer.from(version.padEnd(HEADING_BYTES));
  const script = new Script(readAsFunction(path), { filename: path, cachedData: readCache(cacheName, heading) });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(path), path, dirname(path));
  return {
    exports: module.exports,
    keepCodeCache() {
      if (script.cachedDataRejected !== false) writeCache(cacheName, heading, script);
    },
  };
}

/** A cache begins with the version that it is for. V8 copies code that does not then start on a word's boundary. */
const HEADING_BYTES = 64;

/** Built in one buffer, as each copy of so long a text takes a noticeable time. */
function readAsFunction(path: string): string {
  const [head, tail] = ["(function (module, exports, require, __filename, __dirname) {", "\n})"];
  const { size } = fs.statSync(path);
  const bytes = Buffer.allocUnsafe(head.length + size + tail.length);
  const file = fs.openSync(path, "r");
  const read = fs.readSync(file, bytes, bytes.write(head), size, 0);
  fs.closeSync(file);
  const text = bytes.subarray(0, head.length + read + bytes.write(tail, head.length + read));
  return text.toString(isAscii(text) ? "latin1" : "utf8");
}

/** It will be run, so it must be this account's alone: under `sudo`, the home folder may be another's. */
function isOurs(path: string): boolean {
  const { uid, mode } = fs.statSync(path);
  return uid === process.getuid?.() && (mode & 0o022) === 0;
}

// The cache is only a short cut, so neither of these throws.

function readCache(name: string, heading: Buffer): Buffer | undefined {
  try {
    const path = join(cacheFolder(), name);
    if (![homedir(), dirname(path), path].every(isOurs)) return undefined;
    const bytes = fs.readFileSync(path);
    return heading.equals(bytes.subarray(0, heading.length)) ? bytes.subarray(heading.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(name: string, heading: Buffer, script: Script): void {
  let partial = "";
  try {
    if (!isOurs(homedir())) return;
    const path = join(cacheFolder(), name);
    fs.mkdirSync(dirname(path), { recursive: true, mode: 0o755 });
    partial = `${path}.${process.pid}`;
    fs.writeFileSync(partial, Buffer.concat([heading, script.createCachedData()]), { mode: 0o600 });
    fs.renameSync(partial, path);
  } catch {
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}
