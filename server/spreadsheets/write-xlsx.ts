// The library makes the workbook, and we fill in its rows as it would. It cannot pause, and takes seconds over a large class.
import { strFromU8, unzipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import { mapInTurns } from "../support/in-turns.ts";
import type { Cell } from "./table.ts";
import { zip } from "./zip.ts";

const SHEET = "xl/worksheets/sheet1.xml";
const STRINGS = "xl/sharedStrings.xml";

/** The format keeps a cell text even when it is edited. */
const TEXT = { value: "text", type: String, format: "@" };
/** The library numbers styles from 1, in the order in which it meets them here. */
const SAMPLE_ROWS = [[{ ...TEXT, fontWeight: "bold" as const }], [TEXT]];
const [HEADING_STYLE, TEXT_STYLE] = [1, 2];

/** The first row is the header. A string is stored as text, so it needs no guard and keeps its zeros. */
export async function writeXlsx(sheet: string, rows: Cell[][]): Promise<Buffer> {
  const strings = new Map<string, number>();
  const rowsXml = await mapInTurns(rows.entries(), ([index, cells]) => rowXml(cells, index + 1, strings));
  const stringsXml = await mapInTurns(strings.keys(), stringXml);
  const columns = await mapInTurns(rows[0].keys(), (column) => ({
    width: Math.min(40, 2 + rows.reduce((widest, cells) => Math.max(widest, String(cells[column] ?? "").length), 6)),
  }));
  const files = unzipSync(await writeExcelFile(SAMPLE_ROWS, { sheet, columns, stickyRowsCount: 1 }).toBuffer());
  return zip({
    ...files,
    [SHEET]: replaceRun(files[SHEET], /<row .*<\/row>/s, rowsXml),
    [STRINGS]: replaceRun(files[STRINGS], /<si>.*<\/si>/s, [Buffer.from(stringsXml.join(""))]),
  });
}

function replaceRun(xml: Uint8Array, run: RegExp, parts: Buffer[]): Buffer {
  const [before, after] = strFromU8(xml).split(run);
  return Buffer.concat([Buffer.from(before), ...parts, Buffer.from(after)]);
}

/** A cell names its text by a number, which `strings` gives out. */
function rowXml(cells: Cell[], number: number, strings: Map<string, number>): Buffer {
  const style = number === 1 ? HEADING_STYLE : TEXT_STYLE;
  let xml = "";
  for (const [column, cell] of cells.entries()) {
    const place = `${columnName(column)}${number}`;
    if (typeof cell === "number") xml += `<c r="${place}"><v>${cell}</v></c>`;
    else if (cell === "") xml += `<c r="${place}" s="${style}"/>`;
    else if (cell !== null) {
      if (!strings.has(cell)) strings.set(cell, strings.size);
      xml += `<c r="${place}" s="${style}" t="s"><v>${strings.get(cell)}</v></c>`;
    }
  }
  return Buffer.from(xml ? `<row r="${number}">${xml}</row>` : `<row r="${number}"/>`);
}

/** From 0: A to Z, and then AA. */
function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

function stringXml(text: string): string {
  const spelt = spell(text);
  const escaped = spelt.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return `<si><t${spelt === spelt.trim() ? "" : ' xml:space="preserve"'}>${escaped}</t></si>`;
}

/** A workbook spells what XML cannot hold as `_x001B_`, so text of that shape needs spelling too. */
function spell(text: string): string {
  return text.replace(
    /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
