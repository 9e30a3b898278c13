import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "#typescript";
import { packageRoot } from "../support/package-root.ts";
import { resolveScopes, type Binding, type Scopes } from "./scopes.ts";

export const libraryFolder: string = join(packageRoot, "grader", "typescript", "library");

export const WITHOUT_JSDOC: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.ES2023,
  jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
};

/** What `import … from "interleave"` can name. Only a specification may import `waitUntil`. */
const IMPORTABLE_FILES = [
  "atomics",
  "blocking",
  "channels",
  "clock",
  "interrupts",
  "monitors",
  "tasks",
  "thread",
  "specification",
];
/** Exported only for the compiler and the library's other files. */
const INTERNAL_NAMES = ["Interrupts", "NOBODY", "setMain", "runMain", "runTask"];
const BUILTIN_FILES = ["arrays", "collections", "errors", "globals", "iteration", "strings"];

/** The library is formatted, so only a top-level declaration starts a line with one of these words. */
const DECLARATION = /^(export )?(?:class|function|const) (\w+)/gm;

interface LibraryFile {
  name: string;
  text: string;
  /** Its top-level names, once it has been parsed. */
  bindings?: Map<string, Binding>;
}

/** The library's files share one namespace of top-level names. A file is parsed when one of its names is first used. */
export class Library {
  readonly importable = new Set<string>();
  /** Of the files that have been parsed. */
  readonly scopes = new Map<ts.SourceFile, Scopes>();
  private readonly homes = new Map<string, LibraryFile>();

  constructor() {
    for (const name of [...IMPORTABLE_FILES, ...BUILTIN_FILES]) {
      const file = { name: `${name}.ts`, text: readFileSync(join(libraryFolder, `${name}.ts`), "utf8") };
      for (const [, exported, declared] of file.text.matchAll(DECLARATION)) {
        this.homes.set(declared, file);
        if (exported && IMPORTABLE_FILES.includes(name) && !INTERNAL_NAMES.includes(declared))
          this.importable.add(declared);
      }
    }
  }

  declarationOf(name: string): ts.Node | undefined {
    const home = this.homes.get(name);
    return home && (home.bindings ??= this.parse(home)).get(name)!.declaration;
  }

  private parse({ name, text }: LibraryFile): Map<string, Binding> {
    const file = ts.createSourceFile(name, text, WITHOUT_JSDOC);
    setParents(file);
    const scopes = resolveScopes(file);
    this.scopes.set(file, scopes);
    return scopes.declaredIn.get(file)!;
  }
}

let library: Library | undefined;

export function loadLibrary(): Library {
  return (library ??= new Library());
}

/** The parser's own way guards against deep trees, and takes several times as long at a cold start. */
function setParents(parent: ts.Node): void {
  ts.forEachChild(parent, (child) => setParents(Object.assign(child, { parent })));
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

/** The names of a library class's members, leaving out the internal ones. */
export function publicMembersOf(className: string): string[] {
  const declaration = loadLibrary().declarationOf(className);
  if (!declaration || !ts.isClassDeclaration(declaration)) return [];
  const own = declaration.members.flatMap((member) =>
    member.name && ts.isIdentifier(member.name) ? [member.name.text] : [],
  );
  const inherited = publicMembersOf(declaration.heritageClauses?.[0].types[0].expression.getText() ?? "");
  return [...new Set([...own.filter((name) => !name.startsWith("_")), ...inherited])];
}
