// What a regrade will give cannot be known until it has run. Whose grades it can reach is known.
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { submissionsOf } from "../access/credits.ts";
import { languagesTaken } from "../assignments/offer.ts";
import { findMembers } from "../courses/members.ts";
import { loadAssignmentStandings } from "../grades/assignment-standings.ts";
import { maxScoreOf, toPoints, toPointsOrNull } from "../scores/scores.ts";
import { countNotTaken } from "../submissions/count-not-taken.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { isRegradeRunning } from "./progress.ts";
import { findWork, isCovered } from "./scope.ts";

export interface RegradeForecast {
  /** The latest version, and the points that a grade is out of, with the rubric's. */
  version: number;
  maxScore: number;
  submissions: number;
  /** How many of them are in a language that the version does not take, and so are rejected. */
  notTaken: number;
  /** The enrolled students with a submission that does not keep its result. `grade` is today's. */
  students: { id: string; name: string; email: string; grade: number | null; overridden: boolean }[];
  /** Whether a grade that moves can free or spend grace days, and so move another. */
  hasGraceDays: boolean;
  anotherIsRunning: boolean;
}

/** Takes what `startRegrade` takes, and changes nothing. */
export async function forecastRegrade(actor: Actor, assignmentId: string, input: unknown): Promise<RegradeForecast> {
  const { assignment } = await requireAssignment(actor, assignmentId, "staff");
  const { scope, submissions, owner } = await findWork(assignment, input);
  // A regrade of one student's work reaches all who share some of it.
  const onlyId = assignment.teamMode === "none" ? owner?.id : undefined;
  const own = scope.userId === undefined ? null : new Set(await submissionsOf(assignment.id, owner!.id));
  const [members, standings, anotherIsRunning, notTaken] = await Promise.all([
    findMembers(assignment.courseId, { role: "student", droppedAt: null, userId: onlyId }),
    loadAssignmentStandings(assignment, onlyId),
    isRegradeRunning(assignment.id),
    countNotTaken(languagesTaken(assignment), isCovered(assignment.id, scope)),
  ]);
  const [latest] = assignment.suiteVersions;
  const reached = await mapInTurns(members, ({ id, name, email }) => {
    const { attempts, score, override } = standings.of(id);
    const isReached = attempts.some(
      (attempt) =>
        attempt.id === (scope.submissionId ?? attempt.id) &&
        (own?.has(attempt.id) ?? true) &&
        (scope.afresh || attempt.suiteVersionId !== latest.id || attempt.status === "error"),
    );
    return isReached ? [{ id, name, email, grade: toPointsOrNull(score), overridden: override !== null }] : [];
  });
  return {
    version: latest.version,
    maxScore: toPoints(maxScoreOf(assignment)),
    submissions,
    notTaken,
    students: reached.flat(),
    hasGraceDays: assignment.course.graceDays > 0,
    anotherIsRunning,
  };
}
