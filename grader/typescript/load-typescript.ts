// This is `#typescript`. Importing the package itself makes Node scan its nine megabytes for exports and then compile
// them, which takes longer than most checks. Here V8's code cache does the compiling, where there is one.
import { createRequire } from "node:module";
import { loadWithCodeCache } from "../support/code-cache.ts";

const require = createRequire(import.meta.url);
const { version } = require("typescript/package.json") as { version: string };
const loaded = loadWithCodeCache(require.resolve("typescript"), "typescript", version);

export default loaded.exports;

/** Call it after compiling, so that the cache has what that needs. */
export const keepCodeCache: () => void = loaded.keepCodeCache;
