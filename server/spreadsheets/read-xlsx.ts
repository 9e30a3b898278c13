// Reads cells as the text that they show. read-excel-file drops the number format, and with it an id's zeros.
import { posix } from "node:path";
import { Refusal } from "../refusal.ts";
import { checkTableSize, type Row, type Sheet } from "./table.ts";
import { unzip } from "./unzip.ts";
import { walkXml } from "./walk-xml.ts";

interface Workbook {
  strings: string[];
  /** The number format of each cell style. */
  formats: (string | undefined)[];
  /** Over all sheets so far. */
  size: { rows: number; cells: number };
}

/** The sheets that are not hidden, in order. */
export function readXlsx(bytes: Buffer): Sheet[] {
  try {
    return readSheets(unzip(bytes, (path) => /^xl\/.*\.(xml|rels)$/.test(path)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("invalid", "The workbook is damaged or cut short. Download it again, or save it as CSV.");
  }
}

function readSheets(files: Map<string, Buffer>): Sheet[] {
  if (!files.has("xl/workbook.xml")) {
    throw new Refusal(
      "invalid",
      "The file is a zip archive but no whole xlsx workbook. Save the table as xlsx or CSV.",
    );
  }
  const paths = new Map<string | undefined, string>();
  walkXml(files.get("xl/_rels/workbook.xml.rels"), {
    open(tag, attribute) {
      if (tag === "Relationship") paths.set(attribute("Id"), posix.resolve("/xl", attribute("Target")!).slice(1));
    },
  });
  const names = new Map<string | undefined, string>();
  walkXml(files.get("xl/workbook.xml"), {
    open(tag, attribute) {
      if (tag !== "sheet" || /hidden/i.test(attribute("state") ?? "")) return;
      names.set(paths.get(attribute("id")), attribute("name") ?? "");
    },
  });
  const workbook = {
    strings: readStrings(files.get("xl/sharedStrings.xml")),
    formats: readFormats(files.get("xl/styles.xml")),
    size: { rows: 0, cells: 0 },
  };
  return [...names].map(([path, name]) => ({ name, rows: readRows(files.get(path ?? ""), workbook) }));
}

function readStrings(xml: Buffer | undefined): string[] {
  const strings: string[] = [];
  let runs: string[] = [];
  walkXml(xml, {
    close(tag, text) {
      if (tag === "t") runs.push(text);
      // A guide to pronunciation, which Excel keeps beside Japanese names.
      if (tag === "rPh") runs.pop();
      if (tag !== "si") return;
      strings.push(unescapeText(runs.join("")));
      runs = [];
    },
  });
  return strings;
}

function readFormats(xml: Buffer | undefined): Workbook["formats"] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: Workbook["formats"] = [];
  let inCellStyles = false;
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === "numFmt") codes.set(attribute("numFmtId"), attribute("formatCode"));
      if (tag === "cellXfs") inCellStyles = true;
      if (tag === "xf" && inCellStyles) formats.push(codes.get(attribute("numFmtId")));
    },
    close: (tag) => (inCellStyles &&= tag !== "cellXfs"),
  });
  return formats;
}

function readRows(xml: Buffer | undefined, { strings, formats, size }: Workbook): Row[] {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell = { column: -1, type: "n", style: 0, value: "", isUnsaved: false };
  walkXml(xml, {
    open(tag, attribute) {
      if (tag === "row") {
        row = { number: Number(attribute("r") ?? row.number + 1), cells: [] };
        cell.column = -1;
      } else if (tag === "c") {
        const column = columnOf(attribute("r")) ?? cell.column + 1;
        cell = { column, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), value: "", isUnsaved: false };
      }
    },
    close(tag, text) {
      if (tag === "f") cell.isUnsaved = true;
      if (tag === "v" || tag === "t") cell.value += text;
      if (tag === "v" && (text !== "" || cell.type === "str")) cell.isUnsaved = false;
      if (tag === "c") {
        const { column, type, style, value, isUnsaved } = cell;
        const shown =
          type === "s"
            ? strings[Number(value)]
            : type === "n"
              ? showNumber(value, formats[style])
              : unescapeText(value);
        if (!shown && !isUnsaved) return;
        checkTableSize(size.rows, (size.cells += Math.max(1, column + 1 - row.cells.length)));
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = isUnsaved ? UNSAVED_FORMULA : shown;
      }
      if (tag === "row" && row.cells.some((value) => value.trim() !== "")) {
        rows.push(row);
        size.rows++;
      }
    },
  });
  // A workbook leaves out the empty cells at the end of a row, where a text file has them.
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  checkTableSize(size.rows, (size.cells += rows.reduce((missing, { cells }) => missing + width - cells.length, 0)));
  for (const { cells } of rows) while (cells.length < width) cells.push("");
  return rows;
}

/** Stands for a formula that a program wrote and no spreadsheet has worked out. */
export const UNSAVED_FORMULA = "#FORMULA!";

function columnOf(address = ""): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0];
  return letters ? [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

/** Applies a format that pads with zeros, such as `00000` or `"S"000\-000`, and no other. */
function showNumber(value: string, format = ""): string {
  if (value === "") return "";
  const text = /^\d+$/.test(value) ? value : String(Number(Number(value).toPrecision(15)));
  const parts = format.length <= 40 ? format.match(/"[^"]*"|\\.|./g) : null;
  if (!parts || !/^\d+$/.test(text) || parts.some((part) => /^[^0-]$/.test(part))) return text;
  const digits = [...text];
  const first = parts.indexOf("0");
  if (first === -1) return text;
  for (let at = parts.length - 1; at >= 0; at--) {
    if (parts[at] !== "0") parts[at] = parts[at].replace(/^\\|"/g, "");
    else parts[at] = (at === first ? digits.join("") : digits.pop()) || "0";
  }
  return parts.join("");
}

function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
