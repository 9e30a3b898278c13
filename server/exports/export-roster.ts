import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { findMembers } from "../courses/members.ts";
import { readCourse } from "../courses/read-course.ts";
import { checkFormat, parseOptions } from "../spreadsheets/options.ts";
import { csvDownload, fileStem, xlsxDownload, type Download } from "../spreadsheets/write-table.ts";

const OPTIONS = z.strictObject({ format: z.string().default("csv") });

/** The students who are not dropped. */
export async function exportRoster(actor: Actor, courseId: string, query: unknown): Promise<Download> {
  const { title } = await readCourse(actor, courseId, "staff");
  const format = checkFormat(["csv", "xlsx"], parseOptions(OPTIONS, query).format);
  const students = await findMembers(courseId, { role: "student", droppedAt: null });
  const rows = [
    ["Name", "Email", "Student ID", "Section", "Login"],
    ...students.map(({ name, email, studentId, section, login }) => [name, email, studentId, section, login]),
  ];
  const stem = fileStem("roster", title);
  return format === "csv" ? csvDownload(stem, rows) : xlsxDownload(stem, "Roster", rows);
}
