import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { batchesOf } from "../support/batches.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { guard } from "./formula-guard.ts";
import type { Cell, Dialect } from "./table.ts";
import { writeXlsx } from "./write-xlsx.ts";

export interface Download {
  name: string;
  type: string;
  bytes: Buffer;
}

/** Excel reads UTF-8 only after a byte order mark. */
export const EXCEL_CSV: Dialect = { encoding: "utf-8", bom: true, separator: ",", lineEnd: "\r\n", quoteAll: false };

const ROWS_PER_TURN = 20;

function csvText(rows: Cell[][], { separator, lineEnd, quoteAll }: Dialect): string {
  return stringify(rows, {
    delimiter: separator,
    record_delimiter: lineEnd,
    quoted: quoteAll,
    quoted_empty: quoteAll || undefined,
    // A spreadsheet set to another separator would otherwise start a new cell, perhaps a formula, inside the text.
    quoted_match: /[\r\n;\t]/,
    cast: { string: guard },
  });
}

export async function csvDownload(stem: string, rows: Cell[][], dialect = EXCEL_CSV): Promise<Download> {
  const parts = await mapInTurns(batchesOf(rows, ROWS_PER_TURN), (some) => csvText(some, dialect));
  const isTabbed = dialect.separator === "\t";
  return {
    name: `${stem}.${isTabbed ? "xls" : "csv"}`,
    type: `text/${isTabbed ? "tab-separated-values" : "csv"}; charset=${dialect.encoding}`,
    bytes: iconv.encode((dialect.bom ? "\uFEFF" : "") + parts.join(""), dialect.encoding),
  };
}

export async function xlsxDownload(stem: string, sheet: string, rows: Cell[][]): Promise<Download> {
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  return { name: `${stem}.xlsx`, type, bytes: await writeXlsx(sheet, rows) };
}

/** Only ASCII letters, digits and hyphens, so that it is safe in a header and on any disk. */
export function fileStem(...parts: (string | undefined)[]): string {
  const words = parts.flatMap(
    (part = "") =>
      part
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .slice(0, 40)
        .match(/[a-z\d]+/gi) ?? [],
  );
  return words.join("-").toLowerCase();
}
