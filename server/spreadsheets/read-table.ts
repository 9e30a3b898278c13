import { Refusal } from "../refusal.ts";
import { decode } from "./decode.ts";
import { readCsv } from "./read-csv.ts";
import { readXlsx } from "./read-xlsx.ts";
import type { Dialect, Sheet } from "./table.ts";

export interface TableFile {
  sheets: Sheet[];
  /** Null for a workbook. */
  dialect: Dialect | null;
  /** What was assumed about the encoding, for the user to check. */
  assumption: string | null;
}

/** How each begins, read as Latin-1. */
const OTHER_FILES: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/s, "an old Excel workbook (.xls), or a workbook with a password"],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, "an OpenDocument file (.ods)"],
  [/^%PDF-/, "a PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "a picture"],
  [/^{\\rtf/, "a word processor's document"],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i, "a web page or XML"],
];

/** Goes by the content, as Blackboard's `.xls` is text. */
export function readTable(bytes: Buffer, chosenEncoding?: string): TableFile {
  const start = bytes.toString("latin1", 0, 200);
  const other = OTHER_FILES.find(([signature]) => signature.test(start));
  if (other) throw notATable(other[1]);
  if (start.startsWith("PK\x03\x04")) return { sheets: readXlsx(bytes), dialect: null, assumption: null };

  const { text, encoding, bom, guessed } = decode(bytes, chosenEncoding);
  if (text.slice(0, 1000).split("\0").length > 4) throw notATable(`not text in ${encoding}`);
  const { rows, ...layout } = readCsv(text);
  const example = rows.flatMap(({ cells }) => (guessed ? cells : [])).find((cell) => /\P{ASCII}/u.test(cell));
  const assumption = guessed
    ? `The file is not UTF-8 and does not name its encoding. It was read as ${encoding}, which gives ` +
      `"${example?.slice(0, 60) ?? ""}". If that is wrong, choose the encoding, or save the file as UTF-8.`
    : null;
  return { sheets: [{ name: null, rows }], dialect: { encoding, bom, ...layout }, assumption };
}

function notATable(what: string): Refusal {
  return new Refusal(
    "invalid",
    `The file is ${what}. Save the table from a spreadsheet as CSV or xlsx, and send that.`,
  );
}
