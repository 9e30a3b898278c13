// A course with one of everything. All that a student must never see has the word "Secret" in it.
import { grade } from "../../../grader/suite/grade.ts";
import { NO_COVERAGE } from "../../../grader/suite/check.ts";
import type { GradeReport } from "../../../grader/suite/report.ts";
import type { Actor } from "../../../server/access/actor.ts";
import { addAssignment } from "../../../server/assignments/add-assignment.ts";
import { setExtension } from "../../../server/deadlines/extensions.ts";
import { setOverride } from "../../../server/grades/overrides.ts";
import { startRegrade } from "../../../server/regrades/start-regrade.ts";
import { startOwnRun } from "../../../server/runs/own-runs.ts";
import { finishRun } from "../../../server/runs/runs.ts";
import { saveProgram } from "../../../server/scratch/saved-programs.ts";
import { finishScratchRun, startScratchRun } from "../../../server/scratch/scratch-runs.ts";
import { database } from "../../../server/storage/database.ts";
import { finishResult } from "../../../server/submissions/results.ts";
import { submit } from "../../../server/submissions/submit.ts";
import { addSolution } from "../../../server/suites/solutions.ts";
import { storeDraft } from "../../../server/suites/stored-draft.ts";
import { startTrial } from "../../../server/trials/start-trial.ts";
import { spinLockWithEachVisibility } from "../../support/assignments.ts";
import { CORRECT_LOCK } from "../../support/corpus.ts";
import { createCourse, enrol } from "../../support/database.ts";
import type { Cast } from "./cast.ts";

export const PROGRAM = "export default function main(): void {}";

const spinLock = spinLockWithEachVisibility();
const drivers = [{ name: "secret-driver.ts", text: `// Secret driver\n${PROGRAM}` }];
export const assignment = { ...spinLock, suite: { ...spinLock.suite, drivers } };

/** A finished run of the scratch page. Returns its id. */
export async function runScratch(actor: Actor, courseId: string, source = PROGRAM): Promise<string> {
  const id = await startScratchRun(actor, courseId, { source });
  const outcome = { verdict: "proved" as const, message: "It holds.", trace: null, diagnostics: [] };
  await finishScratchRun(id, { ...outcome, ...NO_COVERAGE, seconds: 0 });
  return id;
}

let report: GradeReport | undefined;

/** The grader's own report on the scene's submission. */
export async function sceneReport(): Promise<GradeReport> {
  report ??= await grade(CORRECT_LOCK, assignment);
  const marked = report.tests.map((test) => (test.visibility === "hidden" ? { ...test, message: "Secret" } : test));
  return { ...report, tests: marked };
}

export type Scene = Awaited<ReturnType<typeof createScene>>;

/** It ends in the middle of a regrade. */
export async function createScene(cast: Cast) {
  const { ta, student } = cast;
  const { courseId, assignmentId } = await createCourse(assignment);
  await database().enrollment.createMany({
    data: [
      { courseId, userId: cast.instructor.id, role: "instructor" },
      { courseId, userId: cast.dropped.id, role: "instructor", droppedAt: new Date() },
      { courseId, userId: ta.id, role: "ta" },
      { courseId, userId: student.id, role: "student" },
      { courseId, userId: cast.classmate.id, role: "student" },
    ],
  });
  const unlistedId = await addAssignment(database(), courseId, { ...assignment, name: "secret", title: "Secret" });
  await database().assignment.update({ where: { id: unlistedId }, data: { listed: false } });
  const { id: userId } = await enrol(courseId, "student", "Secret classmate");
  await setExtension(ta, assignmentId, userId, { days: 1 });
  for (const id of [userId, student.id]) await setOverride(ta, assignmentId, id, { score: 3, reason: "Secret reason" });

  const submissionId = await submit(student, assignmentId, CORRECT_LOCK);
  const { id: resultId } = await database().result.findFirstOrThrow({ where: { submissionId } });
  await finishResult(resultId, await sceneReport());

  const solution = { kind: "reference", name: "secret.ts", source: `// Secret reference\n${CORRECT_LOCK}` };
  const { id: solutionId } = await addSolution(ta, assignmentId, solution);
  const tests = assignment.suite.tests.map((test, index) => ({ ...test, name: `Secret draft ${index}` }));
  const suite = { ...assignment.suite, tests };
  await storeDraft(database(), assignmentId, ta.id, { problem: assignment.problem, suite, revision: 1, flaws: [] });
  await startTrial(ta, assignmentId, { revision: 1 });
  const { id: trialRunId } = await database().run.findFirstOrThrow({
    where: { assignmentId, source: solution.source },
  });
  await finishRun(trialRunId, await sceneReport());
  const runId = await startOwnRun(student, assignmentId, { source: CORRECT_LOCK });
  const { tests: results, ...report } = await sceneReport();
  await finishRun(runId, { ...report, score: 100, maxScore: 100, tests: results.slice(0, 1) });
  const otherId = await addAssignment(database(), courseId, { ...assignment, name: "other", title: "Other" });
  const { id: regradeId } = await startRegrade(ta, assignmentId, {});

  const scratchRunId = await runScratch(student, courseId);
  const saved = { title: "Shared", shared: true, runId: await runScratch(ta, courseId) };
  const { id: programId } = await saveProgram(ta, courseId, saved);
  await saveProgram(ta, courseId, { title: "Secret program", runId: await runScratch(ta, courseId, "// Secret") });

  const ids = { courseId, assignmentId, unlistedId, userId, submissionId, resultId, solutionId, runId, regradeId };
  return { ...ids, trialRunId, otherId, scratchRunId, programId, version: "1", cast };
}
