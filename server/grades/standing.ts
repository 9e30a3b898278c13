// The one place that turns submissions into grades. Scores here are hundredths of a point.
import type { Terms } from "../terms/terms.ts";

/** A submission, with the result that counts for it. */
export interface Attempt {
  id: string;
  /** Milliseconds since 1970. */
  receivedAt: number;
  /** Its score in the assignment's points. Null while it waits to be graded, or if grading failed. */
  worth: number | null;
  rejected: boolean;
}

/** What staff have given one student by the rubric. */
export interface GivenMarks {
  points: number;
  /** The points of the criteria that have no mark yet. */
  unmarked: number;
  /** When the submissions that bear the marks were received. */
  givenOn: number[];
}

/** The same with lateness reckoned in. The grade has `points` less `penalty`. */
export interface ReckonedMarks extends Pick<GivenMarks, "points" | "unmarked"> {
  penalty: number;
  /** The grace days that keep the penalty as low as it is. */
  graceDays: number;
  /** Some were given on another submission than the one that counts. */
  isForOther: boolean;
}

/** What one student has for one assignment. */
export interface Work<A extends Attempt = Attempt> {
  terms: Terms;
  /** Oldest first. */
  attempts: A[];
  override: { score: number; reason: string } | null;
  /** Left out where there is no rubric, or its marks are out of sight. */
  given?: GivenMarks;
}

/** What a submission earns once its lateness is reckoned in. */
export interface Outcome<A extends Attempt = Attempt> {
  attempt: A;
  daysLate: number;
  graceDays: number;
  penalty: number;
  /** After the penalty. */
  score: number;
}

export interface Standing<A extends Attempt = Attempt> extends Omit<Work<A>, "given"> {
  /** The override, or else `counted` and `marks` together. Null when there is none of them, which is not a zero. */
  score: number | null;
  counted: Outcome<A> | null;
  /** Null without `given`, or without a submission that came in time. */
  marks: ReckonedMarks | null;
  /** The grace days that the student could spend here, after the assignments that are due earlier. */
  graceAvailable: number;
}

/** One student's standing in each assignment of a course, in the order given. */
export function standingsOf<A extends Attempt>(works: Work<A>[], courseGraceDays: number): Standing<A>[] {
  const standings = new Array<Standing<A>>(works.length);
  let graceLeft = courseGraceDays;
  for (const index of inGraceOrder(works)) {
    const { terms, attempts, override } = works[index];
    const graceAvailable = Math.min(graceLeft, terms.rules.maxGraceDays ?? graceLeft);
    const counted = chooseOutcome(terms, attempts, graceAvailable);
    graceLeft -= counted?.graceDays ?? 0;
    const marks = reckonMarks(works[index], counted, graceAvailable);
    const earned = marks?.points ? (counted?.score ?? 0) + marks.points - marks.penalty : counted?.score;
    const score = override?.score ?? earned ?? null;
    standings[index] = { terms, attempts, override, score, counted, marks, graceAvailable };
  }
  return standings;
}

/**
 * Marks have no say in which submission counts or where grace days go, so neither gives them away before their release.
 * They are as late as the student's first submission, so that sending another never costs any.
 */
function reckonMarks(
  { terms, attempts, given }: Work,
  counted: Outcome | null,
  graceAvailable: number,
): ReckonedMarks | null {
  if (!given || attempts.length === 0 || terms.isClosed(attempts[0].receivedAt)) return null;
  const { points, unmarked, givenOn } = given;
  const daysLate = terms.daysLate(attempts[0].receivedAt);
  const excused = Math.min(daysLate, graceAvailable);
  const penalty = penaltyOn(points, terms, daysLate - excused);
  return {
    points,
    unmarked,
    penalty,
    graceDays: penalty < penaltyOn(points, terms, daysLate) ? excused : 0,
    isForOther: counted !== null && givenOn.some((receivedAt) => receivedAt !== counted.attempt.receivedAt),
  };
}

/**
 * The indexes of `works` in the order in which they get grace days: by their due times for the class. By the student's
 * own, an extension could cost an assignment its grace days.
 */
export function inGraceOrder(works: Pick<Work, "terms">[]): number[] {
  const dueTime = (index: number): number => works[index].terms.rules.dueAt?.getTime() ?? Number.MAX_SAFE_INTEGER;
  return [...works.keys()].sort((a, b) => dueTime(a) - dueTime(b));
}

export function graceDaysSpent(standings: Standing[]): number {
  return standings.reduce((sum, { counted }) => sum + (counted?.graceDays ?? 0), 0);
}

/** In hundredths of a per cent. */
export function penaltyRate({ rules }: Terms, penalisedDays: number): number {
  return Math.min(10_000, rules.latePenalty * penalisedDays);
}

/** Whether work that is late by more days than grace covers is passed over. */
export function isOnTimeWorkFinal(terms: Terms, attempts: Attempt[]): boolean {
  const isOnTime = ({ worth, rejected, receivedAt }: Attempt): boolean =>
    worth !== null && !rejected && terms.lateDayWhenSent(receivedAt) === 0;
  return !terms.rules.lateMayImprove && attempts.some(isOnTime);
}

/** What a submission of this worth loses. */
export function penaltyOn(worth: number, terms: Terms, penalisedDays: number): number {
  return Math.floor((worth * penaltyRate(terms, penalisedDays)) / 10_000);
}

/** The submission that counts, with the grace days that it spends. */
export function chooseOutcome<A extends Attempt>(
  terms: Terms,
  attempts: A[],
  graceAvailable: number,
): Outcome<A> | null {
  const onTimeIsFinal = isOnTimeWorkFinal(terms, attempts);
  let chosen: Outcome<A> | null = null;
  // Only a higher score takes over, so a tie goes to the earlier day and to the fewer grace days.
  for (const attempt of candidatesOf(terms, attempts)) {
    const daysLate = terms.daysLate(attempt.receivedAt);
    const leastGrace = onTimeIsFinal ? daysLate : 0;
    for (let graceDays = leastGrace; graceDays <= Math.min(daysLate, graceAvailable); graceDays++) {
      const penalty = penaltyOn(attempt.worth!, terms, daysLate - graceDays);
      const score = attempt.worth! - penalty;
      if (chosen === null || score > chosen.score) chosen = { attempt, daysLate, graceDays, penalty, score };
    }
  }
  return chosen;
}

/** The best or the latest of the work that was on time, and of each late day's. */
function candidatesOf<A extends Attempt>(terms: Terms, attempts: A[]): Iterable<A> {
  const graded = attempts.filter(({ worth, receivedAt }) => worth !== null && !terms.isClosed(receivedAt));
  const compiled = graded.filter(({ rejected }) => !rejected);
  const candidates = new Map<number, A>();
  // What did not compile was no attempt, so it stands only where there is nothing else.
  for (const attempt of compiled.length > 0 ? compiled : graded) {
    const day = terms.lateDayWhenSent(attempt.receivedAt);
    const held = candidates.get(day);
    if (!held || terms.rules.counting === "latest" || attempt.worth! > held.worth!) candidates.set(day, attempt);
  }
  return candidates.values();
}
