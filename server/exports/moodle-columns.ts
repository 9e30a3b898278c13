import type { Header } from "../rosters/header.ts";
import { MOODLE_LANGUAGES } from "../rosters/moodle.ts";
import { keyOf, tidy } from "../rosters/text.ts";
import type { Row } from "../spreadsheets/table.ts";
import type { GradeColumn } from "./grade-columns.ts";

const ACTIVITY = new RegExp(`^(${MOODLE_LANGUAGES.flatMap(({ activities }) => activities).join("|")})( ?: ?| )`, "i");

/** Moodle puts the kind of activity first. A quiz of the same title is another grade, so it keeps its kind. */
export function withoutActivity(title: string): string {
  return title.replace(ACTIVITY, "");
}

export function findMoodleColumns({ row, columns, moodle }: Header, rows: Row[]): GradeColumn[] {
  const { words, isWorksheet } = moodle!;
  const headings = row.cells.map((cell) => tidy(cell).slice(0, 400));
  if (isWorksheet) {
    const indexOf = (heading: string): number => headings.map(keyOf).indexOf(keyOf(heading));
    const [grade, maximum] = [indexOf(words.worksheet.grade), indexOf(words.worksheet.maximum)];
    // One that is graded on a scale has no maximum, and takes no points.
    if (grade === -1 || maximum === -1) return [];
    // It has the language's decimal mark, and no mark between thousands.
    const pointsPossible = rows.map(({ cells }) => Number(cells[maximum]?.replace(",", "."))).find(Boolean) ?? null;
    return [{ number: grade + 1, heading: headings[grade], title: headings[grade], pointsPossible }];
  }
  const isAmong = (list: string[], text: string): boolean => list.map(keyOf).includes(keyOf(text));
  return headings.flatMap((heading, index) => {
    const [, title, display = ""] = /^(.+?)(?: \(([^()]+)\))?$/.exec(heading) ?? [];
    const isAboutPerson = Object.values(columns).includes(index) || isAmong(words.profile, heading);
    if (!title || isAboutPerson || isAmong([words.lastDownloaded], heading)) return [];
    if (isAmong(words.notPoints, display) || (words.total.test(title) && !ACTIVITY.test(title))) return [];
    return { number: index + 1, heading, title, pointsPossible: null };
  });
}
