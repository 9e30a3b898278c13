import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NONE } from "../program/program.ts";
import type { SourceFile } from "../program/source-files.ts";
import { packageRoot } from "../support/package-root.ts";
import { readClass } from "./class-file/read-class.ts";
import { compileLibrary } from "./javac/javac.ts";
import { loadClass, type JavaClass } from "./link/hierarchy.ts";

let library: Map<string, JavaClass> | undefined;
let api: SourceFile[] | undefined;

/** Our own versions of the JDK's classes, by name. The first call compiles them. */
export function loadLibrary(): ReadonlyMap<string, JavaClass> {
  return (library ??= new Map(
    compileLibrary(join(packageRoot, "grader/java/library"))
      .map(({ bytes }) => loadClass(readClass(Buffer.from(bytes, "base64")), NONE))
      .map((javaClass) => [javaClass.name, javaClass]),
  ));
}

/** The package `interleave` as a submission is compiled against it, with bodies that run on a JVM. */
export function apiFiles(): SourceFile[] {
  const folder = join(packageRoot, "grader/java/api/interleave");
  return (api ??= readdirSync(folder).map((name) => ({
    name: `interleave/${name}`,
    text: readFileSync(join(folder, name), "utf8"),
  })));
}
