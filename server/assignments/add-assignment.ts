import { basename } from "node:path";
import type { Assignment, Examples } from "../../grader/formats.ts";
import type { Transaction } from "../storage/database.ts";
import { publishSuite } from "../suites/add-version.ts";
import { fileNameOf } from "../suites/solutions.ts";

interface WithTopic {
  /** The heading under which students find it. */
  topic?: string | null;
}

/** Adds an assignment after the course's others, with its suite as version 1. Returns its id. */
export async function addAssignment(
  transaction: Transaction,
  courseId: string,
  assignment: Assignment & WithTopic,
): Promise<string> {
  const id = await appendAssignment(transaction, courseId, assignment, { listed: true });
  await publishSuite(transaction, id, assignment);
  return id;
}

/** The caller gives it a draft or a version in the same transaction. */
export async function appendAssignment(
  transaction: Transaction,
  courseId: string,
  { name, title, statement, starter, java, topic }: Omit<Assignment, "problem" | "suite"> & WithTopic,
  { listed }: { listed: boolean },
): Promise<string> {
  const { _max: last } = await transaction.assignment.aggregate({ where: { courseId }, _max: { position: true } });
  const texts = { title, statement, starter, javaStatement: java?.statement, javaStarter: java?.starter };
  const data = { courseId, name, ...texts, topic, listed, position: (last.position ?? -1) + 1 };
  return (await transaction.assignment.create({ data, select: { id: true } })).id;
}

/** It passes over those whose names are taken. */
export async function addExamples(
  transaction: Transaction,
  assignmentId: string,
  { references, wrong }: Examples,
): Promise<void> {
  const data = (["reference", "wrong"] as const).flatMap((kind) =>
    (kind === "wrong" ? wrong : references).map(({ file, source }) => ({
      assignmentId,
      kind,
      name: fileNameOf(basename(file), source),
      source,
    })),
  );
  await transaction.solution.createMany({ data, skipDuplicates: true });
}
