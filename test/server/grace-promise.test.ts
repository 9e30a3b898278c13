// Each course is looked at twice: as a student knows it at one moment, and as the gradebook has it in the end.
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeGraceRivals, describeLateness } from "../../server/grades/describe-lateness.ts";
import { promisesOf, type TitledWork } from "../../server/grades/promises.ts";
import { graceDaysSpent, standingsOf, type Attempt, type Work } from "../../server/grades/standing.ts";
import { Terms } from "../../server/terms/terms.ts";

const START = Date.parse("2026-10-01T23:59Z");
const at = (hours: number) => START + hours * 3_600_000;
const SHOWN = 8000;

// Few values, so that scores tie. With 7 hundredths, a penalty rounds to nothing.
const ANY_RESULT = fc.record({
  shown: fc.constantFrom(0, 7, 4000, 7200, SHOWN, SHOWN),
  hiddenShare: fc.constantFrom(0, 0.5, 1),
  fate: fc.constantFrom("graded", "graded", "graded", "graded", "rejected", "never graded"),
});
const ANY_SENT = fc.record({
  hours: fc.integer({ min: -1, max: 10 }).map((halfDays) => 12 * halfDays - 1),
  isWaiting: fc.constantFrom(false, false, false, true),
  result: ANY_RESULT,
});
const ANY_ASSIGNMENT = fc.record({
  dueDay: fc.nat(2),
  lateDays: fc.constantFrom(0, 1, 2, 3, 6, 6, 6),
  latePenalty: fc.constantFrom(0, 1, 1000, 1000, 6000, 10_000),
  maxGraceDays: fc.constantFrom(null, null, null, null, 0, 1, 2),
  lateMayImprove: fc.boolean(),
  counting: fc.constantFrom("best", "latest"),
  extension: fc.record({ days: fc.constantFrom(0, 0, 0, 1, 2), grantedAfter: fc.constantFrom(-100, 24) }),
  hidden: fc.constantFrom(0, 2000),
  takesMore: fc.constantFrom(true, true, false),
  sent: fc.array(ANY_SENT, { maxLength: 5, size: "max" }).map((all) => all.toSorted((a, b) => a.hours - b.hours)),
});
const ANY_COURSE = fc.record({
  assignments: fc.array(ANY_ASSIGNMENT, { minLength: 2, maxLength: 4 }),
  graceDays: fc.constantFrom(0, 1, 2, 2, 3, 3, 4),
  hours: fc.integer({ min: 2, max: 8 }).map((halfDays) => 12 * halfDays),
  next: ANY_RESULT,
});

type ValueOf<A> = A extends fc.Arbitrary<infer T> ? T : never;
type Assignment = ValueOf<typeof ANY_ASSIGNMENT>;
type Sent = ValueOf<typeof ANY_SENT>;

function termsOf({ dueDay, lateDays, extension, ...rules }: Assignment): Terms {
  const [dueAt, lateUntil] = [dueDay, dueDay + lateDays].map((day) => new Date(at(24 * day)));
  return new Terms(
    { ...rules, dueAt, lateUntil: lateDays > 0 ? lateUntil : null, attemptLimit: null, gradesReleased: false },
    "UTC",
    { days: extension.days, extraAttempts: 0, grantedAt: new Date(at(extension.grantedAfter)) },
  );
}

function inFull({ hidden }: Assignment, { hours, result }: Sent, index: number): Attempt {
  const worth = { graded: result.shown + result.hiddenShare * hidden, rejected: 0, "never graded": null }[result.fate];
  return { id: String(index), receivedAt: at(hours), worth, rejected: result.fate === "rejected" };
}

const before = ({ sent }: Assignment, hours: number) => sent.filter((one) => one.hours < hours);
const after = ({ sent, takesMore }: Assignment, hours: number) => sent.filter((one) => takesMore && one.hours > hours);
const ungraded = (sent: Sent): Sent => ({ ...sent, result: { ...sent.result, fate: "never graded" } });

function work(assignment: Assignment, sent: Sent[]): Work {
  return {
    terms: termsOf(assignment),
    attempts: sent.map((one, index) => inFull(assignment, one, index)),
    override: null,
  };
}

/** The gradebook at that moment. */
const workAt = (assignment: Assignment, hours: number) =>
  work(
    assignment,
    before(assignment, hours).map((sent) => (sent.isWaiting ? ungraded(sent) : sent)),
  );

/** It is given no hidden share, and nothing of a result that is still to come. */
function known(assignment: Assignment, hours: number, title: string): TitledWork {
  const { hidden, takesMore } = assignment;
  const { terms, attempts } = workAt({ ...assignment, hidden: 0 }, hours);
  const maxWorth = SHOWN + hidden;
  const mostWorth = ({ worth, rejected }: Attempt) => (worth === null ? maxWorth : rejected ? 0 : worth + hidden);
  return {
    title,
    terms,
    maxWorth,
    takesMore,
    attempts: attempts.map((one) => ({ ...one, mostWorth: mostWorth(one) })),
  };
}

function promised(assignments: Assignment[], graceDays: number, hours: number) {
  const works = assignments.map((assignment, index) => known(assignment, hours, String(index)));
  return promisesOf(works, graceDays, at(hours));
}

test("what is promised to a late submission holds, whatever is hidden, graded later or sent later", () => {
  const met = { covered: 0, held: 0, passedOver: 0, tookDays: 0 };
  const property = fc.property(ANY_COURSE, ({ assignments, graceDays, hours, next }) => {
    for (const [target, { lateness }] of promised(assignments, graceDays, hours).each.entries()) {
      if (!lateness || !assignments[target].takesMore) continue;
      const sending: Sent = { hours, isWaiting: true, result: { ...next, fate: "graded" } };
      const gradebook = (own: Sent[], later: typeof after) =>
        standingsOf(
          assignments.map((one, index) =>
            work(one, [...before(one, hours), ...(index === target ? own : later(one, hours))]),
          ),
          graceDays,
        );
      const { attempts, counted, score, graceAvailable } = gradebook([sending], after)[target];
      const sent = attempts.at(-1)!;
      const mostPenalty = Math.floor((sent.worth! * Math.round(lateness.penaltyPercent * 100)) / 10_000);

      expect(graceAvailable).toBeGreaterThanOrEqual(lateness.graceDays);
      if (counted?.attempt === sent) {
        expect(lateness.canCount).toBe(true);
        expect(counted.penalty).toBeLessThanOrEqual(mostPenalty);
        expect(counted.graceDays).toBeLessThanOrEqual(lateness.graceDays + lateness.heldDays);
        if (lateness.heldDays === 0 && !lateness.countsUnless) expect(counted.penalty).toBe(mostPenalty);
        if (counted.graceDays > 0 && lateness.graceDays === lateness.days) met.covered++;
      }
      if (lateness.canCount && !lateness.countsUnless) expect(score).toBeGreaterThanOrEqual(sent.worth! - mostPenalty);
      if (lateness.heldDays > 0) expect(lateness.heldFor).not.toEqual([]);
      if (lateness.heldDays > 0 && graceAvailable === lateness.graceDays) met.held++;
      if (lateness.countsUnless && counted?.attempt !== sent) met.passedOver++;

      // It lowers no grade without a warning.
      const [without, withIt] = [[], [sending]].map((own) => gradebook(own, () => []));
      for (const [index, standing] of withIt.entries()) {
        if ((standing.score ?? -1) >= (without[index].score ?? -1)) continue;
        if (index === target) expect(lateness.replacesEarlier).toBe(true);
        else expect(lateness.mayTakeFrom).toContain(String(index));
        if (index !== target) met.tookDays++;
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2500 });
  for (const [what, times] of Object.entries(met)) expect(times, what).toBeGreaterThan(10);
});

test("the submission that counts is among those marked, and the days said to be left are left", () => {
  const property = fc.property(ANY_COURSE, ({ assignments, graceDays, hours }) => {
    const { each, sureGraceDaysLeft } = promised(assignments, graceDays, hours);
    const now = standingsOf(
      assignments.map((one) => workAt(one, hours)),
      graceDays,
    );
    const onceGraded = standingsOf(
      assignments.map((one) => work(one, before(one, hours))),
      graceDays,
    );
    for (const [index, { counted }] of now.entries()) {
      if (counted) expect(each[index].contenders).toContain(counted.attempt.id);
      else expect(each[index].contenders.size).toBe(0);
    }
    for (const standings of [now, onceGraded]) {
      expect(graceDays - graceDaysSpent(standings)).toBeGreaterThanOrEqual(sureGraceDaysLeft);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("where nothing is hidden, waiting or still to come, no day is held", () => {
  const property = fc.property(ANY_COURSE, ({ assignments: any, graceDays, hours }) => {
    const assignments = any.map((one) => ({
      ...one,
      hidden: 0 as const,
      takesMore: false,
      sent: one.sent.filter(({ isWaiting, result }) => !isWaiting && result.fate !== "never graded"),
    }));
    const { each, sureGraceDaysLeft } = promised(assignments, graceDays, hours);
    const standings = standingsOf(
      assignments.map((one) => workAt(one, hours)),
      graceDays,
    );
    expect(sureGraceDaysLeft).toBe(graceDays - graceDaysSpent(standings));
    for (const { lateness, contenders } of each) {
      expect(lateness?.heldDays ?? 0).toBe(0);
      expect(contenders.size).toBeLessThanOrEqual(1);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

const sentAt = (hours: number, shown: Sent["result"]["shown"]): Sent => ({
  hours,
  isWaiting: false,
  result: { shown, hiddenShare: 0, fate: "graded" },
});
const PLAIN: Assignment = {
  dueDay: 0,
  lateDays: 1,
  latePenalty: 1000,
  maxGraceDays: null,
  lateMayImprove: false,
  counting: "best",
  extension: { days: 0, grantedAfter: -100 },
  hidden: 2000,
  takesMore: true,
  sent: [],
};

// prettier-ignore
test.for<[string, Partial<Assignment>, number, string | undefined]>([
  ["was done on time", { sent: [sentAt(-1, SHOWN)] }, 1, undefined],
  ["has only late work", { sent: [sentAt(1, SHOWN)] }, 0, undefined],
  ["has late work that may be better on hidden tests", { sent: [sentAt(-1, SHOWN), sentAt(1, SHOWN)] }, 0, "results"],
  ["has late work that no hidden test can save", { sent: [sentAt(-1, SHOWN), sentAt(1, 4000)] }, 1, undefined],
  ["has late work that is too late for the days there are", { lateDays: 2, sent: [sentAt(-1, 0), sentAt(25, SHOWN)] }, 1, undefined],
  ["still takes late work", { lateDays: 6 }, 0, "open"],
  ["still takes late work, but has no attempt left", { lateDays: 6, takesMore: false }, 1, undefined],
  ["still takes late work, too late to replace any", { lateDays: 6, sent: [sentAt(-1, 0)] }, 1, undefined],
  ["still takes late work, but has full marks", { lateDays: 6, lateMayImprove: true, hidden: 0, sent: [sentAt(-1, SHOWN)] }, 1, undefined],
])("the one grace day, when an earlier assignment %s", ([, earlier, graceDays, cause]) => {
  const { lateness } = promised([{ ...PLAIN, ...earlier }, { ...PLAIN, dueDay: 3 }], 1, 84).each[1];
  expect(lateness).toMatchObject({ days: 1, graceDays, heldFor: cause ? [{ title: "0", cause }] : [] });
});

// prettier-ignore
test.for<[string, Partial<Assignment>, number, RegExp]>([
  ["there is work on time", { sent: [sentAt(71, 0)] }, 1, /it needs 1 grace day, which you may not have.*1 grace day is held for late work that you can still send to “0”/],
  ["there is work on time, and no grace", { sent: [sentAt(71, 0)] }, 0, /cannot replace the one that you made on time\.$/],
  ["work on time is waiting", { sent: [{ ...sentAt(71, 0), isWaiting: true }] }, 0, /loses at most 10%.*If the one that you made on time is graded and compiles/],
  ["the latest counts, and one came today", { counting: "latest", sent: [sentAt(73, SHOWN)] }, 0, /loses 10% of its score\. It takes the place of your last submission of this late day, even if it scores less\.$/],
])("the words for a late submission when %s", ([, own, graceDays, words]) => {
  const { lateness } = promised([{ ...PLAIN, lateDays: 6 }, { ...PLAIN, dueDay: 3, ...own }], graceDays, 84).each[1];
  expect([describeLateness(lateness!), ...describeGraceRivals(lateness!)].join(" ")).toMatch(words);
});
