import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "#typescript";
import { packageRoot } from "../support/package-root.ts";
import { resolveScopes, type Binding, type Scopes } from "./scopes.ts";

export const libraryFolder: string = join(packageRoot, "grader", "typescript", "library");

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

export interface Library {
  scopes: Map<ts.SourceFile, Scopes>;
  /** The library's files share one namespace of top-level names. */
  declarations: Map<string, Binding>;
  importable: Set<string>;
}

let library: Library | undefined;

export function loadLibrary(): Library {
  if (library) return library;
  library = { scopes: new Map(), declarations: new Map(), importable: new Set() };
  for (const name of [...IMPORTABLE_FILES, ...BUILTIN_FILES]) {
    const text = readFileSync(join(libraryFolder, `${name}.ts`), "utf8");
    const file = ts.createSourceFile(`${name}.ts`, text, ts.ScriptTarget.ES2023);
    setParents(file);
    const scopes = resolveScopes(file);
    library.scopes.set(file, scopes);
    for (const binding of scopes.declaredIn.get(file)?.values() ?? []) {
      if (binding.kind === "import") continue;
      library.declarations.set(binding.name, binding);
      const exported = hasModifier(binding.declaration, ts.SyntaxKind.ExportKeyword);
      if (exported && IMPORTABLE_FILES.includes(name) && !INTERNAL_NAMES.includes(binding.name))
        library.importable.add(binding.name);
    }
  }
  return library;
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
  const declaration = loadLibrary().declarations.get(className)?.declaration;
  if (!declaration || !ts.isClassDeclaration(declaration)) return [];
  const own = declaration.members.flatMap((member) =>
    member.name && ts.isIdentifier(member.name) ? [member.name.text] : [],
  );
  const inherited = publicMembersOf(declaration.heritageClauses?.[0].types[0].expression.getText() ?? "");
  return [...new Set([...own.filter((name) => !name.startsWith("_")), ...inherited])];
}
