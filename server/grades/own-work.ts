// A person's own view of where they stand. It is built field by field from what they may see.
import type { Visibility } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isReleased } from "../access/assignments.ts";
import { isStaff, type Role } from "../access/roles.ts";
import { costsAttempt } from "../grading/attempts.ts";
import { maxScoreInSight, maxScoreOf, scaleScore, toPoints, toPointsOrNull } from "../scores/scores.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import { promisesOf, type Lateness, type Promises, type TitledWork } from "./promises.ts";
import { graceDaysSpent, type Standing } from "./standing.ts";

export interface OwnRubricScore {
  maxPoints: number;
  /** Null until the person may see their marks. `points` is before `penalty`, and `unmarked` is still to be marked. */
  released: { points: number; penalty: number; unmarked: number } | null;
}

/** The one score that pages show a person as their own. */
export interface OwnGrade {
  score: number | null;
  maxScore: number;
  /** An override is out of all the assignment's points. `shown-tests` leaves out some that are in the grade. */
  basis: "override" | "all-tests" | "shown-tests";
  /** The gradebook has at least this: no test is left out, no grace day in doubt, and no override withheld. */
  isOfficial: boolean;
  /** Only where there is a rubric. `score` and `maxScore` include it once it is `released`. */
  rubric?: OwnRubricScore;
}

export interface Progress {
  state: "open" | "late" | "closed";
  /** Both with the student's extension. */
  dueAt: string | null;
  closesAt: string | null;
  extensionDays: number;
  latePenaltyPercent: number;
  counting: "best" | "latest";
  submissionCount: number;
  /** Some submission is queued or being graded. */
  grading: boolean;
  /** Null for no limit. */
  attemptsLeft: number | null;
  grade: OwnGrade;
  /** What the submission that counts is worth on the tests shown, after any penalty. */
  score: number | null;
  maxScore: number;
  counted: {
    submissionId: string;
    daysLate: number;
    graceDays: number;
    /** An assignment that is due earlier has, or may yet have, some of those days. */
    graceInDoubt: boolean;
    penalty: number;
  } | null;
  /** The grade that staff set, once grades are released. */
  override: number | null;
  /** What submitting now would mean. Null unless `state` is `late`. */
  lateness: Lateness | null;
}

export interface OwnWork {
  assignment: ListedAssignment;
  standing: Standing<StoredAttempt>;
  sight: Visibility;
  progress: Progress;
  /** The ids of the submissions of which one counts, but for an override. */
  contenders: Set<string>;
}

export interface CourseWork {
  works: OwnWork[];
  /** By the tests shown. Those that went to an assignment which has been hidden since are spent too. */
  graceDaysLeft: number;
  /** Those of them that results which the person cannot see may have spent. */
  graceDaysHeld: number;
}

/** One person's work in the course, as far as someone with that role may see it. For `assignmentId`, see `Scope`. */
export async function loadOwnWork(
  { id: userId }: Pick<Actor, "id">,
  courseId: string,
  role: Role,
  assignmentId?: string,
): Promise<CourseWork> {
  const now = Date.now();
  const staff = isStaff(role);
  const { course, assignments, of } = await loadStandings(courseId, {
    userId,
    assignmentId,
    asStudentAt: staff ? undefined : now,
  });
  const standings = of(userId);
  const sights = standings.map(({ terms }) => (staff ? "hidden" : terms.sight(now)));
  const known = standings.map((standing, index) => knownWork(assignments[index], standing, sights[index]));
  const promises = promisesOf(known, course.graceDays, now);
  const works = standings.flatMap((standing, index): OwnWork[] => {
    const [assignment, sight, promised] = [assignments[index], sights[index], promises.each[index]];
    if (!staff && !isReleased(assignment)) return [];
    const progress = progressOf(assignment, standing, sight, promised, now);
    if (staff) progress.attemptsLeft = null;
    return [{ assignment, standing, sight, progress, contenders: promised.contenders }];
  });
  const graceDaysLeft = course.graceDays - graceDaysSpent(standings);
  return { works, graceDaysLeft, graceDaysHeld: Math.max(0, graceDaysLeft - promises.sureGraceDaysLeft) };
}

/** A submission may have earned anything from none to all of the points that are out of sight. */
function knownWork(assignment: ListedAssignment, standing: Standing<StoredAttempt>, sight: Visibility): TitledWork {
  const { suiteVersions, title } = assignment;
  const { terms, attempts } = standing;
  const maxWorth = suiteVersions.at(0)?.maxScore ?? 0;
  const known = attempts.map(({ id, receivedAt, rejected, score, suiteVersionId }) => {
    if (score === null) return { id, receivedAt, rejected, worth: null, mostWorth: maxWorth };
    const suite = suiteVersions.find((version) => version.id === suiteVersionId)!;
    const unseen = rejected ? 0 : suite.maxScore - maxScoreInSight(suite, sight);
    const [worth, mostWorth] = [score, score + unseen].map((whole) => scaleScore(whole, suite.maxScore, maxWorth));
    return { id, receivedAt, rejected, worth, mostWorth };
  });
  // One that is not graded yet may give its attempt back.
  const usedForGood = attempts.filter((attempt) => attempt.score !== null && costsAttempt(attempt)).length;
  const isShown = isReleased(assignment);
  const takesMore = isShown && usedForGood < (terms.attemptLimit ?? Infinity);
  return { title: isShown ? title : null, terms, attempts: known, maxWorth, takesMore };
}

function progressOf(
  assignment: ListedAssignment,
  standing: Standing<StoredAttempt>,
  sight: Visibility,
  { lateness, sureGraceDays }: Promises,
  now: number,
): Progress {
  const { terms, attempts, counted, override } = standing;
  const state = terms.isClosed(now) ? "closed" : terms.daysLate(now) > 0 ? "late" : "open";
  const used = attempts.filter(costsAttempt).length;
  const suite = assignment.suiteVersions.at(0);
  const graceInDoubt = Math.max(counted?.graceDays ?? 0, standing.marks?.graceDays ?? 0) > sureGraceDays;
  return {
    state,
    dueAt: terms.dueAt && terms.dueAt.toISOString(),
    closesAt: terms.closesAt && terms.closesAt.toISOString(),
    extensionDays: terms.extensionDays,
    latePenaltyPercent: terms.rules.latePenalty / 100,
    counting: terms.rules.counting,
    submissionCount: attempts.length,
    grading: attempts.some(({ status }) => status === "queued" || status === "running"),
    attemptsLeft: terms.attemptLimit === null ? null : Math.max(0, terms.attemptLimit - used),
    grade: ownGradeOf(assignment, standing, sight, graceInDoubt),
    score: counted && toPoints(counted.score),
    maxScore: suite ? toPoints(maxScoreInSight(suite, sight)) : 0,
    counted: counted && {
      submissionId: counted.attempt.id,
      daysLate: counted.daysLate,
      graceDays: counted.graceDays,
      graceInDoubt,
      penalty: toPoints(counted.penalty),
    },
    override: override && toPoints(override.score),
    lateness,
  };
}

/** `standing` has an override and marks only if the person may see them. */
function ownGradeOf(
  assignment: ListedAssignment,
  standing: Standing<StoredAttempt>,
  sight: Visibility,
  graceInDoubt: boolean,
): OwnGrade {
  const { suiteVersions, rubricPoints } = assignment;
  const seesGrade = sight === "hidden" || sight === "after-release";
  const rubric = rubricPoints > 0 && { rubric: ownRubricScoreOf(rubricPoints, standing, seesGrade) };
  const suite = suiteVersions.at(0);
  const [all, shown] = suite
    ? [maxScoreOf(assignment), maxScoreInSight(suite, sight) + (seesGrade ? rubricPoints : 0)]
    : [0, 0];
  const score = toPointsOrNull(standing.score);
  if (standing.override) return { score, maxScore: toPoints(all), basis: "override", isOfficial: true, ...rubric };
  // Older work may have been scored on tests that are out of sight, even if the latest version has none.
  const hasUnseen = suiteVersions.some(
    (version) =>
      maxScoreInSight(version, sight) < version.maxScore &&
      (version === suite || standing.attempts.some(({ suiteVersionId }) => suiteVersionId === version.id)),
  );
  const isOfficial = !hasUnseen && !graceInDoubt && seesGrade;
  return { score, maxScore: toPoints(shown), basis: hasUnseen ? "shown-tests" : "all-tests", isOfficial, ...rubric };
}

function ownRubricScoreOf(rubricPoints: number, { marks }: Standing, seesGrade: boolean): OwnRubricScore {
  const [points, penalty, unmarked] = [marks?.points, marks?.penalty, marks?.unmarked].map((some) =>
    toPoints(some ?? 0),
  );
  return { maxPoints: toPoints(rubricPoints), released: seesGrade ? { points, penalty, unmarked } : null };
}
