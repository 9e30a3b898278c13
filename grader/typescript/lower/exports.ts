// Imports are followed to their declarations before the program runs, so a name from another file costs no more than one's own.
import ts from "#typescript";
import { hasModifier } from "../library.ts";
import { importedFrom, isLink, targetOf, type Link } from "../modules.ts";
import { DEFAULT_EXPORT, unwrap, type Binding } from "../scopes.ts";
import type { Unit } from "./unit.ts";

/** A file of the submission, or the library. */
export type Module = ts.SourceFile | "interleave";

/** A declaration of the submission, a name in the library, or all of a module, as from `import * as`. */
export type Linked =
  { kind: "binding"; binding: Binding } | { kind: "import"; name: string } | { kind: "namespace"; module: Module };

/** The exports that are being looked for, as a chain of them may be a circle. */
type Seen = Set<string>;

/** A module that is not there has been rejected. The library stands in for it, so that lowering can go on. */
function moduleOf(unit: Unit, link: ts.Node): Module {
  return (isLink(link) && !unit.inLibrary(link) && targetOf(link, unit.files)) || "interleave";
}

/** Undefined for the import of a type, or of nothing. */
export function follow(unit: Unit, binding: Binding, seen: Seen = new Set()): Linked | undefined {
  if (binding.kind !== "import") return { kind: "binding", binding };
  const { declaration } = binding;
  const module = moduleOf(unit, ts.findAncestor(declaration, ts.isImportDeclaration)!);
  if (ts.isNamespaceImport(declaration)) return { kind: "namespace", module };
  const name = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : DEFAULT_EXPORT;
  return exportOf(unit, module, name, seen);
}

export function exportOf(unit: Unit, module: Module, name: string, seen: Seen = new Set()): Linked | undefined {
  if (module === "interleave") return { kind: "import", name };
  const key = `${module.fileName}:${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);

  const declared = unit.scopesOf(module).declaredIn.get(module);
  const local = (text: string): Linked | undefined => declared?.get(text) && follow(unit, declared.get(text)!, seen);
  const stars: Module[] = [];
  for (const statement of module.statements) {
    if (ts.isExportAssignment(statement) && !statement.isExportEquals && name === DEFAULT_EXPORT)
      return local(aliasOf(unit, statement) ?? DEFAULT_EXPORT);
    if (!ts.isExportDeclaration(statement) || statement.isTypeOnly) continue;
    const { exportClause: clause, moduleSpecifier } = statement;
    if (!clause) stars.push(moduleOf(unit, statement));
    else if (ts.isNamespaceExport(clause)) {
      if (clause.name.text === name) return { kind: "namespace", module: moduleOf(unit, statement) };
    } else {
      const element = clause.elements.find((each) => each.name.text === name && !each.isTypeOnly);
      const inner = element && (element.propertyName ?? element.name).text;
      if (inner) return moduleSpecifier ? exportOf(unit, moduleOf(unit, statement), inner, seen) : local(inner);
    }
  }
  const binding = [...(declared?.values() ?? [])].find((each) => exportedName(each) === name);
  if (binding) return { kind: "binding", binding };
  return stars
    .filter((star) => (star === "interleave" ? unit.library.importable.has(name) : name !== DEFAULT_EXPORT))
    .map((star) => exportOf(unit, star, name, seen))
    .find(Boolean);
}

function exportedName({ name, kind, declaration }: Binding): string | undefined {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (kind === "import" || !hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return undefined;
  return hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? DEFAULT_EXPORT : name;
}

/** The name in `export default Name`, unless that is a variable, whose value at that moment is what is exported. */
export function aliasOf(unit: Unit, { expression }: ts.ExportAssignment): string | undefined {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node)) return undefined;
  const kind = unit.scopesOf(node).bindingOf.get(node)?.kind;
  return kind === "const" || kind === "let" || kind === "var" ? undefined : node.text;
}

/** The files whose top levels run, in order. As in TypeScript, an import that is used only for its types runs nothing. */
export function runningOrder(unit: Unit): ts.SourceFile[] {
  return importedFrom(unit.mainFile, unit.files, (link) => bringsValue(unit, link));
}

function bringsValue(unit: Unit, link: Link): boolean {
  if (ts.isExportDeclaration(link)) {
    const { exportClause: clause, isTypeOnly } = link;
    if (isTypeOnly || !clause || !ts.isNamedExports(clause)) return !isTypeOnly;
    const module = moduleOf(unit, link);
    return clause.elements.some(
      ({ isTypeOnly, propertyName, name }) => !isTypeOnly && exportOf(unit, module, (propertyName ?? name).text),
    );
  }
  const isValue = ([use, binding]: [ts.Node, Binding]): boolean =>
    binding.kind === "import" &&
    use.parent !== binding.declaration &&
    ts.findAncestor(binding.declaration, ts.isImportDeclaration) === link &&
    !ts.isTypeOnlyImportOrExportDeclaration(use.parent) &&
    follow(unit, binding) !== undefined;
  return !link.importClause || [...unit.scopesOf(link).bindingOf].some(isValue);
}
