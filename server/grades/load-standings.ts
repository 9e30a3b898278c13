import type { Visibility } from "../../grader/suite/visibility.ts";
import type { AssignmentRow } from "../assignments/access.ts";
import { LATEST_SUITE } from "../assignments/suite-versions.ts";
import { Terms } from "../deadlines/terms.ts";
import { database } from "../storage/database.ts";
import type { Course } from "../storage/generated/client.ts";
import type { ResultStatus } from "../storage/generated/enums.ts";
import { readAttempts, type AttemptRow } from "./read-attempts.ts";
import { scoreInSight } from "./scores.ts";
import { standingsOf, type Attempt, type Standing } from "./standing.ts";

export interface StoredAttempt extends Attempt {
  resultId: string;
  status: ResultStatus;
  suiteVersionId: string;
}

export type ListedAssignment = Omit<AssignmentRow, "course" | "statement" | "starter">;

export interface CourseStandings {
  course: Course;
  /** All of them in the course's order, also those that students cannot see. */
  assignments: ListedAssignment[];
  /** In the order of `assignments`. */
  of(userId: string): Standing<StoredAttempt>[];
}

export interface Scope {
  /** Loads one person's work alone. */
  userId?: string;
  /** Works from the tests that the student sees at this time, so that not even the choice of submission leaks more. */
  asStudentAt?: number;
}

/** The caller checks access. */
export async function loadStandings(courseId: string, { userId, asStudentAt }: Scope = {}): Promise<CourseStandings> {
  const where = { assignment: { courseId }, userId };
  const [{ assignments, ...course }, extensions, overrides, attemptsOf] = await Promise.all([
    database().course.findUniqueOrThrow({
      where: { id: courseId },
      include: {
        assignments: {
          orderBy: { position: "asc" },
          omit: { statement: true, starter: true },
          include: { suiteVersions: LATEST_SUITE },
        },
      },
    }),
    database().extension.findMany({ where }).then(byCell),
    database().override.findMany({ where }).then(byCell),
    readAttempts(courseId, userId),
  ]);
  function of(person: string): Standing<StoredAttempt>[] {
    const works = assignments.map((assignment) => {
      const cell = person + assignment.id;
      const terms = new Terms(assignment, course.timeZone, extensions.get(cell));
      const sight: Visibility = asStudentAt === undefined ? "hidden" : terms.sight(asStudentAt);
      const override = sight === "hidden" || sight === "after-release" ? overrides.get(cell) : undefined;
      return {
        terms,
        attempts: attemptsOf(person, assignment.id).map((row) => toAttempt(row, sight)),
        override: override ? { score: override.score, reason: override.reason } : null,
      };
    });
    return standingsOf(works, course.graceDays);
  }
  return { course, assignments, of };
}

function toAttempt(row: AttemptRow, sight: Visibility): StoredAttempt {
  const { id, resultId, receivedAt, status, rejected, suiteVersionId } = row;
  return { id, resultId, receivedAt, status, rejected, suiteVersionId, score: scoreInSight(row, sight) };
}

function byCell<Row extends { userId: string; assignmentId: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.userId + row.assignmentId, row]));
}
