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

/** What one student has for one assignment. */
export interface Work<A extends Attempt = Attempt> {
  terms: Terms;
  /** Oldest first. */
  attempts: A[];
  override: { score: number; reason: string } | null;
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

export interface Standing<A extends Attempt = Attempt> extends Work<A> {
  /** The override, or else what `counted` is worth. Null when there is neither, which is not the same as a zero. */
  score: number | null;
  counted: Outcome<A> | null;
  /** The grace days that the student could spend here, after the assignments that are due earlier. */
  graceAvailable: number;
}

/**
 * One student's standing in each assignment of a course, in the order given. Grace days go in order of the assignments'
 * due times for the class. In order of the student's own, an extension could cost an assignment its grace days.
 */
export function standingsOf<A extends Attempt>(works: Work<A>[], courseGraceDays: number): Standing<A>[] {
  const dueTime = (index: number): number => works[index].terms.rules.dueAt?.getTime() ?? Number.MAX_SAFE_INTEGER;
  const standings = new Array<Standing<A>>(works.length);
  let graceLeft = courseGraceDays;
  for (const index of [...works.keys()].sort((a, b) => dueTime(a) - dueTime(b))) {
    const { terms, attempts, override } = works[index];
    const graceAvailable = Math.min(graceLeft, terms.rules.maxGraceDays ?? graceLeft);
    const counted = chooseOutcome(terms, attempts, graceAvailable);
    graceLeft -= counted?.graceDays ?? 0;
    const score = override?.score ?? counted?.score ?? null;
    standings[index] = { terms, attempts, override, score, counted, graceAvailable };
  }
  return standings;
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

function chooseOutcome<A extends Attempt>(terms: Terms, attempts: A[], graceAvailable: number): Outcome<A> | null {
  const onTimeIsFinal = isOnTimeWorkFinal(terms, attempts);
  let chosen: Outcome<A> | null = null;
  // Only a higher score takes over, so a tie goes to the earlier day and to the fewer grace days.
  for (const attempt of candidatesOf(terms, attempts)) {
    const daysLate = terms.daysLate(attempt.receivedAt);
    const leastGrace = onTimeIsFinal ? daysLate : 0;
    for (let graceDays = leastGrace; graceDays <= Math.min(daysLate, graceAvailable); graceDays++) {
      const penalty = Math.floor((attempt.worth! * penaltyRate(terms, daysLate - graceDays)) / 10_000);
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
