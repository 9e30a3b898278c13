import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { standingsOf, type Attempt, type Work } from "../../server/grades/standing.ts";
import { formatTime } from "../../server/terms/format-time.ts";
import { Terms, type Rules } from "../../server/terms/terms.ts";

const ZONE = "America/New_York";
const HOUR = 3_600_000;
const DUE = new Date("2026-10-01T23:59-04:00");
const RULES: Rules = {
  dueAt: DUE,
  lateUntil: new Date("2026-12-01T23:59-05:00"),
  latePenalty: 1000,
  maxGraceDays: null,
  lateMayImprove: false,
  counting: "best",
  attemptLimit: null,
  gradesReleased: false,
};

const terms = (rules: Partial<Rules> = {}, days = 0) =>
  new Terms({ ...RULES, ...rules }, ZONE, { days, extraAttempts: 0 });

type Sent = [hoursAfterDue: number, points: number | null | "rejected"];

function work(sent: Sent[], rules: Partial<Rules> = {}, extensionDays = 0): Work {
  const attempts = sent.map(([hours, points], index): Attempt => ({
    id: String(index),
    receivedAt: (rules.dueAt ?? DUE).getTime() + hours * HOUR,
    worth: points === "rejected" ? 0 : points && Math.round(points * 100),
    rejected: points === "rejected",
  }));
  return { terms: terms(rules, extensionDays), attempts, override: null };
}

describe("days late", () => {
  test.for([
    ["2026-10-01T23:59-04:00", "2026-10-01T23:59:59.999-04:00", 0],
    ["2026-10-01T23:59-04:00", "2026-10-02T00:00-04:00", 1],
    ["2026-10-01T23:59-04:00", "2026-10-02T23:59:59-04:00", 1],
    // 1 November has 25 hours, and 8 March has 23.
    ["2026-10-31T23:59-04:00", "2026-11-01T23:59:30-05:00", 1],
    ["2026-10-31T23:59-04:00", "2026-11-02T00:00-05:00", 2],
    ["2026-03-07T23:59-05:00", "2026-03-08T23:59-04:00", 1],
    ["2026-03-07T23:59-05:00", "2026-03-09T00:00-04:00", 2],
    // 01:30 happens twice on 1 November, and 02:30 never on 8 March.
    ["2026-10-31T01:30-04:00", "2026-11-01T01:30-05:00", 1],
    ["2026-03-07T02:30-05:00", "2026-03-08T03:30-04:00", 1],
    ["2026-03-07T02:30-05:00", "2026-03-09T02:31-04:00", 3],
    ["2026-01-01T12:00-05:00", "2026-12-31T12:00-05:00", 364],
  ] as const)("due %s, received %s: %i", ([due, received, days]) => {
    expect(terms({ dueAt: new Date(due) }).daysLate(Date.parse(received))).toBe(days);
  });

  test("an extension keeps the wall-clock time over a change of the clocks", () => {
    const extended = terms({ dueAt: new Date("2026-10-31T23:59-04:00"), lateUntil: null }, 2);
    expect(formatTime(extended.dueAt!, ZONE)).toBe("Mon 2 Nov 2026, 23:59 EST");
    expect(extended.isClosed(Date.parse("2026-11-02T23:59:59-05:00"))).toBe(false);
    expect(extended.isClosed(Date.parse("2026-11-03T00:00-05:00"))).toBe(true);
  });
});

// prettier-ignore
test.for<[string, Sent[], Partial<Rules>, number, number | null, number]>([
  ["nothing submitted", [], {}, 0, null, 0],
  ["nothing graded", [[-1, null]], {}, 0, null, 0],
  ["the best", [[-3, 50], [-2, 90], [-1, 70]], {}, 0, 9000, 0],
  ["the latest", [[-3, 50], [-2, 90], [-1, 70]], { counting: "latest" }, 0, 7000, 0],
  ["the latest that compiled and was graded", [[-3, 90], [-2, "rejected"], [-1, null]], { counting: "latest" }, 0, 9000, 0],
  ["only a compile error", [[-1, "rejected"]], {}, 0, 0, 0],
  ["two days late", [[25, 100]], {}, 0, 8000, 0],
  ["a penalty rounds in the student's favour", [[1, 33.39]], {}, 0, 3006, 0],
  ["a penalty stops at the whole score", [[24 * 20, 100]], {}, 0, 0, 0],
  ["late work does not displace work on time", [[-1, 40], [1, 100]], {}, 0, 4000, 0],
  ["nor as the latest", [[-1, 90], [1, 10]], { counting: "latest" }, 5, 9000, 0],
  ["a compile error on time does not block late work", [[-1, "rejected"], [1, 100]], {}, 0, 9000, 0],
  ["late work improves where that is allowed", [[-1, 40], [1, 100]], { lateMayImprove: true }, 0, 9000, 0],
  ["but never lowers", [[-1, 95], [1, 100]], { lateMayImprove: true, counting: "latest" }, 0, 9500, 0],
  ["grace days make work on time", [[-1, 40], [25, 100]], {}, 3, 10_000, 2],
  ["too few grace days do not", [[-1, 40], [25, 100]], {}, 1, 4000, 0],
  ["grace days come before the penalty", [[49, 100]], {}, 2, 9000, 2],
  ["an assignment caps grace days", [[49, 100]], { maxGraceDays: 1 }, 5, 8000, 1],
  ["no grace day is spent on an equal score", [[-1, 80], [1, 80]], {}, 5, 8000, 0],
  ["nor where lateness is free", [[1, 80]], { latePenalty: 0 }, 5, 8000, 0],
  ["work after a deadline that was moved up does not count", [[-1, 10], [1, 80]], { lateUntil: null }, 5, 1000, 0],
])("%s", ([, sent, rules, graceDays, score, graceSpent]) => {
  const [standing] = standingsOf([work(sent, rules)], graceDays);
  expect([standing.score, standing.counted?.graceDays ?? 0]).toEqual([score, graceSpent]);
});

test("grace days go to the assignment that is due first, and an override changes no other grade", () => {
  const later = work([[25, 100]], { dueAt: new Date("2026-10-15T23:59-04:00") });
  const earlier = { ...work([[25, 100]]), override: { score: 0, reason: "Copied" } };
  expect(standingsOf([later, earlier], 3)).toMatchObject([
    { score: 9000, graceAvailable: 1, counted: { daysLate: 2, graceDays: 1, penalty: 1000 } },
    { score: 0, graceAvailable: 3, counted: { graceDays: 2, score: 10_000 } },
  ]);
});

function extended(base: Work, days: number, hoursAfterDue: number): Work {
  const grantedAt = new Date(DUE.getTime() + hoursAfterDue * HOUR);
  return { ...base, terms: new Terms(base.terms.rules, ZONE, { days, extraAttempts: 0, grantedAt }) };
}

// prettier-ignore
test.for<[string, Sent[], Partial<Rules>, number, number]>([
  ["granted afterwards makes no poor work final", [[1, 40], [25, 100]], {}, 30, 9000],
  ["granted beforehand does, as the student was told", [[1, 40], [25, 100]], {}, -5, 4000],
  ["granted afterwards lets no worse work take over as the latest", [[-1, 90], [1, 10]], { counting: "latest" }, 30, 9000],
  ["granted beforehand does", [[-1, 90], [1, 10]], { counting: "latest" }, -5, 1000],
  ["granted afterwards lets better work take over", [[-1, 40], [1, 100]], {}, 30, 10_000],
])("an extension of a day that is %s", ([, sent, rules, grantedAfter, score]) => {
  expect(standingsOf([extended(work(sent, rules), 1, grantedAfter)], 0)[0].score).toBe(score);
});

const ANY_WORK = fc
  .array(fc.tuple(fc.integer({ min: -48, max: 200 }), fc.integer({ min: 0, max: 100 })))
  .map((all) => all.toSorted(([a], [b]) => a - b));
const ANY_RULES = fc.record({
  counting: fc.constantFrom("best", "latest"),
  lateMayImprove: fc.boolean(),
  latePenalty: fc.integer({ min: 0, max: 10_000 }),
});

test("granting an extension never lowers the grade", () => {
  const property = fc.property(ANY_WORK, ANY_RULES, fc.nat(4), fc.nat(5), (all, rules, grace, days) => {
    const [[before], [after]] = [0, days].map((some) => standingsOf([extended(work(all, rules), some, 201)], grace));
    expect(after.score ?? -1).toBeGreaterThanOrEqual(before.score ?? -1);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("nor by giving its grace days to an assignment that it now follows", () => {
  const next = work([[49, 100]], { dueAt: new Date(DUE.getTime() + 24 * HOUR) });
  const first = work([
    [-1, 40],
    [49, 100],
  ]);
  const scoresWith = (days) => standingsOf([extended(first, days, 201), next], 3).map(({ score }) => score);
  expect(scoresWith(0)).toEqual([10_000, 7000]);
  expect(scoresWith(2)).toEqual([10_000, 9000]);
});

test("late work never leaves a grade below that of the work on time", () => {
  const property = fc.property(ANY_WORK, ANY_RULES, fc.nat(4), fc.nat(2), (all, rules, grace, extension) => {
    const onTime = all.filter(([hours]) => hours <= 24 * extension);
    const [[withLate], [without]] = [all, onTime].map((some) => standingsOf([work(some, rules, extension)], grace));
    expect(withLate.score ?? -1).toBeGreaterThanOrEqual(without.score ?? -1);
    expect(withLate.counted?.graceDays ?? 0).toBeLessThanOrEqual(grace);
    if (onTime.length > 0 && grace === 0 && !rules.lateMayImprove) expect(withLate.score).toBe(without.score);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
