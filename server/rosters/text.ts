import { stripVTControlCharacters } from "node:util";
import { plainLine } from "../input.ts";

/** One form for text that looks the same: composed, unpadded, and with no invisible characters. */
export function tidy(text: string): string {
  return plainLine(stripVTControlCharacters(text))
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** In lower case and without accents, for comparing. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** The same for `E-mail address` and `email_address`. */
export function keyOf(text: string): string {
  return wordsOf(text).join("");
}

/** The same for `00123` and the `123` that a spreadsheet makes of it. */
export function studentIdKey(id: string): string {
  return id.toLowerCase().replace(/^0+(?=\d+$)/, "");
}

export function quote(text: string): string {
  return `"${tidy(text.length > 80 ? `${text.slice(0, 80)}…` : text)}"`;
}
