import type { Visibility } from "../../grader/formats.ts";
import { LATEST_SUITE, type AssignmentRow } from "../access/assignments.ts";
import { readPartnersDays } from "../access/partners.ts";
import type { GradingStatus } from "../grading/status.ts";
import { maxScoreInSight, scaleScore, scoreInSight } from "../scores/scores.ts";
import { database, type Transaction } from "../storage/database.ts";
import type { Course } from "../storage/generated/client.ts";
import { Terms } from "../terms/terms.ts";
import { readAttempts, type AttemptRow, type AttemptsOf } from "./read-attempts.ts";
import { readExceptions } from "./read-exceptions.ts";
import { readMarks } from "./read-marks.ts";
import { standingsOf, type Attempt, type Standing } from "./standing.ts";

export interface StoredAttempt extends Attempt {
  /** Out of the points of the version that gave it. */
  score: number | null;
  status: GradingStatus;
  suiteVersionId: string;
}

/** Its `suiteVersions` are all of them, newest first. */
export type ListedAssignment = Omit<
  AssignmentRow,
  "course" | "statement" | "starter" | "javaStatement" | "javaStarter"
>;

export interface CourseStandings {
  course: Course;
  /** All in the scope, in the course's order, also those that students cannot see. */
  assignments: ListedAssignment[];
  /** In the order of `assignments`. With `columns`, only those at these indexes, as if there were no others. */
  of(userId: string, columns?: number[]): Standing<StoredAttempt>[];
}

export interface Scope {
  /** Loads one person's work alone. */
  userId?: string;
  /** Loads these people's work alone. */
  userIds?: string[];
  /** Uses only the tests that the student sees at this time, so that which submission counts leaks no hidden score. */
  asStudentAt?: number;
  /** With `userId`: leaves out the other assignments, but for those that may take the person's grace days. */
  assignmentId?: string;
  /** Reads this assignment's marks alone, for a caller that wants no other's score. */
  marksIn?: string;
  /** For a whole class's scores as staff see them. Attempts then have no ids. */
  scoresOnly?: boolean;
}

export interface Source {
  /** A transaction, to see the standings with a change that is not committed. */
  reader?: Transaction;
  /** Work that has been read already. */
  attempts?: AttemptsOf;
}

/** The caller checks access. */
export async function loadStandings(
  courseId: string,
  scope: Scope = {},
  { reader = database(), attempts }: Source = {},
): Promise<CourseStandings> {
  const { userId, userIds = userId === undefined ? undefined : [userId], asStudentAt, assignmentId } = scope;
  const [{ extensions, overrides }, attemptsOf] = await Promise.all([
    readExceptions(courseId, userIds, reader),
    attempts ?? readAttempts(courseId, { userIds, scoresOnly: scope.scoresOnly }, reader),
  ]);
  // One that is not yet due takes no days from any that is late now.
  const takesGraceDays = { course: { graceDays: { gt: 0 } }, dueAt: { lte: new Date() }, lateUntil: { not: null } };
  const hasTeams = { teamMode: { not: "none" } } as const;
  // Read last, so that it has every version that a result names.
  const { assignments, ...course } = await reader.course.findUniqueOrThrow({
    where: { id: courseId },
    include: {
      assignments: {
        where: assignmentId
          ? { OR: [{ id: assignmentId }, { submissions: { some: { userId } } }, hasTeams, takesGraceDays] }
          : undefined,
        orderBy: { position: "asc" },
        omit: { statement: true, starter: true, javaStatement: true, javaStarter: true },
        include: { suiteVersions: { ...LATEST_SUITE, take: undefined } },
      },
    },
  });
  const { marksIn = assignmentId } = scope;
  const marked = assignments.filter(
    ({ id, rubricPoints, gradesReleased }) =>
      rubricPoints > 0 && id === (marksIn ?? id) && (asStudentAt === undefined || gradesReleased),
  );
  const marksOf = await readMarks(marked, userIds, reader);
  const partnersDays: Map<string, number>[] = [];
  for (const assignment of assignments) partnersDays.push(await readPartnersDays(assignment, userIds, reader));
  const classTerms = assignments.map((assignment) => new Terms(assignment, course.timeZone));
  function of(person: string, columns = [...assignments.keys()]): Standing<StoredAttempt>[] {
    const [ownExtensions, ownOverrides] = [extensions.get(person), overrides.get(person)];
    const works = columns.map((index) => {
      const assignment = assignments[index];
      const extension = ownExtensions?.get(assignment.id);
      const partnerDays = partnersDays[index].get(person);
      const terms =
        extension || partnerDays ? new Terms(assignment, course.timeZone, extension, partnerDays) : classTerms[index];
      const sight: Visibility = asStudentAt === undefined ? "hidden" : terms.sight(asStudentAt);
      const seesGrade = sight === "hidden" || sight === "after-release";
      const override = seesGrade ? ownOverrides?.get(assignment.id) : undefined;
      return {
        terms,
        attempts: attemptsOf(person, assignment.id).map((row) => toAttempt(row, assignment, sight)),
        override: override ? { score: override.score, reason: override.reason } : null,
        given: seesGrade ? marksOf(person, assignment.id) : undefined,
      };
    });
    return standingsOf(works, course.graceDays);
  }
  return { course, assignments, of };
}

/** A grade is out of the latest version's points, so a score from another version keeps its share of the whole. */
function toAttempt(row: AttemptRow, { suiteVersions }: ListedAssignment, sight: Visibility): StoredAttempt {
  const { id, receivedAt, status, rejected } = row;
  const suite = suiteVersions.find(({ version }) => version === row.suiteVersion)!;
  const score = scoreInSight(row, sight);
  const worth = score && scaleScore(score, maxScoreInSight(suite, sight), maxScoreInSight(suiteVersions[0], sight));
  return { id, receivedAt, status, rejected, suiteVersionId: suite.id, score, worth };
}
