import { beforeAll, expect, test } from "vitest";
import { grade } from "../../grader/suite/grade.ts";
import type { GradeReport } from "../../grader/suite/report.ts";
import type { Actor } from "../../server/access/actor.ts";
import { exploreRun, exploreSubmission } from "../../server/exploring/explore-failure.ts";
import { createJobs } from "../../server/jobs/create-jobs.ts";
import { finishRun } from "../../server/runs/runs.ts";
import { database } from "../../server/storage/database.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { publishSuite } from "../../server/suites/add-version.ts";
import { BROKEN_LOCK } from "../support/corpus.ts";
import { createCourse, enrol, startPostgres, useDatabase } from "../support/database.ts";
import { storeSource, storeWork } from "../support/graded-work.ts";
import { EXCLUSION, tinySpinLock } from "../support/tiny-suite.ts";

const assignment = tinySpinLock();
assignment.suite.tests.push({ ...EXCLUSION, name: "Hidden", visibility: "hidden" });

let student: Actor, ta: Actor, assignmentId: string, report: GradeReport, work: { id: string; resultId: string };

beforeAll(async () => {
  const url = await startPostgres();
  useDatabase(url);
  await migrate();
  const course = await createCourse(assignment);
  ({ assignmentId } = course);
  [student, ta] = [await enrol(course.courseId, "student"), await enrol(course.courseId, "ta")];
  report = await grade(BROKEN_LOCK, assignment);
  work = await storeSource(student, assignmentId, BROKEN_LOCK, report);
});

const refusalOf = (attempt: Promise<unknown>) => attempt.catch(({ kind, message }) => ({ kind, message }));
const start = { test: "Exclusion", keep: 0 };

test("a trace stored without states can be explored, and its own moves fail in the same way", async () => {
  const [{ trace, message }] = report.tests;
  const { kind, replay } = trace!;
  const steps = trace!.steps.map(({ thread, line, text }) => ({ thread, line, text }));
  const old = { ...report.tests[0], trace: { kind, steps, replay } };
  // Under the same version, the source would keep the report that it has.
  await publishSuite(database(), assignmentId, assignment);
  const { id } = await storeSource(student, assignmentId, BROKEN_LOCK, { ...report, tests: [old] } as GradeReport);
  const exploration = await exploreSubmission(student, id, { ...start, moves: replay!.leadIn });
  expect(exploration).toMatchObject({ start: trace!.start, steps: trace!.steps, outcome: { kind, message } });
});

test("a hidden test answers a student like one that does not exist", async () => {
  for (const name of ["Hidden", "Missing"]) {
    const refusal = await refusalOf(exploreSubmission(student, work.id, { test: name, keep: 99 }));
    expect(refusal).toEqual({ kind: "not-found", message: "There is no such test." });
  }
  const named = { test: "Hidden", keep: 0, result: work.resultId };
  expect(await refusalOf(exploreSubmission(student, work.id, named))).toMatchObject({ kind: "not-found" });
  expect((await exploreSubmission(ta, work.id, named)).choices).toHaveLength(2);
});

test("bad moves and ungraded work are refused with the cause", async () => {
  expect(await refusalOf(exploreSubmission(student, work.id, { ...start, moves: [0, 7] }))).toEqual({
    kind: "invalid",
    message: "Move 2 cannot be made: there is no thread 7.",
  });
  const tooMany = { ...start, moves: Array(201).fill(0) };
  await expect(exploreSubmission(student, work.id, tooMany)).rejects.toThrow("at most 200 moves");
  const { id } = await storeWork(student, assignmentId);
  await expect(exploreSubmission(student, id, start)).rejects.toThrow("has not been graded");
});

test("a run that was too long to keep is not blamed on real threads", async () => {
  const [first] = report.tests;
  const tests = [{ ...first, trace: { ...first.trace!, replay: null } }];
  const { id } = await storeWork(student, assignmentId, { ...report, tests });
  await expect(exploreSubmission(student, id, start)).rejects.toThrow("too long for its steps to be kept");
});

test("a run is explored by its owner alone", async () => {
  const content = JSON.parse(JSON.stringify({ problem: assignment.problem, suite: assignment.suite }));
  const owner = { assignmentId, userId: student.id };
  const [{ id }] = await createJobs(database(), [{ kind: "run", ...owner }]);
  await database().run.create({ data: { id, ...owner, source: BROKEN_LOCK, ...content } });
  await finishRun(id, report);
  expect((await exploreRun(student, id, { ...start, moves: [1] })).steps).toMatchObject([{ thread: 1 }]);
  expect(await refusalOf(exploreRun(ta, id, start))).toMatchObject({ kind: "not-found" });
});
