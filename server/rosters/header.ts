import type { Row } from "../spreadsheets/table.ts";
import { MOODLE_LANGUAGES, recogniseMoodle, type MoodleFile, type MoodleWords } from "./moodle.ts";
import { keyOf } from "./text.ts";

export type RosterFormat = "table" | "canvas" | "moodle" | "blackboard" | "brightspace";

const inMoodle = (heading: (words: MoodleWords) => string | string[]): string =>
  MOODLE_LANGUAGES.flatMap(heading).map(keyOf).join(" ");

/** As `keyOf` gives them. Where a file has several of one kind, the one that is listed first wins. */
const HEADINGS = {
  email: `email ${inMoodle(({ email }) => email)} studentemail studentemailaddress primaryemail universityemail schoolemail campusemail emailid mail emails courriel correo correoelectronico`,
  login: `login sisloginid ${inMoodle(({ login }) => login)} loginid loginname netid uniqname userid uid benutzername`,
  studentId: `studentid sisuserid orgdefinedid ${inMoodle(({ studentId }) => studentId)} studentnumber studentidnumber studentno studentnr sid sisid matriculationnumber matrikelnummer id`,
  name: `name ${inMoodle(({ fullName }) => fullName)} studentname student displayname preferredname`,
  firstName: `${inMoodle(({ firstName }) => firstName)} givenname givennames forename first`,
  lastName: `${inMoodle(({ lastName }) => lastName)} familyname last apellido`,
  section: `section sections sectionname sectionnumber labsection ${inMoodle(({ groups }) => groups)}`,
  role: "role roles rol rolle rollen",
  status: "enrollmentstatus enrolmentstatus enrollmentstate registrationstatus status statut estado",
  /** Yes for one who is not enrolled. */
  suspended: `${inMoodle(({ suspended }) => suspended)} withdrawn dropped inactive`,
  /** No for one who is not enrolled. */
  available: "availability available active enrolled",
};

export type Field = keyof typeof HEADINGS;

export interface Header {
  row: Row;
  format: RosterFormat;
  moodle?: MoodleFile;
  /** Indexes of the columns that the file has. */
  columns: Partial<Record<Field, number>>;
}

const RANKED = Object.entries(HEADINGS).map(([field, keys]) => [field as Field, keys.split(" ")] as const);
const TITLE_ROWS = 50;

/** The row near the top that names the most columns, with one at least that tells people apart. */
export function findHeader(rows: Row[]): Header | undefined {
  const headers = rows.slice(0, TITLE_ROWS).map(toHeader);
  const usable = headers.filter(({ row, columns: { email, login, studentId } }) => {
    return !row.fault && (email ?? login ?? studentId) !== undefined;
  });
  return usable.sort((a, b) => Object.keys(b.columns).length - Object.keys(a.columns).length)[0];
}

function toHeader(row: Row): Header {
  const keys = row.cells.map((cell) => keyOf(cell.slice(0, 300)));
  const moodle = recogniseMoodle(keys);
  const format = formatOf(keys) ?? (moodle ? "moodle" : "table");
  // In our own grades the assignments lie between Email and Total, and one may be called `login` or `section`.
  if (keys[0] === "name" && keys[1] === "email" && keys.slice(-3).join() === "total,studentid,section") {
    keys.fill("", 2, -3);
  }
  // There `ID` is the system's own number for the person.
  const known = format === "canvas" || moodle?.isWorksheet ? keys.map((key) => (key === "id" ? "" : key)) : keys;
  const columns: Header["columns"] = {};
  for (const [field, synonyms] of RANKED) {
    const key = synonyms.find((synonym) => known.includes(synonym));
    if (key) columns[field] = known.indexOf(key);
  }
  return { row, format, moodle: format === "moodle" ? moodle : undefined, columns };
}

function formatOf(keys: string[]): RosterFormat | undefined {
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has("sisloginid") || has("id", "sisuserid")) return "canvas";
  if (has("orgdefinedid") || has("endoflineindicator")) return "brightspace";
  if (has("username") && (has("lastaccess") || has("availability") || keys.some((key) => key.includes("totalpts")))) {
    return "blackboard";
  }
}
