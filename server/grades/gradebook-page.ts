import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { matcherFor, searchText, sectionsOf } from "../courses/find-people.ts";
import { findMembers, type Member } from "../courses/members.ts";
import { database } from "../storage/database.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { pageOf, type Page } from "../support/paging.ts";
import { inCourseLine } from "./course-line.ts";
import { NO_SECTION, type GradebookView } from "./gradebook-view.ts";
import { gradeStudents, type Gradebook } from "./gradebook.ts";
import { sortStudents } from "./sort-students.ts";

/** Fewer than in other lists, as a row may have dozens of cells. */
const STUDENTS_PER_PAGE = 50;

/** `students` are this page's. All else is the whole class's. */
export interface GradebookPage extends Gradebook {
  /** Its `total` counts the students whom the search and the section leave. */
  page: Page;
  enrolled: number;
  sections: string[];
  someHaveNoSection: boolean;
}

/** Grades only the students on the page, unless it is sorted by a grade. */
export async function readGradebookPage(actor: Actor, courseId: string, view: GradebookView): Promise<GradebookPage> {
  await requireRole(actor, courseId, "staff");
  const kind = /^-?(total|percent)$/.test(view.sort) ? "all grades" : "a page of grades";
  return inCourseLine(kind, courseId, () => gradePage(courseId, view));
}

async function gradePage(courseId: string, view: GradebookView): Promise<GradebookPage> {
  const [members, overridden] = await Promise.all([
    findMembers(courseId, { role: "student" }),
    findOverridden(courseId),
  ]);
  const enrolled = members.filter(({ dropped }) => !dropped);
  const sorted = await sortStudents(courseId, await select(enrolled, view), view.sort);
  const { rows, page } = pageOf(sorted, view.page, STUDENTS_PER_PAGE);
  return {
    ...(await gradeStudents(courseId, rows, overridden)),
    dropped: members.filter(({ dropped }) => dropped),
    page,
    enrolled: enrolled.length,
    sections: sectionsOf(enrolled),
    someHaveNoSection: enrolled.some(({ section }) => !section),
  };
}

/** What an export may choose from. It grades nobody. */
export async function readGradebookOutline(
  actor: Actor,
  courseId: string,
): Promise<Pick<GradebookPage, "assignments" | "sections">> {
  await requireRole(actor, courseId, "staff");
  const [enrolled, { assignments }] = await Promise.all([
    findMembers(courseId, { role: "student", droppedAt: null }),
    findOverridden(courseId).then((overridden) => gradeStudents(courseId, [], overridden)),
  ]);
  return { assignments, sections: sectionsOf(enrolled) };
}

async function select(students: Member[], { search, section }: GradebookView): Promise<Member[]> {
  const inSection = students.filter((student) => !section || section === (student.section || NO_SECTION));
  if (!search) return inSection;
  const matches = matcherFor(search);
  const isMatch = await mapInTurns(inSection, (student) => matches(searchText(student)));
  return inSection.filter((_, index) => isMatch[index]);
}

/** The ids of the assignments in which an enrolled student has an override. */
async function findOverridden(courseId: string): Promise<Set<string>> {
  const rows = await database().$queryRaw<{ id: string }[]>`
    SELECT a.id FROM "Assignment" a, LATERAL (
      SELECT FROM "Override" o JOIN "Enrollment" e ON e."courseId" = a."courseId" AND e."userId" = o."userId"
      WHERE o."assignmentId" = a.id AND e.role = 'student' AND e."droppedAt" IS NULL LIMIT 1
    ) first
    WHERE a."courseId" = ${courseId}::uuid`;
  return new Set(rows.map(({ id }) => id));
}
