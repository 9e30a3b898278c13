// Objects as a student thinks of them. Each language has a reader, as each has a library of its own.
import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { MAX_THREADS } from "../program/limits.ts";
import { threadsInQueue } from "../program/wait-queues.ts";
import { HOLE, isReference, sizeIn, UNDEFINED, type Word } from "../runtime/words.ts";
import type { ShownObject } from "./types.ts";

/** A slot before its value is put into words. A `Map`'s entry has a word for its name. `type` is Java's descriptor. `file` declares a top-level variable. */
export type Part = { name: string | Word; file?: number } & ({ value: Word; type?: string } | { text: string });

export interface Contents {
  kind: ShownObject["kind"];
  parts: Part[];
  more: number;
}

/** What an atomic with a single value holds. */
export interface Cell {
  atomic: string;
  value: Word;
  tag?: string;
}

export interface ContentReader {
  /** It has nothing to show but its name. */
  isOpaque(word: Word): boolean;
  /** Null for anything else, a subclass of an atomic included. */
  cellOf(word: Word): Cell | null;
  /** The thread that holds it as a lock. */
  holderOf(word: Word): number | null;
  contentsOf(word: Word): Contents;
  /** If it is a task whose body has thrown: what and where, and whether a `join` has thrown that again. */
  failureOf(word: Word): { text: string; site: number; isPassedOn: boolean } | null;
}

export const MAX_SLOTS = 24;

/** Those of an atomic array or a thread-local. */
export function slotsOf({ words }: ControlledRuntime, slots: Word): Word[] {
  return isReference(slots) ? [...words.subarray((slots >> 2) + 1, (slots >> 2) + sizeIn(words[slots >> 2]))] : [];
}

export function queueText({ pool }: ControlledRuntime, queue: Word): string {
  return threadsText([...threadsInQueue(pool.decode(queue))]);
}

export function threadsText(threads: number[]): string {
  if (threads.length === 0) return "nobody";
  const more = threads.length > MAX_THREADS ? ` and ${threads.length - MAX_THREADS} more` : "";
  return `${threads.length === 1 ? "thread" : "threads"} ${threads.slice(0, MAX_THREADS).join(", ")}${more}`;
}

export function indexed(values: Word[], type?: string): Part[] {
  return values.map((value, index) => ({ name: String(index), value: value === HOLE ? UNDEFINED : value, type }));
}

export function capped(kind: Contents["kind"], parts: Part[]): Contents {
  return { kind, parts: parts.slice(0, MAX_SLOTS), more: Math.max(0, parts.length - MAX_SLOTS) };
}
