// Not csv-parse: after a stray quote it either stops or swallows the rows that follow, and here one row must be all
// that is lost.
import { checkTableSize, type Dialect, type Row } from "./table.ts";

const SEPARATORS = [",", ";", "\t", "|"];
const END_OF_DOS_FILE = "\x1a";
const SAMPLE_LENGTH = 32_000;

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
  for (const { cells, fault } of splitRows(text.slice(0, SAMPLE_LENGTH), separator, Infinity)) {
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
function readRecord(text: string, start: number, separator: string): { cells: string[]; end: number } | null {
  const endsCell = (at: number): boolean => at >= text.length || text[at] === separator || text[at] === "\n";
  const skipPadding = (at: number): number => {
    while (!endsCell(at) && /\s/.test(text[at])) at++;
    return at;
  };
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const open = skipPadding(at);
    const close = text[open] === '"' ? closingQuote(text, open) : -1;
    if (close !== -1 && endsCell(skipPadding(close + 1))) {
      cells.push(text.slice(open + 1, close).replaceAll('""', '"'));
      at = skipPadding(close + 1);
    } else {
      const from = at;
      while (!endsCell(at)) at++;
      // Quotes that pair up within the cell are its own, as in `"Bo" O'Neill`.
      if (text[open] === '"' && (close === -1 || close > at)) return null;
      cells.push(text.slice(from, at));
    }
    if (text[at] !== separator) return { cells, end: at };
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}
