import { stringify } from "csv-stringify/sync";
import type { Gradebook } from "./gradebook.ts";

export function gradebookCsv({ assignments, students }: Gradebook): string {
  const header = ["Name", "Email", ...assignments.map(({ name }) => name), "Total"];
  const rows = students.map(({ name, email, grades, total }) => [
    name,
    email,
    ...grades.map(({ score }) => score),
    total,
  ]);
  return stringify([header, ...rows], {
    // Excel reads UTF-8 only after a byte order mark, and would run a name such as `=1+1`.
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n]/,
  });
}
