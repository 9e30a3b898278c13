// This is `#typescript`. Importing the package itself makes Node scan its nine megabytes for exports and then compile
// them, which takes longer than most checks. Here V8's code cache does the compiling, where there is one.
import { isAscii } from "node:buffer";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { readCodeCache, writeCodeCache } from "./code-cache.ts";

const require = createRequire(import.meta.url);
const path = require.resolve("typescript");
const { version } = require("typescript/package.json") as { version: string };
const CACHE = `typescript-${version}`;

/** Built in one buffer, as each copy of so long a text takes a noticeable time. */
function readAsFunction(): string {
  const [head, tail] = ["(function (module, require, __filename, __dirname) {", "\n})"];
  const { size } = fs.statSync(path);
  const bytes = Buffer.allocUnsafe(head.length + size + tail.length);
  const file = fs.openSync(path, "r");
  const read = fs.readSync(file, bytes, bytes.write(head), size, 0);
  fs.closeSync(file);
  const text = bytes.subarray(0, head.length + read + bytes.write(tail, head.length + read));
  return text.toString(isAscii(text) ? "latin1" : "utf8");
}

const script = new Script(readAsFunction(), { filename: path, cachedData: readCodeCache(CACHE) });
const loaded = { exports: {} };
script.runInThisContext()(loaded, createRequire(path), path, dirname(path));

export default loaded.exports;

/** Call it after compiling, so that the cache has what that needs. */
export function keepCodeCache(): void {
  if (script.cachedDataRejected !== false) writeCodeCache(CACHE, script);
}
