// One sheet of text and numbers needs little of the format, and write-excel-file took over twice as long.
import { zipSync } from "fflate";
import type { Cell } from "./table.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
export const SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Cell styles 0, 1 and 2 are for numbers, text and headings. Format 49 keeps a cell text even when it is edited. */
const STYLES =
  `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>' +
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="49" fontId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

/** The first row is the header. A string is stored as text, so it needs no guard and keeps its zeros. */
export function writeXlsx(sheetName: string, rows: Cell[][]): Buffer {
  const strings: string[] = [];
  const sheet = sheetXml(rows, (text) => strings.push(`<si><t xml:space="preserve">${escapeText(text)}</t></si>`) - 1);
  const parts = { worksheet: sheet, styles: STYLES, sharedStrings: `<sst ${MAIN}>${strings.join("")}</sst>` };
  const kinds = Object.keys(parts);
  const pathOf = (kind: string): string => (kind === "worksheet" ? "worksheets/sheet1.xml" : `${kind}.xml`);
  const files = {
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Override PartName="/xl/workbook.xml" ContentType="${SPREADSHEET_TYPE}.sheet.main+xml"/>` +
      kinds
        .map((kind) => `<Override PartName="/xl/${pathOf(kind)}" ContentType="${SPREADSHEET_TYPE}.${kind}+xml"/>`)
        .join("") +
      "</Types>",
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/_rels/workbook.xml.rels": relationships(kinds.map((kind) => [kind, pathOf(kind)])),
    "xl/workbook.xml":
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets><sheet name="${escapeText(sheetName)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ...Object.fromEntries(Object.entries(parts).map(([kind, xml]) => [`xl/${pathOf(kind)}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const entries = Object.entries(files).map(([path, xml]) => [path, Buffer.from(declaration + xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

function relationships(targets: string[][]): string {
  const items = targets.map(
    ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

function sheetXml(rows: Cell[][], addString: (text: string) => number): string {
  const letters = rows[0].map((_, column) => columnLetters(column));
  const columns = letters.map((_, column) => {
    const longest = rows.reduce((length, cells) => Math.max(length, String(cells[column] ?? "").length), 6);
    return `<col min="${column + 1}" max="${column + 1}" width="${Math.min(40, longest + 2)}" customWidth="1"/>`;
  });
  const data = rows.map((cells, index) => {
    const xml = cells.map((cell, column) => {
      if (cell === null) return "";
      const start = `<c r="${letters[column]}${index + 1}"`;
      if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
      return `${start} s="${index === 0 ? 2 : 1}" t="s"><v>${addString(cell)}</v></c>`;
    });
    return `<row r="${index + 1}">${xml.join("")}</row>`;
  });
  return (
    `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${columns.join("")}</cols><sheetData>${data.join("")}</sheetData></worksheet>`
  );
}

function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** A workbook spells what XML cannot hold as `_x001B_`, so text of that shape has its own underscore spelled too. */
function escapeText(text: string): string {
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text
    .replace(/_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu, spell)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
