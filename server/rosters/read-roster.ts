import { Refusal } from "../refusal.ts";
import { unguard } from "../spreadsheets/formula-guard.ts";
import { readTable, type TableFile } from "../spreadsheets/read-table.ts";
import { checkTableSize, type Dialect, type Row, type Sheet } from "../spreadsheets/table.ts";
import { findHeader, type Header } from "./header.ts";
import { exclusionOf, isFiller } from "./not-students.ts";
import { faultOf, readEntry, type Entry } from "./read-entry.ts";
import { quote, tidy } from "./text.ts";

export interface Problem {
  /** Null when it concerns the whole file. */
  row: number | null;
  message: string;
}

export interface RosterFile {
  dialect: Dialect | null;
  sheet: string | null;
  header: Header;
  /** All that are below the header. */
  rows: Row[];
  entries: Entry[];
  /** What could be made of the bad rows. */
  rejected: Entry[];
  /** Good rows whose status may mean enrolled or not. */
  unsure: Entry[];
  problems: Problem[];
}

interface Table {
  sheet: string | null;
  header: Header;
  rows: Row[];
}

export function skipped({ number }: Row, reason: string): Problem {
  return { row: number, message: `Row ${number} is skipped. ${reason}` };
}

export function inRowOrder(problems: Problem[]): Problem[] {
  return problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
}

/** With `everyone`, also those whom the file marks as staff or as not enrolled. */
export function readRoster(bytes: Buffer, encoding?: string, { everyone = false } = {}): RosterFile {
  const file = readTable(bytes, encoding);
  const problems: Problem[] = file.assumption ? [{ row: null, message: file.assumption }] : [];
  if (file.dialect) for (const row of file.sheets[0].rows) row.cells = row.cells.map(unguard);
  const { sheet, header, rows } = chooseTable(file, problems);
  const entries: Entry[] = [];
  const rejected: Entry[] = [];
  const unsure: Entry[] = [];
  const firstRows = new Map<string, number>();
  const exclusions = new Map(rows.map((row) => [row, exclusionOf(row, header)]));
  // Someone who changed sections has two rows, and the one in which they are enrolled must not be the duplicate.
  const enrolledFirst = rows.toSorted((a, b) => Number(!!exclusions.get(a)) - Number(!!exclusions.get(b)));
  for (const row of enrolledFirst) {
    const entry = readEntry(row, header);
    if (!row.fault && isFiller(entry, header)) continue;
    const fault = faultOf(entry, header);
    const exclusion = fault || everyone ? undefined : exclusions.get(row);
    const reason = fault ?? exclusion?.reason ?? whyDuplicate(entry, firstRows);
    if (reason) problems.push(skipped(row, reason));
    if (!exclusion) (reason ? rejected : entries).push(entry);
    else if (exclusion.isUnsure) unsure.push(entry);
  }
  // A system's download has these columns even where the system was never told their values.
  for (const field of header.format === "table" ? [] : (["studentId", "section"] as const)) {
    if (entries.every((entry) => !entry[field])) for (const entry of entries) delete entry[field];
  }
  return { dialect: file.dialect, sheet, header, rows, entries, rejected, unsure, problems };
}

function whyDuplicate({ row, email, login, studentId }: Entry, firstRows: Map<string, number>): string | undefined {
  const identifiers = Object.entries({ email, login, "student id": studentId });
  const keys = identifiers.flatMap(([label, value]) => (value ? `${label} "${value.toLowerCase()}"` : []));
  const repeated = keys.find((key) => firstRows.has(key));
  if (repeated) return `It is a duplicate: row ${firstRows.get(repeated)} has the ${repeated} too.`;
  for (const key of keys) firstRows.set(key, row.number);
}

function chooseTable({ sheets }: TableFile, problems: Problem[]): Table {
  const tables = sheets.flatMap((sheet) => tableIn(sheet) ?? []);
  if (tables.length === 0) {
    const first = sheets.find(({ rows }) => rows.length > 0)?.rows[0];
    if (!first) throw new Refusal("invalid", "The file is empty.");
    throw new Refusal(
      "invalid",
      `The file has no header with a column Email, Username or Student ID. It begins ${quote(first.cells.join(", "))}. ` +
        'Add a first row such as "email, name, student id, section".',
    );
  }
  const [chosen, ...others] = tables.sort((a, b) => b.rows.length - a.rows.length);
  if (others.length > 0) {
    const names = others.map(({ sheet }) => `"${sheet}"`).join(", ");
    problems.push({ row: null, message: `Only the longest sheet, "${chosen.sheet}", was read, and not ${names}.` });
  }
  return chosen;
}

function tableIn({ name: sheet, rows }: Sheet): Table | undefined {
  const header = findHeader(rows);
  if (header) return { sheet, header, rows: rows.filter(({ number }) => number > header.row.number) };
  // A bare list of addresses, down the page or across it.
  const items = rows.flatMap((row) => row.cells.filter(tidy).map((cell) => ({ ...row, cells: [cell] })));
  const isAddress = ({ cells }: Row): boolean => cells[0].includes("@");
  const rowsWithAddress = new Set(items.filter(isAddress).map(({ number }) => number));
  const beside = items.filter((item) => !isAddress(item) && rowsWithAddress.has(item.number));
  // Other values beside most addresses make it a table, whose columns we will not guess.
  if (beside.length * 2 >= items.filter(isAddress).length) return undefined;
  checkTableSize(items.length, items.length);
  const row = { number: 0, cells: ["Email"] };
  return { sheet, header: { row, format: "table", columns: { email: 0 } }, rows: items };
}
