import { basename } from "node:path";
import type { Assignment, Examples } from "../../grader/formats.ts";
import type { Transaction } from "../storage/database.ts";
import { versionRow } from "../suites/add-version.ts";
import { fileNameOf } from "../suites/solutions.ts";

interface WithTopic {
  /** The heading under which students find it. */
  topic?: string | null;
}

type Listing = Omit<Assignment, "problem" | "suite"> & WithTopic;

/** Adds an assignment after the course's others, with its suite as version 1. Returns its id. */
export async function addAssignment(
  transaction: Transaction,
  courseId: string,
  assignment: Assignment & WithTopic,
): Promise<string> {
  return (await addAssignments(transaction, courseId, [assignment]))[0];
}

/** The same for any number, in as few statements as for one. */
export async function addAssignments(
  transaction: Transaction,
  courseId: string,
  assignments: (Assignment & WithTopic)[],
): Promise<string[]> {
  const ids = await append(transaction, courseId, assignments, true);
  await transaction.suiteVersion.createMany({ data: ids.map((id, index) => versionRow(id, 1, assignments[index])) });
  return ids;
}

/** Students do not see it. The caller gives it a draft or a version in the same transaction. */
export async function appendUnlisted(transaction: Transaction, courseId: string, listing: Listing): Promise<string> {
  return (await append(transaction, courseId, [listing], false))[0];
}

async function append(
  transaction: Transaction,
  courseId: string,
  listings: Listing[],
  listed: boolean,
): Promise<string[]> {
  const { _max: last } = await transaction.assignment.aggregate({ where: { courseId }, _max: { position: true } });
  const data = listings.map(({ name, title, statement, starter, java, topic }, index) => {
    const texts = { title, statement, starter, javaStatement: java?.statement, javaStarter: java?.starter };
    return { courseId, name, ...texts, topic, listed, position: (last.position ?? -1) + 1 + index };
  });
  const rows = await transaction.assignment.createManyAndReturn({ data, select: { id: true, position: true } });
  return rows.sort((a, b) => a.position - b.position).map(({ id }) => id);
}

/** To any number of assignments, by their ids. It passes over those whose names are taken. */
export async function addExamples(transaction: Transaction, examples: Record<string, Examples>): Promise<void> {
  const data = Object.entries(examples).flatMap(([assignmentId, { references, wrong }]) =>
    (["reference", "wrong"] as const).flatMap((kind) =>
      (kind === "wrong" ? wrong : references).map(({ file, source }) => ({
        assignmentId,
        kind,
        name: fileNameOf(basename(file), source),
        source,
      })),
    ),
  );
  await transaction.solution.createMany({ data, skipDuplicates: true });
}
