import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NONE } from "../program/program.ts";
import { packageRoot } from "../support/package-root.ts";
import { readClass } from "./class-file/read-class.ts";
import { compileLibrary, PRECOMPILED } from "./javac/javac.ts";
import { loadClass, type JavaClass } from "./link/hierarchy.ts";
import { remember } from "./link/tables.ts";

const LIBRARY_FOLDER = join(packageRoot, "grader/java/library");
export const PRECOMPILED_LIBRARY = join(PRECOMPILED, "library.json");

/** A class's name, and its file in base 64. */
type NamedFile = [string, string];

/** Our own versions of the JDK's classes, by name. A program uses few of them, so each is read when first asked for. */
export class Library {
  private readonly files: Map<string, string>;
  private readonly classes = new Map<string, JavaClass>();

  constructor(files: NamedFile[]) {
    this.files = new Map(files);
  }

  has(name: string): boolean {
    return this.files.has(name);
  }

  get(name: string): JavaClass | undefined {
    const bytes = this.files.get(name);
    if (bytes === undefined) return undefined;
    return remember(this.classes, name, () => loadClass(readClass(Buffer.from(bytes, "base64")), NONE));
  }

  values(): JavaClass[] {
    return [...this.files.keys()].map((name) => this.get(name)!);
  }
}

let library: Library | undefined;

/** It is compiled now if the build had no JDK. */
export function loadLibrary(): Library {
  return (library ??= new Library(
    existsSync(PRECOMPILED_LIBRARY) ? JSON.parse(readFileSync(PRECOMPILED_LIBRARY, "utf8")) : libraryFiles(),
  ));
}

export function libraryFiles(): NamedFile[] {
  return compileLibrary(LIBRARY_FOLDER).map(({ bytes }) => [readClass(Buffer.from(bytes, "base64")).name, bytes]);
}
