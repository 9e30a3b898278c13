// Bounds on what `standingsOf` can make of a student's work, from only what the student may know. Whatever the tests
// out of their sight gave, and however waiting submissions are graded, the gradebook lies within these bounds.
import { addDays } from "../terms/calendar.ts";
import type { Terms } from "../terms/terms.ts";
import { chooseOutcome, inGraceOrder, isOnTimeWorkFinal, penaltyOn, penaltyRate, type Attempt } from "./standing.ts";

/** `worth` is the least that it is worth. Without one, it may yet be graded or rejected, or stay as it is. */
export interface KnownAttempt extends Attempt {
  mostWorth: number;
}

export interface KnownWork {
  terms: Terms;
  /** Oldest first. */
  attempts: KnownAttempt[];
  /** The assignment's points. */
  maxWorth: number;
  /** Whether the student can submit to it, now or later. */
  takesMore: boolean;
}

export interface Range {
  least: number;
  most: number;
}

export interface GraceOutlook {
  /** The grace days that the assignments which are due earlier leave to this one. */
  available: Range;
  spent: Range;
  /** What it spends is in doubt even once it is known what is available. */
  isUnsettled: boolean;
}

/**
 * For each work, in the order given, and the days that are left after all of them. With `from`, the bounds also cover
 * whatever the student may submit from that time on.
 */
export function graceOutlookOf(
  works: KnownWork[],
  courseGraceDays: number,
  from?: number,
): { each: GraceOutlook[]; left: Range } {
  const each = new Array<GraceOutlook>(works.length);
  let left: Range = { least: courseGraceDays, most: courseGraceDays };
  for (const index of inGraceOrder(works)) {
    const work = works[index];
    const { rules, closesAt } = work.terms;
    const cap = Math.min(rules.maxGraceDays ?? Infinity, closesAt ? work.terms.daysLate(closesAt.getTime()) : 0);
    const available = { least: Math.min(left.least, cap), most: Math.min(left.most, cap) };
    // More days at hand can mean fewer left, as late work may need them all to count. So each number is tried.
    const spentOf = new Map(valuesOf(available).map((days) => [days, graceSpent(work, days, from)]));
    const spendings = [...spentOf.values()];
    each[index] = {
      available,
      spent: rangeOf(spendings.flatMap(({ least, most }) => [least, most])),
      isUnsettled: spendings.some(({ least, most }) => least < most),
    };
    left = rangeOf(
      valuesOf(left).flatMap((days) => {
        const { least, most } = spentOf.get(Math.min(days, cap))!;
        return [days - most, days - least];
      }),
    );
  }
  return { each, left };
}

/** The ids of the graded submissions of which one counts in the gradebook at present. */
export function contendersOf({ terms, attempts }: KnownWork, available: Range): Set<string> {
  const graded = attempts.filter(({ worth }) => worth !== null);
  const outcomes = valuesOf(available).flatMap((days) => possibleOutcomes(terms, graded, days));
  return new Set(outcomes.map(({ attempt }) => attempt.id));
}

/** The worst that can come of them: one that waits compiles, and so can shut others out, but scores nothing. */
export function atWorst(attempts: KnownAttempt[]): KnownAttempt[] {
  return attempts.map((attempt) => ({ ...attempt, worth: attempt.worth ?? 0 }));
}

function graceSpent(work: KnownWork, available: number, from: number | undefined): Range {
  if (available === 0) return { least: 0, most: 0 };
  const attempts = [...work.attempts, ...(from === undefined ? [] : attemptsToCome(work, available, from))];
  const days = possibleOutcomes(work.terms, attempts, available).map(({ graceDays }) => graceDays);
  return rangeOf(days.length > 0 ? days : [0]);
}

/** Two stand for all: one sent now spends least, and one on the last day that grace can cover spends most. */
function attemptsToCome({ terms, maxWorth, takesMore }: KnownWork, available: number, from: number): KnownAttempt[] {
  if (!takesMore) return [];
  const lastCovered = addDays(terms.rules.dueAt!, terms.extensionDays + available, terms.timeZone).getTime();
  const last = Math.min(lastCovered, terms.closesAt!.getTime());
  return [from, Math.max(from, last)].map((receivedAt) => ({
    id: "",
    receivedAt,
    worth: null,
    mostWorth: maxWorth,
    rejected: false,
  }));
}

/** Holds each outcome that `chooseOutcome` can come to, and where all is known, only that. */
function possibleOutcomes(
  terms: Terms,
  all: KnownAttempt[],
  available: number,
): { attempt: KnownAttempt; graceDays: number }[] {
  const attempts = all.filter(({ receivedAt }) => !terms.isClosed(receivedAt));
  const worst = atWorst(attempts);
  const worstOutcome = chooseOutcome(terms, worst, available);
  if (!worstOutcome) return [];
  if (attempts.every(({ worth, mostWorth }) => worth === mostWorth)) return [worstOutcome];

  const compiled = attempts.filter(({ worth, rejected }) => worth !== null && !rejected);
  const isOnTime = ({ receivedAt }: Attempt): boolean => terms.daysLate(receivedAt) === 0;
  const onTimeScore = compiled.some(isOnTime) ? chooseOutcome(terms, worst.filter(isOnTime), 0)!.score : -1;
  const [isFinal, mayBeFinal] = [attempts, worst].map((some) => isOnTimeWorkFinal(terms, some));
  const latest = latestOfEachDay(terms, attempts);

  return attempts.flatMap((attempt) => {
    if (isReplaced(terms, attempt, latest)) return [];
    const daysLate = terms.daysLate(attempt.receivedAt);
    const choices = isFinal ? [] : graceChoices(terms, attempt, Math.min(daysLate, available));
    if (mayBeFinal && daysLate <= available) choices.push(daysLate);
    // Late work must beat what was on time, and not just equal it.
    const needed = Math.max(worstOutcome.score, daysLate > 0 ? onTimeScore + 1 : 0);
    return choices
      .filter((days) => attempt.mostWorth - penaltyOn(attempt.mostWorth, terms, daysLate - days) >= needed)
      .map((graceDays) => ({ attempt, graceDays }));
  });
}

/** The ids of the last submission that compiled on time, and of the last on each late day. */
export function latestOfEachDay(terms: Terms, attempts: Attempt[]): Set<string> {
  const compiled = attempts.filter(({ worth, rejected }) => worth !== null && !rejected);
  return new Set(new Map(compiled.map(({ id, receivedAt }) => [terms.lateDayWhenSent(receivedAt), id])).values());
}

/** Whether one that compiled stands in its place, whatever the two are worth. */
function isReplaced(terms: Terms, { id, worth, rejected }: KnownAttempt, latest: Set<string>): boolean {
  if (rejected) return latest.size > 0;
  return terms.rules.counting === "latest" && worth !== null && !latest.has(id);
}

/** It spends the fewest days that give its highest score. Which that is depends on its worth, as penalties are rounded. */
function graceChoices(terms: Terms, { receivedAt, worth, mostWorth }: KnownAttempt, most: number): number[] {
  const daysLate = terms.daysLate(receivedAt);
  const rateWith = (days: number): number => penaltyRate(terms, daysLate - days);
  return valuesOf({ least: 0, most }).filter((days) => {
    const lastDayMayHelp = days === 0 || mostWorth * (rateWith(days - 1) - rateWith(days)) > 0;
    const moreSurelyHelp = (worth ?? 0) * (rateWith(days) - rateWith(most)) >= 10_000;
    return lastDayMayHelp && !moreSurelyHelp;
  });
}

function valuesOf({ least, most }: Range): number[] {
  return Array.from({ length: most - least + 1 }, (_, step) => least + step);
}

function rangeOf(values: number[]): Range {
  return { least: Math.min(...values), most: Math.max(...values) };
}
