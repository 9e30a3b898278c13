import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nameExternalsPlainly } from "./plain-externals.js";
import { root, runPackage } from "./run.js";

const BUNDLE_SETTINGS = "scripts/bundle.config.js";

/**
 * @param {string[]} inputs Files and folders.
 * @returns {string}
 */
function fingerprint(inputs) {
  const hash = createHash("sha256");
  const pending = ["package-lock.json", ...inputs];
  for (const input of pending) {
    const path = join(root, input);
    if (statSync(path).isDirectory())
      pending.push(
        ...readdirSync(path)
          .sort()
          .map((name) => join(input, name)),
      );
    else hash.update(`${input}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

/**
 * Builds `output` unless it was last built from the same inputs.
 * @param {{ message: string, inputs: string[], output: string, build(): void, isWhole?(): boolean }} step
 * @returns {void}
 */
function buildIfStale({ message, inputs, output, build, isWhole = () => true }) {
  const stamp = join(root, output, ".built-from");
  const current = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === current && isWhole()) return;
  console.log(message);
  rmSync(stamp, { force: true });
  build();
  writeFileSync(stamp, current);
}

/**
 * Builds the database client and `dist/`: all that the command line and the worker need.
 * @returns {void}
 */
export function buildCommands() {
  buildIfStale({
    message: "Generating the database client…",
    inputs: ["prisma/schema.prisma"],
    output: "server/storage/generated",
    // Generating never runs the schema engine, but Prisma downloads it unless some executable is named.
    build: () =>
      runPackage("prisma", ["prisma", "generate"], {
        env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
        quiet: true,
      }),
  });
  buildIfStale({
    message: "Compiling…",
    inputs: [
      "grader",
      "server",
      "worker",
      "cli",
      "bench",
      "tsconfig.base.json",
      "tsconfig.build.json",
      BUNDLE_SETTINGS,
    ],
    output: "dist",
    build: () => {
      runPackage("typescript", ["tsc", "-p", "tsconfig.build.json"]);
      runPackage("rolldown", ["rolldown", "--config", BUNDLE_SETTINGS], { quiet: true });
    },
  });
  buildIfStale({
    message: "Compiling the Java library, if there is a JDK…",
    inputs: ["grader/java/library", "grader/java/javac"],
    output: "dist/java",
    build: () => execFileSync(process.execPath, [join(root, "dist/grader/java/precompile.js")], { stdio: "inherit" }),
    // A JDK may be installed later.
    isWhole: () => existsSync(join(root, "dist/java/library.json")),
  });
}

/** @returns {void} */
export function buildSite() {
  buildIfStale({
    message: "Building the site…",
    inputs: [
      "app",
      "server",
      "grader",
      "next.config.js",
      "postcss.config.js",
      "tsconfig.base.json",
      "tsconfig.json",
      "scripts/plain-externals.js",
    ],
    output: ".next",
    build: () => {
      runPackage("next", ["next", "build"], { env: { NODE_ENV: "production" }, quiet: true });
      nameExternalsPlainly(join(root, ".next"));
    },
  });
}

/**
 * Builds the library's declarations, which only a package needs.
 * @returns {void}
 */
export function buildTypes() {
  buildIfStale({
    message: "Writing the library's types…",
    inputs: ["grader", "tsconfig.base.json", "tsconfig.types.json"],
    output: "dist/types",
    build: () => runPackage("typescript", ["tsc", "-p", "tsconfig.types.json"]),
  });
}
