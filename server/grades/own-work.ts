// A person's own view of where they stand. It is built field by field from what they may see.
import type { Visibility } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { isReleased } from "../access/assignments.ts";
import { isStaff, type Role } from "../access/roles.ts";
import { maxScoreInSight, toPoints } from "../scores/scores.ts";
import { costsAttempt } from "../submissions/attempts.ts";
import { loadStandings, type ListedAssignment, type StoredAttempt } from "./load-standings.ts";
import { graceDaysSpent, isOnTimeWorkFinal, penaltyRate, type Standing } from "./standing.ts";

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
  /** What the submission that counts is worth on the tests shown, after any penalty. */
  score: number | null;
  maxScore: number;
  counted: { submissionId: string; daysLate: number; graceDays: number; penalty: number } | null;
  /** The grade that staff set, once grades are released. */
  override: number | null;
  /** What submitting now would mean. Null unless `state` is `late`. */
  lateness: { days: number; graceDays: number; penaltyPercent: number; canCount: boolean } | null;
}

export interface OwnWork {
  assignment: ListedAssignment;
  standing: Standing<StoredAttempt>;
  sight: Visibility;
  progress: Progress;
}

export interface CourseWork {
  works: OwnWork[];
  /** Also those that went to an assignment which has been hidden since. */
  graceDaysSpent: number;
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
  const { assignments, of } = await loadStandings(courseId, {
    userId,
    assignmentId,
    asStudentAt: staff ? undefined : now,
  });
  const standings = of(userId);
  const works = standings.flatMap((standing, index): OwnWork[] => {
    const assignment = assignments[index];
    if (!staff && !isReleased(assignment)) return [];
    const sight = staff ? "hidden" : standing.terms.sight(now);
    const [suite] = assignment.suiteVersions;
    const progress = progressOf(standing, suite ? maxScoreInSight(suite, sight) : 0, now);
    return [{ assignment, standing, sight, progress: staff ? { ...progress, attemptsLeft: null } : progress }];
  });
  return { works, graceDaysSpent: graceDaysSpent(standings) };
}

function progressOf(standing: Standing<StoredAttempt>, maxScore: number, now: number): Progress {
  const { terms, attempts, counted, override } = standing;
  const state = terms.isClosed(now) ? "closed" : terms.daysLate(now) > 0 ? "late" : "open";
  const used = attempts.filter(costsAttempt).length;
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
    score: counted && toPoints(counted.score),
    maxScore: toPoints(maxScore),
    counted: counted && {
      submissionId: counted.attempt.id,
      daysLate: counted.daysLate,
      graceDays: counted.graceDays,
      penalty: toPoints(counted.penalty),
    },
    override: override && toPoints(override.score),
    lateness: state === "late" ? latenessOf(standing, now) : null,
  };
}

function latenessOf({ terms, attempts, graceAvailable }: Standing, now: number): Progress["lateness"] {
  const days = terms.daysLate(now);
  const onTimeIsFinal = isOnTimeWorkFinal(terms, attempts);
  const graceDays = onTimeIsFinal || terms.rules.latePenalty > 0 ? Math.min(days, graceAvailable) : 0;
  const penaltyPercent = penaltyRate(terms, days - graceDays) / 100;
  return { days, graceDays, penaltyPercent, canCount: !onTimeIsFinal || graceDays === days };
}
