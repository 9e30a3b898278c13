import writeExcelFile from "write-excel-file/node";
import type { Cell } from "./table.ts";

/** The first row is the header. A string is stored as text, so it needs no guard and keeps its zeros. */
export function writeXlsx(sheet: string, rows: Cell[][]): Promise<Buffer> {
  const data = rows.map((cells, index) =>
    cells.map((cell) => {
      if (typeof cell !== "string") return cell;
      // The format keeps a cell text even when it is edited.
      return { value: spell(cell), type: String, format: "@", ...(index === 0 && { fontWeight: "bold" as const }) };
    }),
  );
  const columns = rows[0].map((_, column) => ({
    width: Math.min(40, 2 + rows.reduce((widest, cells) => Math.max(widest, String(cells[column] ?? "").length), 6)),
  }));
  return writeExcelFile(data, { sheet, columns, stickyRowsCount: 1 }).toBuffer();
}

/** A workbook spells what XML cannot hold as `_x001B_`. The library drops it, and lets text of that shape through. */
function spell(text: string): string {
  return text.replace(
    /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
