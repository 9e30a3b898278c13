// Rolldown's settings. Node takes about a millisecond for each module, so what must start quickly is joined into one file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.js";

/** Any other package is loaded from `node_modules`, when it is needed. */
const BUNDLED_PACKAGES = ["commander", "yaml", "zod"];

const licences = BUNDLED_PACKAGES.map(
  (name) => `This file includes ${name}.\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`,
);

/**
 * @param {string} entry Without its extension. The bundle is put beside it.
 * @param {string} [notices]
 * @returns {import("rolldown").RolldownOptions}
 */
function bundle(entry, notices) {
  return {
    input: `${entry}.js`,
    platform: "node",
    external: (name) => /^[@a-z][^:]*$/.test(name) && !BUNDLED_PACKAGES.includes(name),
    output: {
      file: `${entry}.cjs`,
      format: "cjs",
      strict: true,
      // A script that is run with a code cache has no `import()`.
      dynamicImportInCjs: false,
      comments: false,
      postFooter: notices,
    },
  };
}

export default [
  bundle("./dist/cli/quick-commands", `/*\n${licences.join("\n")}*/`),
  bundle("./dist/grader/threads/worker"),
];
