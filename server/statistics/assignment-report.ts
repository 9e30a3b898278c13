import type { Actor } from "../access/actor.ts";
import type { Member } from "../courses/members.ts";
import { gradeOf, type Grade } from "../grades/gradebook.ts";
import { maxScoreOf, toPoints } from "../scores/scores.ts";
import { mapInTurns } from "../support/in-turns.ts";
import { loadClassWork } from "./class-work.ts";
import { countFailures, type TestCount, type ViolationCount } from "./count-failures.ts";
import { distributionOf, summarise, type Band, type ScoreSummary } from "./score-summary.ts";

export interface ReportedStudent extends Member, Grade {
  submissions: number;
  countingSubmissionId: string | null;
}

export interface AssignmentReport {
  courseId: string;
  /** Null before the first version of the tests is published. */
  maxScore: number | null;
  /** Of the students who have a grade, as the gradebook has it. Null if none has. */
  summary: ScoreSummary | null;
  distribution: Band[];
  /** The students with a counting submission, over which `tests` and `violations` are counted. */
  counted: number;
  /** Those of them whose submission did not compile, or used what is not allowed. */
  rejected: number;
  tests: TestCount[];
  violations: ViolationCount[];
  students: ReportedStudent[];
}

/** How the class did. Staff and dropped students are left out. */
export async function readAssignmentReport(actor: Actor, assignmentId: string): Promise<AssignmentReport> {
  const { assignment, members, works } = await loadClassWork(actor, assignmentId);
  const students = await mapInTurns(works.entries(), ([index, work]) => ({
    ...members[index],
    ...gradeOf(work, assignment),
    submissions: work.attempts.length,
    countingSubmissionId: work.counted?.attempt.id ?? null,
  }));
  const maxScore = assignment.suiteVersions.length > 0 ? toPoints(maxScoreOf(assignment)) : null;
  const scores = students.flatMap(({ score }) => score ?? []);
  const counted = works.flatMap((work) => work.counted?.attempt ?? []);
  return {
    courseId: assignment.courseId,
    maxScore,
    summary: summarise(scores),
    distribution: distributionOf(scores, maxScore ?? 0),
    counted: counted.length,
    rejected: counted.filter(({ rejected }) => rejected).length,
    ...(await countFailures(counted.map((attempt) => attempt.id))),
    students,
  };
}
