// Class files have no expressions, so a trace's `pred.next` is put together again as the operand stack is followed.
import type { Site } from "../../program/source.ts";
import { WORD } from "../link/tables.ts";

export type Label = Site["label"];

export const UNKNOWN: Label = ["…"];
const MAX_PARTS = 16;

export function extend(label: Label, ...parts: Label): Label {
  return [...(label.length > MAX_PARTS ? UNKNOWN : label), ...parts];
}

/** Without the values of its indices. */
export function spell(label: Label): string {
  return label.map((part) => (typeof part === "string" ? part : "…")).join("");
}

/** Such as `next` for `pred.next`. */
export function lastNameIn(label: Label): string | undefined {
  return spell(label).match(WORD)?.at(-1);
}

/** The name under which a trace shows the method's frame. */
export function nameOfMethod(name: string): string {
  if (name === "<init>") return "constructor";
  return name === "<clinit>" ? "static initialiser" : name.replace(/^lambda\$(.*)\$\d+$/, "lambda in $1");
}
