// The rows of a roster that are not students of the course.
import type { Row } from "../spreadsheets/table.ts";
import type { Field, Header } from "./header.ts";
import { cellOf, type Entry } from "./read-entry.ts";
import { keyOf, quote, wordsOf } from "./text.ts";

// These match words as `wordsOf` gives them, in English, French, Spanish and German.
const STAFF = /teach|instructor|assistant|^ta$|grader|designer|observer|manager|enseignant|profesor|trainer/;
const STUDENT = /student|etudiant|estudiante|teilnehmer/;
const NOT_ENROLLED =
  /^(drop(ped)?|withdr(awn|ew|awal)|wait ?list(ed)?|suspend(ed|u|ido)|inacti(ve|f|vo)|inaktiv|gesperrt|unavailable|disabled|deleted|cancell?ed|unenrolled|not (available|active|current|enrolled)|pas actuel|no activo)\b/;
/** A code or a date after a status, as in `Withdrawn (W)` and `Dropped 2026-09-01`. */
const ANNOTATION = /\(\p{Lu}{1,3}\)|\d+/gu;
const YES = /^(yes|y|true|1|oui|si|ja)$/;
const NO = /^(no|n|false|0|non|nein)$/;

const PEOPLE = "students|participants|users|people|records|rows|etudiants|estudiantes|studierende|teilnehmer";
const TOTAL = "(grand )?total|count|number of|gesamt|summe|anzahl";
const COUNT = new RegExp(`^(${TOTAL}|(\\d+ )?(${PEOPLE}))( (${TOTAL}|${PEOPLE}|student|enrolled|in|of|\\d+))*$`);

/** Rows that a system adds to its downloads, and a header that came again where two files were joined. */
export function isFiller({ row, name, login, email, studentId }: Entry, header: Header): boolean {
  const isHeading = (column: number): boolean => keyOf(row.cells[column] ?? "") === keyOf(header.row.cells[column]);
  if (Object.values(header.columns).every(isHeading) || isCount(row)) return true;
  if (header.format === "blackboard") return /_previewuser$/i.test(login ?? "");
  if (header.format !== "canvas") return false;
  if (!login && !email && !studentId) return !name || ["pointspossible", "teststudent"].includes(keyOf(name));
  return keyOf(name ?? "") === "teststudent" && !studentId && /^[\da-f]{12,}$/i.test(login ?? "");
}

/** A footer such as `Total: 2 students`. */
function isCount({ cells }: Row): boolean {
  const text = cells.join(" ").trim();
  return text.length < 200 && /\d/.test(text) && !text.includes("@") && COUNT.test(wordsOf(text).join(" "));
}

export interface Exclusion {
  reason: string;
  /** The file says more than we can read, as in `Withdrawal pending`, so it is no ground for dropping. */
  isUnsure?: boolean;
}

/** Why the file itself says that this is not one of the students. */
export function exclusionOf(row: Row, header: Header): Exclusion | undefined {
  const cell = (field: Field): string => cellOf(row, header, field) ?? "";
  const says = (field: Field, pattern: RegExp): boolean => pattern.test(wordsOf(cell(field)).join(" "));
  const saying = (field: Field): string =>
    `Its ${quote(header.row.cells[header.columns[field]!])} is ${quote(cell(field))}`;
  const because = (field: Field): Exclusion => ({ reason: `${saying(field)}, so this student is not enrolled.` });
  if (says("role", STAFF) && !says("role", STUDENT)) {
    return { reason: `The role is ${quote(cell("role"))}, and a roster adds only students.` };
  }
  if (says("suspended", YES)) return because("suspended");
  if (says("available", NO)) return because("available");
  for (const field of ["status", "available"] as const) {
    const words = wordsOf(cell(field).replace(ANNOTATION, " ")).join(" ");
    const [status] = NOT_ENROLLED.exec(words) ?? [];
    if (status === words) return because(field);
    if (status) {
      return {
        reason: `${saying(field)}, which may mean enrolled or not, so nobody is added or dropped for it.`,
        isUnsure: true,
      };
    }
  }
}
