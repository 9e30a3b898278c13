// test/platform/next-term.test.ts lists each column and table as copied or left behind, and fails for a new one.
import type { Actor } from "../access/actor.ts";
import type { Transaction } from "../storage/database.ts";
import type { Course } from "../storage/generated/client.ts";
import { storableJson } from "../storage/storable.ts";
import { isKnownToBeSame } from "../suites/content.ts";
import { scheduleOf, type CopyOptions } from "./plan-copy.ts";

type Stored = { problem: unknown; suite: unknown };

const contentOf = ({ problem, suite }: Stored): Record<keyof Stored, ReturnType<typeof storableJson>> => ({
  problem: storableJson(problem),
  suite: storableJson(suite),
});

/** Returns how many there were. The caller checks access, and has locked the original. */
export async function copyAssignments(
  transaction: Transaction,
  actor: Actor,
  original: Course,
  courseId: string,
  options: CopyOptions,
): Promise<number> {
  // Edits wait, so that each copy is of one moment.
  const ids = await transaction.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Assignment" WHERE "courseId" = ${original.id}::uuid ORDER BY position, id FOR SHARE`;
  for (const where of ids) {
    const { id, suiteVersions, draft, solutions, rubric, catalogOrigin, ...settings } =
      await transaction.assignment.findUniqueOrThrow({
        where,
        include: {
          suiteVersions: { orderBy: { version: "desc" }, take: 1, omit: { id: true, publishedAt: true } },
          draft: true,
          solutions: { omit: { id: true } },
          rubric: true,
          catalogOrigin: true,
        },
      });
    const latest = suiteVersions.at(0);
    const { releaseAt, dueAt, lateUntil, listed } = scheduleOf(settings, options, original.timeZone);
    const { id: assignmentId } = await transaction.assignment.create({
      data: { ...settings, courseId, copiedFromId: id, releaseAt, dueAt, lateUntil, listed, gradesReleased: false },
      select: { id: true },
    });
    await transaction.solution.createMany({ data: solutions.map((solution) => ({ ...solution, assignmentId })) });
    if (latest) {
      await transaction.suiteVersion.createMany({
        data: { ...latest, ...contentOf(latest), assignmentId, version: 1, publishedById: actor.id },
      });
    }
    if (draft && !(latest && isKnownToBeSame(draft, latest))) {
      await transaction.suiteDraft.createMany({
        data: { ...contentOf(draft), flaws: storableJson(draft.flaws), assignmentId, revision: 1, savedById: actor.id },
      });
    }
    if (rubric) {
      const [criteria, questions] = [rubric.criteria, rubric.questions].map(storableJson);
      await transaction.rubric.createMany({ data: { ...rubric, criteria, questions, assignmentId } });
    }
    if (catalogOrigin) {
      await transaction.catalogOrigin.createMany({
        data: {
          ...catalogOrigin,
          ...contentOf(catalogOrigin),
          hashes: storableJson(catalogOrigin.hashes),
          assignmentId,
        },
      });
    }
  }
  return ids.length;
}
