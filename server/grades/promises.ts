// What a student is promised about late work, and told about the submission that counts. All of it holds in the
// gradebook until staff change something, and none of it depends on a test that the student cannot see.
import { atWorst, contendersOf, graceOutlookOf, type GraceOutlook, type KnownWork } from "./outlook.ts";
import { inGraceOrder, isOnTimeWorkFinal, penaltyRate } from "./standing.ts";

export interface TitledWork extends KnownWork {
  /** Null if the student cannot see the assignment. */
  title: string | null;
}

/** What a late submission that is sent now comes to. */
export interface Lateness {
  days: number;
  /** The grace days that it is sure to have. */
  graceDays: number;
  /** The most that it loses. */
  penaltyPercent: number;
  /** False if it is sure to be passed over for work that was on time. */
  canCount: boolean;
  /** What may yet have it passed over: too few grace days, or the grading of work that was sent on time. */
  countsUnless: "too-few-days" | "on-time-compiles" | null;
  /** The further grace days that it gets if `heldFor` do not use them. */
  heldDays: number;
  /** Assignments that are due earlier: for results that the student cannot see, or for late work still to come. */
  heldFor: { title: string | null; cause: "results" | "open" }[];
  /** Assignments that are due later, whose late work may lose grace days to it. */
  mayTakeFrom: (string | null)[];
  /** The latest counts, and it takes the place of one from the same late day, even if it scores less. */
  replacesEarlier: boolean;
}

export interface Promises {
  /** Null unless the assignment is taking late work from the student. */
  lateness: Lateness | null;
  /** The grace days that this assignment has, whatever becomes of those that are due earlier. */
  sureGraceDays: number;
  /** The ids of the submissions of which one counts. */
  contenders: Set<string>;
}

/** For each work, in the order given, and the grace days that what has been sent is sure to leave. */
export function promisesOf(
  works: TitledWork[],
  courseGraceDays: number,
  now: number,
): { each: Promises[]; sureGraceDaysLeft: number } {
  const soFar = graceOutlookOf(works, courseGraceDays);
  const ever = graceOutlookOf(works, courseGraceDays, now).each;
  const order = inGraceOrder(works);

  function rivalsOf(index: number): Rivals {
    const place = order.indexOf(index);
    return {
      heldFor: order
        .slice(0, place)
        .filter((other) => ever[other].isUnsettled)
        .map((other) => ({ title: works[other].title, cause: soFar.each[other].isUnsettled ? "results" : "open" })),
      mayTakeFrom: order
        .slice(place + 1)
        .filter((other) => soFar.each[other].spent.most > ever[other].available.least)
        .map((other) => works[other].title),
    };
  }

  const each = works.map((work, index) => {
    const isLate = work.terms.daysLate(now) > 0 && !work.terms.isClosed(now);
    return {
      lateness: isLate ? latenessOf(work, ever[index], rivalsOf(index), now) : null,
      sureGraceDays: ever[index].available.least,
      contenders: contendersOf(work, soFar.each[index].available),
    };
  });
  return { each, sureGraceDaysLeft: soFar.left.least };
}

type Rivals = Pick<Lateness, "heldFor" | "mayTakeFrom">;

function latenessOf(
  { terms, attempts }: KnownWork,
  { available }: GraceOutlook,
  rivals: Rivals,
  now: number,
): Lateness {
  const days = terms.daysLate(now);
  const [isFinal, mayBeFinal] = [attempts, atWorst(attempts)].map((some) => isOnTimeWorkFinal(terms, some));
  const usable = mayBeFinal || terms.rules.latePenalty > 0 ? days : 0;
  const [graceDays, mostGraceDays] = [available.least, available.most].map((some) => Math.min(usable, some));
  const canCount = !isFinal || mostGraceDays === days;
  const mayBePassedOver = canCount && mayBeFinal && graceDays < days;
  const heldDays = canCount ? mostGraceDays - graceDays : 0;
  const today = terms.lateDayWhenSent(now);
  return {
    days,
    graceDays,
    penaltyPercent: penaltyRate(terms, days - graceDays) / 100,
    canCount,
    countsUnless: !mayBePassedOver ? null : isFinal ? "too-few-days" : "on-time-compiles",
    heldDays,
    heldFor: heldDays > 0 ? rivals.heldFor : [],
    mayTakeFrom: canCount && mostGraceDays > 0 ? rivals.mayTakeFrom : [],
    replacesEarlier:
      terms.rules.counting === "latest" &&
      attempts.some(({ receivedAt, rejected }) => !rejected && terms.lateDayWhenSent(receivedAt) === today),
  };
}
