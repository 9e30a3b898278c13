// csv-parse gets one record at a time. Given a whole file, it stops at a stray quote or swallows the rows that follow.
import { CsvError, parse, type Options } from "csv-parse/sync";
import { checkTableSize, type Dialect, type Row } from "./table.ts";

const SEPARATORS = [",", ";", "\t", "|"];
const END_OF_DOS_FILE = "\x1a";
const SAMPLE_LENGTH = 32_000;
/** How far past its first line a record may reach. */
const MAX_SPILL = 16_000;

export function readCsv(source: string): { rows: Row[] } & Omit<Dialect, "encoding" | "bom"> {
  const lineEnd = /\r\n/.test(source) ? "\r\n" : "\n";
  const whole = source.replace(/\r{1,2}\n|\r/g, "\n").replace(END_OF_DOS_FILE, "");
  const [declaration = "", declared] = /^"?sep=([^\w\n"])"?[,;\t ]*\n/i.exec(whole) ?? [];
  const text = (declared ? "\n" : "") + whole.slice(declaration.length);
  const shapes = (declared ? [declared] : SEPARATORS).map((separator) => shapeOf(text, separator));
  const { separator, width } = shapes.reduce((best, shape) => (shape.score > best.score ? shape : best));
  const rows = splitRows(text, separator, width);
  const quoteAll =
    rows.length > 0 && text.trimStart().startsWith(rows[0].cells.map((cell) => `"${cell}"`).join(separator));
  return { rows, separator, lineEnd, quoteAll };
}

/** The right separator gives many rows the same number of cells. */
function shapeOf(text: string, separator: string): { separator: string; width: number; score: number } {
  const rowsByWidth = new Map<number, number>();
  const sample = text.slice(0, SAMPLE_LENGTH);
  for (const { cells, fault } of sample.includes(separator) ? splitRows(sample, separator, Infinity) : []) {
    if (!fault && cells.length > 1) rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
  }
  let best = { separator, width: 1, score: 0 };
  for (const [width, rows] of rowsByWidth) {
    const score = rows * (2 + Math.min(width, 8));
    if (score > best.score) best = { separator, width, score };
  }
  return best;
}

function splitRows(text: string, separator: string, usualWidth: number): Row[] {
  const rows: Row[] = [];
  let cellCount = 0;
  for (let start = 0, number = 1; start < text.length; number++) {
    const line = text.slice(start, endOfLine(text, start));
    const record = line.includes('"') ? readRecord(text, start, separator) : undefined;
    const isSound = record && !joinsWholeRows(text.slice(start, record.end), separator, usualWidth);
    const row: Row = { number, cells: isSound ? record.cells : line.split(separator) };
    if (record !== undefined && !isSound) row.fault = 'It has a quote (") that is not closed.';
    start = (isSound ? record.end : start + line.length) + 1;
    if (row.cells.every((cell) => cell.trim() === "")) continue;
    checkTableSize(rows.push(row), (cellCount += row.cells.length));
  }
  return rows;
}

/** Two stray quotes on different rows look like one cell with line breaks in it. */
function joinsWholeRows(record: string, separator: string, usualWidth: number): boolean {
  const lines = record.split("\n");
  return lines.length > 1 && [lines[0], lines.at(-1)!].every((line) => line.split(separator).length >= usualWidth);
}

/** Null if a quote is left open. `end` is the index of the line end. */
function readRecord(text: string, start: number, delimiter: string): { cells: string[]; end: number } | null {
  let end = endOfLine(text, start);
  const cells = firstRecord(text.slice(start, endOfLine(text, end + MAX_SPILL)), { delimiter });
  if (cells) {
    for (let lines = cells.join("").split("\n").length; lines > 1; lines--) end = endOfLine(text, end + 1);
    return { cells, end };
  }
  // Within one line, a quoted cell may be padded, and a cell may have quotes of its own, as in `"Bo" O'Neill`.
  const [line, lenient] = [text.slice(start, end), { delimiter, relax_quotes: true }];
  const loose = firstRecord(line, { ...lenient, trim: true }) ?? firstRecord(line, lenient);
  return loose && !loose.some((cell) => cell.startsWith('"') && cell.includes(delimiter))
    ? { cells: loose, end }
    : null;
}

function firstRecord(text: string, options: Options): string[] | undefined {
  try {
    return parse(text, { ...options, record_delimiter: "\n", to: 1 })[0];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}
