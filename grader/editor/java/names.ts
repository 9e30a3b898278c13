// What javac knows of the names at a place, in the editor's terms.
import { apiFiles } from "../../java/api-files.ts";
import { findNames, type JavacName } from "../../java/javac/javac.ts";
import type { SourceFile } from "../../program/source-files.ts";
import type { Completion, Hover, Place } from "../questions.ts";
import type { Supported } from "./supported.ts";

/** See `Javac.java`. As a call it is a whole statement, and so does not run on into the next line. */
const CARET = "$caret$";

const KINDS: Record<string, Completion["kind"] | undefined> = {
  METHOD: "method",
  FIELD: "property",
  ENUM_CONSTANT: "property",
  CLASS: "class",
  ENUM: "class",
  RECORD: "class",
  INTERFACE: "type",
  ANNOTATION_TYPE: "type",
  TYPE_PARAMETER: "type",
};

const IN_NAME = /[\p{L}\p{N}_$]/u;

/** The name that the position is in or beside. It may be empty. */
export function wordAt({ file: { text }, position }: Place): { from: number; to: number } {
  let [from, to] = [position, position];
  while (IN_NAME.test(text.charAt(from - 1))) from--;
  while (IN_NAME.test(text.charAt(to))) to++;
  return { from, to };
}

function filesFor(first: SourceFile, { file, files }: Place): SourceFile[] {
  return [first, ...files.filter((other) => other !== file), ...apiFiles()];
}

/** After a dot the members, and elsewhere the variables, methods and classes of the code itself. */
export function namesInScope(place: Place, supported: Supported): Completion[] {
  const { name, text } = place.file;
  const { from, to } = wordAt(place);
  const rest = text.slice(to);
  const marked = { name, text: text.slice(0, from) + CARET + (/^\s*\(/.test(rest) ? "" : "()") + rest };
  return findNames(filesFor(marked, place), from, "complete")
    .filter((found) => supported.has(found))
    .map((found) => describe(found, supported));
}

export function hoverJava(place: Place, supported: Supported): Hover | null {
  const { from, to } = wordAt(place);
  const [found] = from === to ? [] : findNames(filesFor(place.file, place), from, "explain");
  if (found?.name !== place.file.text.slice(from, to)) return null;
  const { name, kind, signature, documentation } = describe(found, supported);
  const isType = kind === "class" || kind === "type";
  return { from, to, signature: isType ? found.type : name + signature, documentation };
}

function describe(found: JavacName, supported: Supported): Completion {
  const kind = KINDS[found.kind] ?? "variable";
  // The JDK's class files do not name their parameters, but our library's do.
  const names = supported.parameterNames(found);
  const parameters = found.parameters.map((each, index) => each.replace(/\S+$/, (own) => names?.[index] ?? own));
  const signature = `${kind === "method" ? `(${parameters.join(", ")})` : ""}: ${found.type}`;
  return {
    name: found.name,
    kind,
    signature: kind === "class" || kind === "type" ? "" : signature.replace(/\b([a-z]\w*\.)+(?=\w)/g, ""),
    documentation: found.comment.replace(/\s+/g, " ").trim(),
    needsImport: false,
  };
}
