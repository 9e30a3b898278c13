// A source keeps its result under one version, so grading it afresh takes a new version with the same content.
import type { AssignmentRow } from "../access/assignments.ts";
import type { Change } from "../audit/audited.ts";
import { Refusal } from "../refusal.ts";
import { database, type Transaction } from "../storage/database.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { readStoredContent } from "../storage/stored-json.ts";
import { publishSuite } from "./add-version.ts";
import { refuseFlaws, type SuiteContent } from "./content.ts";
import { inspectConfined } from "./inspect-confined.ts";

/** The latest version's content, if today's grader can use it. The caller checks access. */
export async function inspectLatest({
  courseId,
  suiteVersions: [{ id, version }],
}: AssignmentRow): Promise<SuiteContent> {
  const content = readStoredContent(await database().suiteVersion.findUniqueOrThrow({ where: { id } }));
  const { flaws } = await inspectConfined(courseId, content);
  refuseFlaws(`Version ${version} was not published again, because it could grade nothing.`, flaws);
  return content;
}

/** Publishes what `inspectLatest` gave as the next version, and leaves the draft alone. */
export async function republish(
  transaction: Transaction,
  record: (change: Change) => void,
  { id: assignmentId, title, suiteVersions: [latest] }: AssignmentRow,
  content: SuiteContent,
  publishedById: string,
): Promise<{ id: string; version: number }> {
  await lockAssignment(transaction, assignmentId);
  const version = await publishSuite(transaction, assignmentId, content, publishedById);
  if (version !== latest.version + 1) {
    throw new Refusal("conflict", `Version ${version - 1} was published in the meantime. Nothing was changed.`);
  }
  record({
    action: "suite.publish",
    summary: `Published version ${latest.version} of the suite of ${title} again, as version ${version}.`,
    details: { assignmentId, version, copyOf: latest.version },
  });
  return transaction.suiteVersion.findUniqueOrThrow({
    where: { assignmentId_version: { assignmentId, version } },
    select: { id: true, version: true },
  });
}
