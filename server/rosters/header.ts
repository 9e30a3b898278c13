import type { Row } from "../spreadsheets/table.ts";
import { keyOf } from "./text.ts";

export type RosterFormat = "table" | "canvas" | "moodle" | "blackboard" | "brightspace";

/** As `keyOf` gives them. Where a file has several of one kind, the one that is listed first wins. */
const HEADINGS = {
  email:
    "email emailaddress studentemail studentemailaddress primaryemail universityemail schoolemail campusemail emailid mail emails emailadresse courriel correo correoelectronico",
  login: "login sisloginid username loginid loginname netid uniqname userid uid benutzername",
  studentId:
    "studentid sisuserid orgdefinedid idnumber studentnumber studentidnumber studentno studentnr sid sisid matriculationnumber matrikelnummer id",
  name: "name fullname studentname student displayname preferredname",
  firstName: "firstname givenname givennames forename first vorname prenom nombre",
  lastName: "lastname surname familyname last nachname nom apellido apellidos",
  section: "section sections sectionname sectionnumber labsection groups group gruppe gruppen groupe",
  role: "role roles",
  status: "enrollmentstatus enrolmentstatus status",
};

export type Field = keyof typeof HEADINGS;

export interface Header {
  row: Row;
  format: RosterFormat;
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
  const format = formatOf(keys);
  // In our own grades the assignments lie between Email and Total, and one may be called `login` or `section`.
  if (keys[0] === "name" && keys[1] === "email" && keys.slice(-3).join() === "total,studentid,section") {
    keys.fill("", 2, -3);
  }
  // Canvas's `ID` is its own number for the person.
  const known = format === "canvas" ? keys.map((key) => (key === "id" ? "" : key)) : keys;
  const columns: Header["columns"] = {};
  for (const [field, synonyms] of RANKED) {
    const key = synonyms.find((synonym) => known.includes(synonym));
    if (key) columns[field] = known.indexOf(key);
  }
  return { row, format, columns };
}

function formatOf(keys: string[]): RosterFormat {
  const has = (...wanted: string[]): boolean => wanted.every((key) => keys.includes(key));
  if (has("sisloginid") || has("id", "sisuserid")) return "canvas";
  if (has("orgdefinedid") || has("endoflineindicator")) return "brightspace";
  if (has("username") && (has("lastaccess") || has("availability") || keys.some((key) => key.includes("totalpts")))) {
    return "blackboard";
  }
  return has("firstname", "emailaddress") && (has("idnumber") || has("groups")) ? "moodle" : "table";
}
