import ts from "#typescript";
import { CONSTANTS, NATIVES } from "../program/natives.ts";
import { whyForbidden } from "../program/primitives.ts";
import { GLOBALS } from "../typescript/lower/names.ts";
import { objection } from "../typescript/member-check.ts";
import { pathOf } from "../typescript/modules.ts";
import { INTERLEAVE_TYPES } from "../typescript/declarations.ts";
import { serviceFor } from "./language-service.ts";
import type { Completion, Place } from "./questions.ts";

type Allow = readonly string[] | null;

const MAX_COMPLETIONS = 400;
/** The standard values that the language has, such as `Math.max`, and the objects that hold them. */
const STANDARD = new Set(
  [
    ...GLOBALS.keys(),
    ...CONSTANTS.keys(),
    "Math.random",
    "Object.freeze",
    "Symbol",
    ...NATIVES.map(([name]) => name),
  ].flatMap((name) => [name, name.split(".")[0]]),
);
const STANDARD_TYPES = new Set(["Partial", "Readonly", "ReadonlyArray", "Record"]);
const UNSUPPORTED_WORDS =
  /^(async|await|yield|with|using|declare|debugger|namespace|module|package|globalThis|arguments)$/;
const KINDS: [ts.SymbolFlags, Completion["kind"]][] = [
  [ts.SymbolFlags.Class, "class"],
  [ts.SymbolFlags.Function, "function"],
  [ts.SymbolFlags.Method, "method"],
  [ts.SymbolFlags.Property | ts.SymbolFlags.Accessor | ts.SymbolFlags.EnumMember, "property"],
  [ts.SymbolFlags.Value, "variable"],
];

/** What may be written at the position, leaving out what the compiler would reject. */
export function complete({ files, file, position }: Place, allow: Allow): Completion[] {
  const service = serviceFor(files);
  const found = service.getCompletionsAtPosition(pathOf(file.name), position, { includeSymbol: true });
  if (!found) return [];
  const checker = service.getProgram()!.getTypeChecker();

  const inScope = found.entries.flatMap(({ name, kind, symbol }): Completion[] => {
    if (symbol && !(symbol.flags & ts.SymbolFlags.Transient && UNSUPPORTED_WORDS.test(name))) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return isUsable(target, allow) ? [describe(checker, name, target)] : [];
    }
    if (kind !== ts.ScriptElementKind.keyword || UNSUPPORTED_WORDS.test(name)) return [];
    return [{ name, kind: "keyword", signature: "", documentation: "", needsImport: false }];
  });

  // Where a standard class could be named, so could one of the library's.
  const takesGlobals = !found.isMemberCompletion && inScope.some(({ name }) => name === "Map");
  const library = checker.getAmbientModules().find(({ name }) => name === '"interleave"')!;
  const importable = (takesGlobals ? checker.getExportsOfModule(library) : [])
    .filter((symbol) => isUsable(symbol, allow) && !inScope.some(({ name }) => name === symbol.name))
    .map((symbol) => ({ ...describe(checker, symbol.name, symbol), needsImport: true }));
  return [...importable, ...inScope].slice(0, MAX_COMPLETIONS);
}

function isUsable({ name, declarations = [] }: ts.Symbol, allow: Allow): boolean {
  return declarations.every((declaration) => {
    if (objection(declaration, name, true, allow)) return false;
    const { fileName } = declaration.getSourceFile();
    if (fileName === INTERLEAVE_TYPES) return whyForbidden(allow, name) === null;
    if (!fileName.startsWith("/lib.")) return true;
    const { parent } = declaration;
    if (!ts.isInterfaceDeclaration(parent)) return STANDARD.has(name) || STANDARD_TYPES.has(name);
    const holder = /^(Math)$|^(\w+)Constructor$/.exec(parent.name.text);
    return !holder || STANDARD.has(`${holder[1] ?? holder[2]}.${name}`);
  });
}

function describe(checker: ts.TypeChecker, name: string, symbol: ts.Symbol): Completion {
  const kind = KINDS.find(([flags]) => symbol.flags & flags)?.[1] ?? "type";
  return {
    name,
    kind,
    signature: kind === "type" ? "" : signatureOf(checker, checker.getTypeOfSymbol(symbol)),
    documentation: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    needsImport: false,
  };
}

function signatureOf(checker: ts.TypeChecker, type: ts.Type): string {
  const [signature] = [...type.getConstructSignatures(), ...type.getCallSignatures()];
  return signature ? checker.signatureToString(signature) : `: ${checker.typeToString(type)}`;
}
