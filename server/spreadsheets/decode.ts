import { isUtf8 } from "node:buffer";
import chardet from "chardet";
// Node 20's own TextDecoder reads Windows-1252 as Latin-1, which loses ’, Š and œ.
import iconv from "iconv-lite";
import { Refusal } from "../refusal.ts";

export interface Decoded {
  text: string;
  encoding: string;
  bom: boolean;
  /** The file does not say what its encoding is, and other readings are possible. */
  guessed: boolean;
}

/** In hexadecimal. UTF-32's begins with UTF-16's, so it comes first. */
const MARKS = {
  "utf-8": "efbbbf",
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-16le": "fffe",
  "utf-16be": "feff",
};
const LATIN_CODE_PAGES = ["windows-1252", "macintosh", "windows-1250", "cp850"];
/** A word of each code page's everyday characters, as bytes. A class's names are too little for the detector. */
const EAST_ASIAN_WORDS = {
  "euc-kr": /^([\xb0-\xc8][\xa1-\xfe])+$/,
  gb18030: /^([\xb0-\xd7][\xa1-\xfe])+$/,
  shift_jis: /^([\x81-\x83\x88-\x98][\x40-\xfc])+$/,
};
const SAMPLE_BYTES = 64_000;

/** A byte order mark outranks the encoding that the user chose. */
export function decode(bytes: Buffer, chosen?: string): Decoded {
  if (chosen !== undefined && (/base64|hex|internal/i.test(chosen) || !iconv.encodingExists(chosen))) {
    throw new Refusal("invalid", `There is no encoding "${chosen}". Use a name such as utf-8 or windows-1252.`);
  }
  const start = bytes.toString("hex", 0, 4);
  const marked = Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
  const known = marked ?? chosen?.toLowerCase() ?? unicodeForm(bytes);
  const encoding = known ?? guessCodePage(bytes.subarray(0, SAMPLE_BYTES));
  return { text: iconv.decode(bytes, encoding), encoding, bom: marked !== undefined, guessed: known === undefined };
}

function unicodeForm(bytes: Buffer): string | undefined {
  // Separators and emails are ASCII in any language, and in UTF-16 every other byte of them is zero.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(even, odd) > sample.length / 8) return odd > even ? "utf-16le" : "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  // A few rows pasted from elsewhere should be named as bad, and not garble all the others.
  const text = bytes.toString();
  return count(text, /[^\p{ASCII}\uFFFD]/gu) > count(text, /\uFFFD/g) ? "utf-8" : undefined;
}

function guessCodePage(sample: Buffer): string {
  const words = (sample.toString("latin1").match(/[\x40-\xff]+/g) ?? []).filter((word) => /[\x80-\xff]/.test(word));
  for (const [page, pattern] of Object.entries(EAST_ASIAN_WORDS)) {
    if (words.filter((word) => pattern.test(word)).length > words.length * 0.8) return page;
  }
  const foreign = words.join(" ");
  const bytes = Buffer.from(foreign, "latin1");
  if (count(foreign, /[\x80-\xff]/g) > count(foreign, /[A-Za-z]/g)) {
    // Another script. The detector gets the names alone, as a roster is mostly emails and digits.
    const names = chardet.analyse(Buffer.concat(Array(8).fill(bytes))).map(({ name }) => name.toLowerCase());
    const fits = (name: string): boolean =>
      !name.startsWith("utf") && iconv.encodingExists(name) && oddities(iconv.decode(bytes, name)) === 0;
    const detected = names.find(fits);
    if (detected) return detected;
  }
  const scores = LATIN_CODE_PAGES.map((page) => oddities(iconv.decode(bytes, page)));
  return LATIN_CODE_PAGES[scores.indexOf(Math.min(...scores))];
}

/** What names seldom have: symbols, and an accented capital after a small letter. */
function oddities(text: string): number {
  return count(text, /[^\p{L}\p{M}\p{ASCII}\s’]|(?<=\p{Ll})(?!\p{ASCII})\p{Lu}/gu);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
