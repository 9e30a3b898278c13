// What each system needs of a file that goes back to it.
import type { RosterFile } from "../rosters/read-roster.ts";
import type { Dialect } from "../spreadsheets/table.ts";
import { EXCEL_CSV } from "../spreadsheets/write-table.ts";

export function uploadDialect({ dialect, header: { format } }: RosterFile): Dialect {
  const own = dialect ?? EXCEL_CSV;
  if (format === "blackboard" && own.separator === "\t" && own.encoding.startsWith("utf-16")) return own;
  const keepsSeparator = format === "table" || (format === "canvas" && own.separator === ";");
  const bom = own.encoding === "utf-8" ? own.bom : format !== "moodle" && format !== "brightspace";
  return { ...own, encoding: "utf-8", bom, separator: keepsSeparator ? own.separator : "," };
}

/** The one that the file's own numbers have, or else the one that goes with its separator. */
export function decimalMark(file: RosterFile): string {
  const identity = new Set(Object.values(file.header.columns));
  for (const { cells } of file.rows) {
    for (const [index, cell] of cells.entries()) {
      const mark = /^\d+([.,])(\d\d?|\d{4,5})$/.exec(cell.trim())?.[1];
      if (mark && !identity.has(index)) return mark;
    }
  }
  return uploadDialect(file).separator === ";" ? "," : ".";
}

/** Brightspace's uploads have no names or emails. */
export function uploadRows({ header: { format, columns } }: RosterFile, rows: string[][]): string[][] {
  if (format !== "brightspace") return rows;
  const leftOut = [columns.name, columns.firstName, columns.lastName, columns.email];
  return rows.map((cells) => cells.filter((_, index) => !leftOut.includes(index)));
}
