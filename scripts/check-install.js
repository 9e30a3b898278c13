// Installs the package into empty projects, as a course would, and uses it there. See docs/development.md.
import assert from "node:assert/strict";
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkCommand, checkLibrary } from "./install-check/grader.js";
import { checkSite } from "./install-check/site.js";
import { output, step, stopAll } from "./install-check/steps.js";
import { root } from "./run.js";

const WAYS = ["tarball", "git", "global"];
const ways = process.argv.length > 2 ? process.argv.slice(2) : ["tarball", "git"];
if (!ways.every((way) => WAYS.includes(way))) {
  console.error(`Name any of: ${WAYS.join(", ")}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "interleave-install-"));
// Under root, Postgres runs as another account, which must reach its data.
chmodSync(scratch, 0o755);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, stopAll);

/** @type {string | undefined} */
let tarball;

/** @returns {Promise<string>} */
async function pack() {
  const [packed] = JSON.parse(await output("npm", ["pack", "--json", "--pack-destination", scratch], root));
  /** @type {string[]} */
  const paths = packed.files.map((/** @type {{ path: string }} */ file) => file.path);
  assert.deepEqual(
    paths.filter((path) => /(^|\/)\.(data|env)|^\.next\/cache|^test\//.test(path)),
    [],
  );
  console.log(`  ${packed.filename}: ${(packed.size / 1e6).toFixed(1)} MB, ${paths.length} files`);
  return join(scratch, packed.filename);
}

/**
 * @param {string} folder
 * @returns {string[]} Every file and folder of the package itself, with the time of its last change.
 */
function listing(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !path.startsWith("node_modules"))
    .map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`);
}

/**
 * @param {string} way
 * @returns {Promise<void>}
 */
async function checkInstall(way) {
  console.log(`${way}:`);
  const project = join(scratch, way);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "course", private: true, type: "module" }));
  const source = way === "git" ? await headUrl() : (tarball ??= await step("npm pack", pack));
  // Without install scripts, as a wary npm would have it. A git URL needs them to build.
  const flags = { git: [], tarball: ["--ignore-scripts"], global: ["--global", "--prefix", project] }[way] ?? [];
  await step(`npm install ${flags[0] ?? ""}`.trim(), () =>
    output("npm", ["install", source, ...flags, "--prefer-offline", "--no-audit", "--no-fund"], project),
  );
  const isGlobal = way === "global";
  const installed = join(project, isGlobal ? "lib" : "", "node_modules/interleave");
  const command = join(project, isGlobal ? "bin" : "node_modules/.bin", "interleave");
  const before = listing(installed);
  await checkCommand(command, project);
  if (!isGlobal) await checkLibrary(project);
  await checkSite(command, project);
  await step("nothing was written to the package", async () => assert.deepEqual(listing(installed), before));
}

/** @returns {Promise<string>} */
async function headUrl() {
  if (await output("git", ["status", "--porcelain"], root)) console.log("  (without your uncommitted changes)");
  return `git+${pathToFileURL(root.replace(/\/$/, ""))}#${(await output("git", ["rev-parse", "HEAD"], root)).trim()}`;
}

try {
  for (const way of ways) await checkInstall(way);
  console.log(`All is well, in ${process.uptime().toFixed(0)} s.`);
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  await stopAll();
  rmSync(scratch, { recursive: true, force: true });
}
