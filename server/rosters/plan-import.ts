import { localPart } from "../accounts/email.ts";
import type { Member } from "../courses/members.ts";
import { emailOf, matchMembers, mayBeAmong, mayBeRowNumber } from "./match-members.ts";
import type { Entry } from "./read-entry.ts";
import { inRowOrder, skipped, type Problem, type RosterFile } from "./read-roster.ts";
import { quote, studentIdKey, tidy } from "./text.ts";
import { withholdTaken } from "./withhold-taken.ts";

export interface Person {
  email: string;
  name: string;
  studentId: string | null;
  section: string | null;
}

export interface Student extends Person {
  login: string | null;
}

export interface Update {
  /** The account's. */
  id: string;
  before: Student;
  after: Student;
}

export interface Plan {
  /** The good rows, as the file has them. */
  people: Person[];
  problems: Problem[];
  added: Student[];
  changed: Update[];
  /** Dropped before, and in the file. */
  restored: Update[];
  dropped: (Student & { id: string })[];
  /** Missing from the file's good rows, yet not dropped. */
  kept: (Student & { id: string })[];
  unchanged: number;
}

export function emptyPlan(problems: Problem[] = []): Plan {
  return { people: [], problems, added: [], changed: [], restored: [], dropped: [], kept: [], unchanged: 0 };
}

export function planImport(file: RosterFile, members: Member[], domain: string | null, keepMissing: boolean): Plan {
  const problems = [...file.problems];
  const plan = emptyPlan(problems);
  const entries = withoutRowNumbers(file, members, problems);
  const matches = matchMembers(entries, members, domain);
  const rejected = [...file.rejected];
  const taken = new Set([...matches.values()].map(({ email }) => email));
  for (const entry of entries) {
    const member = matches.get(entry);
    const email = member?.email ?? emailOf(entry, domain);
    if (!email || (!member && taken.has(email))) {
      problems.push(
        skipped(entry.row, email ? `It is a duplicate: another row is ${email}.` : whyNoEmail(entry, domain)),
      );
      rejected.push(entry);
      continue;
    }
    taken.add(email);
    const { name = member?.name ?? localPart(email), studentId = null, section = null, login = null } = entry;
    plan.people.push({ email, name, studentId, section });
    if (member) planMember(plan, entry, member);
    else plan.added.push({ email, name, studentId, section, login });
  }

  const missing = members.filter(({ role, dropped, email }) => role === "student" && !dropped && !taken.has(email));
  const mayBeInBadRow = mayBeAmong(rejected, members);
  const inDoubt = new Set(matchMembers(file.unsure, missing, domain).values());
  for (const member of missing) {
    const stays = keepMissing || plan.people.length === 0 || mayBeInBadRow(member) || inDoubt.has(member);
    (stays ? plan.kept : plan.dropped).push({ id: member.id, ...toStudent(member) });
  }
  withholdTaken(plan, members);
  if (plan.people.length === 0) {
    problems.push({ row: null, message: "No student could be read from the file, so nothing changes." });
  }
  return { ...plan, problems: inRowOrder(problems) };
}

/** A column that counts 1, 2, 3 must not replace real student ids, by which other systems match grades. */
function withoutRowNumbers({ entries, header, rows }: RosterFile, members: Member[], problems: Problem[]): Entry[] {
  // Since the list was numbered, rows may have been deleted, or added with no number.
  const ids = entries.flatMap(({ studentId }) => studentId ?? []);
  const isRowNumber = (id: string): boolean => mayBeRowNumber(id, rows.length) || Number(id) <= rows.at(-1)!.number;
  const counts = ids.length > 1 && ids.every(isRowNumber);
  const hasRealIds = members.some(({ studentId }) => studentId && !mayBeRowNumber(studentId, members.length));
  if (!counts || !hasRealIds) return entries;
  const heading = quote(header.row.cells[header.columns.studentId!]);
  problems.push({ row: null, message: `The column ${heading} numbers the rows, so it was not read as student ids.` });
  return entries.map((entry) => ({ ...entry, studentId: undefined }));
}

function whyNoEmail({ login, studentId }: Entry, domain: string | null): string {
  if (!login) return `It has no email address, and the student id ${quote(studentId ?? "")} identifies nobody here.`;
  if (domain || login.includes("@")) return `The login ${quote(login)} does not make an email address.`;
  return `It has the login ${quote(login)} but no email address. Set the course's email domain in its settings.`;
}

/** Adds to the plan what an entry changes about a member. `row` is null for an entry that is from no file. */
export function planMember(plan: Plan, entry: Entry, member: Member, row: number | null = entry.row.number): void {
  const note = (text: string): void => void plan.problems.push({ row, message: row ? `Row ${row}: ${text}` : text });
  if (member.role !== "student") {
    return note(
      `${member.email} ${member.dropped ? "was" : "is"} on the course's staff, which a roster never changes.`,
    );
  }
  if (entry.email && entry.email !== member.email) {
    note(
      `${entry.email} has the student id or login of ${member.email}, and keeps that account. ` +
        "For a new account under the new address, drop the old one and import again.",
    );
  }
  const before = toStudent(member);
  const after = { ...before };
  const [name, held] = [entry.name, tidy(before.name)];
  if (name && name !== held && !(entry.isNamePartial && held.includes(name))) after.name = name;
  if (entry.login && entry.login.toLowerCase() !== tidy(before.login ?? "").toLowerCase()) after.login = entry.login;
  for (const field of ["studentId", "section"] as const) {
    const value = entry[field];
    if (value !== undefined && (value ?? "") !== tidy(before[field] ?? "")) after[field] = value;
  }
  if (hasLostZeros(before.studentId, after.studentId)) {
    note(`The student id ${after.studentId} has lost its leading zeros, so ${before.studentId} stays.`);
    after.studentId = before.studentId;
  }
  if (member.dropped) plan.restored.push({ id: member.id, before, after });
  else if (JSON.stringify(before) === JSON.stringify(after)) plan.unchanged++;
  else plan.changed.push({ id: member.id, before, after });
}

function hasLostZeros(before: string | null, after: string | null): boolean {
  return before !== null && after !== null && after.length < before.length && studentIdKey(before) === after;
}

export function toStudent({ email, name, studentId, section, login }: Member): Student {
  return { email, name, studentId, section, login };
}
