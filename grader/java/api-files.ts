import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { SourceFile } from "../program/source-files.ts";
import { packageRoot } from "../support/package-root.ts";

let api: SourceFile[] | undefined;

/** The package `interleave` as a submission is compiled against it, with bodies that run on a JVM. */
export function apiFiles({ isSpecification = false } = {}): SourceFile[] {
  const folder = join(packageRoot, "grader/java/api/interleave");
  api ??= readdirSync(folder).map((name) => ({
    name: `interleave/${name}`,
    text: readFileSync(join(folder, name), "utf8"),
  }));
  return api.filter(({ name }) => isSpecification || name !== "interleave/Specification.java");
}
