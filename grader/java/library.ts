import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NONE } from "../program/program.ts";
import { packageRoot } from "../support/package-root.ts";
import { readClass } from "./class-file/read-class.ts";
import { compileLibrary, PRECOMPILED, type JavacResult } from "./javac/javac.ts";
import { loadClass, type JavaClass } from "./link/hierarchy.ts";

export const LIBRARY_FOLDER = join(packageRoot, "grader/java/library");
export const PRECOMPILED_LIBRARY = join(PRECOMPILED, "library.json");

let library: Map<string, JavaClass> | undefined;

/** Our own versions of the JDK's classes, by name. */
export function loadLibrary(): ReadonlyMap<string, JavaClass> {
  return (library ??= new Map(
    classFiles()
      .map(({ bytes }) => loadClass(readClass(Buffer.from(bytes, "base64")), NONE))
      .map((javaClass) => [javaClass.name, javaClass]),
  ));
}

/** They are compiled now if the build had no JDK. */
function classFiles(): JavacResult["classes"] {
  if (!existsSync(PRECOMPILED_LIBRARY)) return compileLibrary(LIBRARY_FOLDER);
  return JSON.parse(readFileSync(PRECOMPILED_LIBRARY, "utf8"));
}
