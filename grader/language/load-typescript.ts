// This is `#typescript`. Importing the package itself makes Node scan its nine megabytes for exports and then compile
// them, which takes longer than most checks. Here V8's code cache does the compiling, where there is one.
import { isAscii } from "node:buffer";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { packageRoot } from "../package-root.ts";

const require = createRequire(import.meta.url);
const path = require.resolve("typescript");
const { version } = require("typescript/package.json") as { version: string };
/** It is code, so it lies with the code and never in a shared folder. The tag covers V8's version and its flags. */
const cachePath = join(packageRoot, "dist", "cache", `typescript-${version}-${cachedDataVersionTag()}`);

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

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

const script = new Script(readAsFunction(), { filename: path, cachedData: readCache() });
const loaded = { exports: {} };
script.runInThisContext()(loaded, createRequire(path), path, dirname(path));

export default loaded.exports;

/** Call it after compiling, so that the cache has what that needs. An installation that is read-only does without. */
export function keepCodeCache(): void {
  if (script.cachedDataRejected === false) return;
  const partial = `${cachePath}.${process.pid}`;
  try {
    fs.mkdirSync(dirname(cachePath), { recursive: true });
    fs.accessSync(dirname(cachePath), fs.constants.W_OK);
    fs.writeFileSync(partial, script.createCachedData());
    fs.renameSync(partial, cachePath);
  } catch {
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}
