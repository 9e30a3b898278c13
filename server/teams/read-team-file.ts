// A file of teams is a roster with one more column.
import type { Member } from "../courses/members.ts";
import { Refusal } from "../refusal.ts";
import type { Header } from "../rosters/header.ts";
import { matchMembers } from "../rosters/match-members.ts";
import { MOODLE_LANGUAGES } from "../rosters/moodle.ts";
import { faultOfCell, type Entry } from "../rosters/read-entry.ts";
import { skipped, type Problem, type RosterFile } from "../rosters/read-roster.ts";
import { keyOf, quote, tidy } from "../rosters/text.ts";
import { MAX_NAME_LENGTH, type Placements } from "./placements.ts";

/** As `keyOf` gives them. Where a file has several, the one that is listed first wins. */
const HEADINGS = [
  ..."team teamname teams teamnumber teamno teamnr teamid projectteam equipe equipo".split(" "),
  ..."groupname projectgroup groupcode groupnumber groupno".split(" "),
  ...MOODLE_LANGUAGES.flatMap(({ groups }) => groups).map(keyOf),
  "groupid",
];

/** What people type for no team. Taken for a name, it would make one team of all who have none. */
const NO_TEAM = /^\(?(|[-–—?]+|n\/?a|none|null|tb[ad]|solo|alone|individual|unassigned|no (team|groups?))\)?$/i;

export function placementsIn(
  file: RosterFile,
  members: Member[],
  emailDomain: string | null,
): { placements: Placements; problems: Problem[] } {
  const column = findTeamColumn(file.header);
  const matches = matchMembers(file.entries, members, emailDomain);
  const placements: Placements = new Map();
  const problems = [...file.problems];
  for (const entry of file.entries.toSorted((a, b) => a.row.number - b.row.number)) {
    const { row } = entry;
    const [member, name] = [matches.get(entry), tidy(row.cells[column] ?? "")];
    const fault = whyNotPlaced(entry, member) ?? faultOfName(name);
    if (fault) problems.push(skipped(row, fault));
    else if (!NO_TEAM.test(name)) placements.set(member!.id, name);
    else {
      placements.set(member!.id, null);
      problems.push({ row: row.number, message: `Row ${row.number} names no team, so ${member!.name} works alone.` });
    }
  }
  return { placements, problems };
}

function findTeamColumn({ row, columns }: Header): number {
  const keys = row.cells.map((cell) => keyOf(cell.slice(0, 300)));
  const layout = 'Give one row for each student, under a first row such as "email, team".';
  const heading = HEADINGS.find((known) => keys.includes(known));
  if (!heading) throw new Refusal("invalid", `The file has no column Team or Group. ${layout}`);
  // A row for each team would be read as its first member's.
  for (const column of [keys.indexOf(heading), columns.email ?? columns.login ?? columns.studentId!]) {
    const again = keys.findIndex((key, other) => other !== column && key.replace(/\d+$/, "") === keys[column]);
    if (again < 0) continue;
    const both = `${quote(row.cells[column])} and ${quote(row.cells[again])}`;
    throw new Refusal("invalid", `The file has the two columns ${both}, and only one can be read. ${layout}`);
  }
  return keys.indexOf(heading);
}

function whyNotPlaced({ email, login, studentId }: Entry, member: Member | undefined): string | undefined {
  if (!member) return `${quote(email ?? login ?? studentId!)} is not on the course's roster.`;
  if (member.dropped) return `${member.name} was dropped from the course.`;
  if (member.role !== "student") return `${member.name} is on the staff.`;
}

function faultOfName(name: string): string | undefined {
  if (name.length > MAX_NAME_LENGTH) return `The team's name is longer than ${MAX_NAME_LENGTH} characters.`;
  return faultOfCell(name);
}
