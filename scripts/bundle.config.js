// Rolldown's settings for the bundle of `cli/quick-commands.ts`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.js";

/** Any other package is loaded from `node_modules`, when it is needed. */
const BUNDLED_PACKAGES = ["commander", "yaml", "zod"];

const licences = BUNDLED_PACKAGES.map(
  (name) => `This file includes ${name}.\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`,
);

/** @type {import("rolldown").RolldownOptions} */
export default {
  input: "dist/cli/quick-commands.js",
  platform: "node",
  external: (name) => /^[@a-z][^:]*$/.test(name) && !BUNDLED_PACKAGES.includes(name),
  output: {
    file: "dist/cli/quick-commands.cjs",
    format: "cjs",
    strict: true,
    // A script that is run with a code cache has no `import()`.
    dynamicImportInCjs: false,
    comments: false,
    postFooter: `/*\n${licences.join("\n")}*/`,
  },
};
