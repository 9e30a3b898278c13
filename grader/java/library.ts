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
  private readonly classes = new Map<string, JavaClass | undefined>();

  constructor(
    private readonly files: ReadonlyMap<string, string>,
    private readonly isForPrograms: boolean,
  ) {}

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get(name: string): JavaClass | undefined {
    const bytes = this.files.get(name);
    return bytes === undefined ? undefined : remember(this.classes, name, () => this.load(bytes));
  }

  values(): JavaClass[] {
    return [...this.files.keys()].flatMap((name) => this.get(name) ?? []);
  }

  private load(bytes: string): JavaClass | undefined {
    const isOffered = ({ annotations }: Pick<JavaClass, "annotations">): boolean =>
      this.isForPrograms || !annotations.has("ForPrograms");
    const file = readClass(Buffer.from(bytes, "base64"));
    const [fields, methods] = [file.fields.filter(isOffered), file.methods.filter(isOffered)];
    return isOffered(file) ? loadClass({ ...file, fields, methods }, NONE) : undefined;
  }
}

let files: Map<string, string> | undefined;
const libraries = new Map<boolean, Library>();

/** It is compiled now if the build had no JDK. Only programs get what is marked `@ForPrograms`. */
export function loadLibrary({ isProgram = false } = {}): Library {
  const all = (files ??= new Map<string, string>(
    existsSync(PRECOMPILED_LIBRARY) ? JSON.parse(readFileSync(PRECOMPILED_LIBRARY, "utf8")) : libraryFiles(),
  ));
  return remember(libraries, isProgram, () => new Library(all, isProgram));
}

export function libraryFiles(): NamedFile[] {
  return compileLibrary(LIBRARY_FOLDER).map(({ bytes }) => [readClass(Buffer.from(bytes, "base64")).name, bytes]);
}
