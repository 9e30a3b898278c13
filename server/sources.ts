// A source as callers send and receive it: one TypeScript file as `source`, and anything as `files`.
import { z } from "zod";
import {
  BadFiles,
  checkFiles,
  filesOf,
  languageOf,
  MAX_SOURCE_LENGTH,
  sourceOf,
  type Language,
  type SourceFile,
} from "../grader/formats.ts";
import { parseInput } from "./input.ts";
import { Refusal, wrongField } from "./refusal.ts";
import { findUnstorable } from "./storage/storable.ts";

export interface SourceView {
  language: Language;
  /** The text of a sole TypeScript file. Null for anything else. */
  source: string | null;
  files: SourceFile[];
}

export function sourceView(source: string): SourceView {
  const [files, language] = [filesOf(source), languageOf(source)];
  return { language, source: files.length === 1 && language === "typescript" ? files[0].text : null, files };
}

const sentSchema = z.object({
  source: z.string().nullish(),
  files: z.array(z.object({ name: z.string(), text: z.string() })).nullish(),
});

/** A plain text, or a list of files. Both may come if they agree, as they do in an answer that is sent back. */
function readSent(input: unknown): string | SourceFile[] {
  const { source, files } = parseInput(sentSchema, input);
  if (typeof source === "string") {
    if (files && sourceOf(files) !== source) throw wrongField("files", "Give either source or files, not both.");
    return unpacked(source);
  }
  if (!files) throw wrongField("source", "Invalid input: expected string, or files in its place.");
  return files;
}

function unpacked(source: string): string | SourceFile[] {
  const files = filesOf(source);
  return files[0].text === source ? source : files;
}

/** The source that a request gives as `source` or `files`, if it can be graded. */
export function parseSource(input: unknown): string {
  return checkSent(readSent(input));
}

/** Refuses what cannot be graded. Files come back tidied and in order, so that equal files make equal sources. */
export function checkSource(source: string): string {
  return checkSent(unpacked(source));
}

function checkSent(sent: string | SourceFile[]): string {
  if (typeof sent !== "string") return sourceOf(checkList(sent));
  if (sent.trim() === "") throw new Refusal("invalid", "The source is empty.");
  return checkText(sent);
}

/** Like `parseSource`, for work in an editor, which may be empty, and whose files keep their order and their text. */
export function parseUnfinishedSource(input: unknown): string {
  const sent = readSent(input);
  if (typeof sent === "string") return checkText(sent);
  checkList(sent.map(({ name }) => ({ name, text: "//" })));
  checkLength(sent.reduce((total, { text }) => total + text.length, 0));
  return sourceOf(sent);
}

function checkText(text: string): string {
  checkLength(text.length);
  // Replacing the character would grade a program that the student did not write.
  const index = findUnstorable(text);
  if (index === -1) return text;
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  const what = text[index] === "\0" ? "a NUL character" : "half of a surrogate pair";
  throw new Refusal(
    "invalid",
    `Line ${lines.length}, column ${lines[lines.length - 1].length + 1} holds ${what}. Remove it, or save the file as UTF-8.`,
  );
}

function checkLength(length: number): void {
  if (length <= MAX_SOURCE_LENGTH) return;
  const [actual, limit] = [length, MAX_SOURCE_LENGTH].map((count) => count.toLocaleString("en"));
  throw new Refusal("too-large", `The source has ${actual} characters, and the limit is ${limit}.`);
}

function checkList(files: SourceFile[]): SourceFile[] {
  try {
    return checkFiles(files);
  } catch (error) {
    throw asRefusal(error);
  }
}

/** Any error but `BadFiles` stays as it is. */
export function asRefusal(error: unknown): unknown {
  return error instanceof BadFiles ? new Refusal(error.kind, error.message) : error;
}
