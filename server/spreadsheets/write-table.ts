import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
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

function csvText(rows: Cell[][], { bom, separator, lineEnd, quoteAll }: Dialect): string {
  return stringify(rows, {
    bom,
    delimiter: separator,
    record_delimiter: lineEnd,
    quoted: quoteAll,
    quoted_empty: quoteAll || undefined,
    // A spreadsheet set to another separator would otherwise start a new cell, perhaps a formula, inside the text.
    quoted_match: /[\r\n;\t]/,
    cast: { string: guard },
  });
}

export function csvDownload(stem: string, rows: Cell[][], dialect = EXCEL_CSV): Download {
  const isTabbed = dialect.separator === "\t";
  return {
    name: `${stem}.${isTabbed ? "xls" : "csv"}`,
    type: `text/${isTabbed ? "tab-separated-values" : "csv"}; charset=${dialect.encoding}`,
    bytes: iconv.encode(csvText(rows, dialect), dialect.encoding),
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
