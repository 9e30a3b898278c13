import { isEmail } from "../accounts/email.ts";
import { UNSAVED_FORMULA } from "../spreadsheets/read-xlsx.ts";
import type { Row } from "../spreadsheets/table.ts";
import { findUnstorable } from "../storage/storable.ts";
import type { Field, Header } from "./header.ts";
import { quote, tidy } from "./text.ts";

/** What a row says about a person. A field is undefined where the file says nothing, and null where it says "none". */
export interface Entry {
  row: Row;
  email?: string;
  login?: string;
  name?: string;
  /** The file has only the first name or only the last. */
  isNamePartial: boolean;
  studentId?: string | null;
  section?: string | null;
}

const LABELS = { name: "name", login: "login", studentId: "student id", section: "section" } as const;
const MAX_LENGTH = 200;
const SPREADSHEET_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!)$/;

export function cellOf(row: Row, { columns }: Header, field: Field): string | undefined {
  const cell = row.cells[columns[field] ?? -1];
  // `="00123"` is how some systems keep Excel from dropping zeros.
  return cell === undefined ? undefined : tidy(cell).replace(/^="(\d*)"$/, "$1");
}

export function readEntry(row: Row, header: Header): Entry {
  const cell = (field: Field): string | undefined => cellOf(row, header, field);
  const identifier = (field: Field): string | undefined =>
    header.format === "brightspace" ? cell(field)?.replace(/^#(?!.*!$)/, "") : cell(field);
  const [, displayName, address] = /^([^<]*)<([^<>]+)>$/.exec(cell("email") ?? "") ?? [];
  const studentId = identifier("studentId")?.replace(/^'(?=\d+$)/, "");
  return {
    row,
    email: (address ?? cell("email"))?.replace(/^mailto:/i, "").toLowerCase() || undefined,
    login: identifier("login") || undefined,
    name: nameOf(cell, header) || displayName?.replaceAll('"', "").trim() || undefined,
    isNamePartial: !cell("name") && !(cell("firstName") && cell("lastName")),
    studentId: studentId !== undefined && /^(|-|n\/a|none|null)$/i.test(studentId) ? null : studentId,
    section: cell("section") === "" ? null : cell("section"),
  };
}

function nameOf(cell: (field: Field) => string | undefined, { format }: Header): string {
  const [whole, first, last] = [cell("name"), cell("firstName"), cell("lastName")];
  if (whole && format === "canvas") {
    const [family, given = "", ...suffixes] = whole.split(/ ?, ?/);
    return [`${given} ${family}`.trim(), ...suffixes].join(", ");
  }
  if (whole && first && last) return whole.includes(",") ? `${first} ${last}` : whole;
  // Beside only one of the two parts, `Name` is the other, unless it holds that part already.
  if (whole && [first, last].every((part) => !part || whole.includes(part))) return whole;
  return `${first || whole || ""} ${last || whole || ""}`.trim();
}

export function faultOfCell(cell: string): string | undefined {
  if (cell === UNSAVED_FORMULA) return "A formula has no saved value. Open the file in a spreadsheet and save it.";
  if (SPREADSHEET_ERROR.test(cell)) return `A formula gives ${cell}.`;
  if (cell.includes("\uFFFD") || findUnstorable(cell) !== -1) {
    return `${quote(cell)} has a character that cannot be read. Choose the file's encoding, or retype it.`;
  }
}

export function faultOf(entry: Entry, header: Header): string | undefined {
  const { row, email, login, studentId } = entry;
  if (row.fault) return row.fault;
  if (row.cells.slice(header.row.cells.length).some((cell) => cell.trim() !== "")) {
    return "It has more cells than the header. Put quotes around a value that holds the separator.";
  }
  for (const field of ["email", "login", "studentId", "name", "firstName", "lastName", "section"] as const) {
    const fault = faultOfCell(cellOf(row, header, field) ?? "");
    if (fault) return fault;
  }
  for (const [field, label] of Object.entries(LABELS) as [keyof typeof LABELS, string][]) {
    if ((entry[field]?.length ?? 0) > MAX_LENGTH) return `The ${label} is longer than ${MAX_LENGTH} characters.`;
  }
  if (email && !isEmail(email)) return `${quote(email)} is not an email address.`;
  if (studentId && /^\d([.,]\d+)?E\+\d+$/i.test(studentId)) {
    return `A spreadsheet has rounded the student id to ${studentId}. Use the file as it was downloaded.`;
  }
  if (!email && !login && !studentId) return `${quote(row.cells.join(" "))} has no email address or login.`;
}
