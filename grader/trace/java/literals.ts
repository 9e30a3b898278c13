// The values that a Java programmer writes out, and does not think of as objects with fields.
import { JAVA_TEXT } from "../../program/java-text.ts";
import { isReference, NULL, type Word } from "../../runtime/words.ts";
import type { JavaObjects } from "./objects.ts";

/** The descriptor of what each of these holds in its first field. */
const BOXES: Record<string, string | undefined> = {
  Boolean: "Z",
  Byte: "B",
  Character: "C",
  Short: "S",
  Integer: "I",
  Long: "J",
  Float: "F",
  Double: "D",
  String: "Ljava/lang/String;",
};

export function isBox(objects: JavaObjects, word: Word): boolean {
  return BOXES[objects.libraryTypesOf(word)[0]] !== undefined;
}

/** Undefined for any other object. `type` is the descriptor of where the word is kept, as a `char` is only a number. */
export function literalOf(objects: JavaObjects, word: Word, type?: string): string | undefined {
  const { pool } = objects.runtime;
  if (!isReference(word)) return primitiveText(pool.decode(word) ?? null, type);
  const field = (name: string): Word => objects.field(word, name);
  const textIn = (string: Word): string => String(pool.decode(objects.runtime.unbox(string)));
  if (isBox(objects, word)) return literalOf(objects, field("value"), BOXES[objects.libraryTypesOf(word)[0]]);
  if (objects.isClass(word)) return `${objects.typeNameOf(word)}.class`;
  if (objects.isA(word, "Enum")) return field("name") === NULL ? undefined : textIn(field("name"));
  if (objects.isA(word, "Thread") && objects.isFromLibrary(word)) return threadText(objects, word);
  return objects.isLambda(word) ? "lambda" : undefined;
}

/** A program's `Thread-0` is the trace's thread 1 at best, so it goes by the trace's number. */
export function threadText(objects: JavaObjects, thread: Word): string {
  if (!objects.runtime.program.entries) return `Thread-${objects.numberIn(thread, "index")}`;
  return objects.numberIn(thread, "phase") === 0
    ? "unstarted thread"
    : `thread ${objects.numberIn(thread, "threadId")}`;
}

function primitiveText(value: null | boolean | number | bigint | string, type?: string): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "number") return String(value);
  if (type === "D" || type === "F")
    return String(JAVA_TEXT[type === "D" ? "doubleToText" : "floatToText"](value as never));
  if (type !== "C") return String(value);
  const character = String.fromCharCode(value);
  return `'${character === '"' ? character : JSON.stringify(character).slice(1, -1).replace("'", "\\'")}'`;
}
