import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { notFound, Refusal } from "../refusal.ts";
import { lockCourse } from "../storage/row-locks.ts";

/** Only while it holds nobody's work or grade. */
export async function deleteAssignment(actor: Actor, id: string, review?: Review): Promise<void> {
  const { courseId, title, name } = (await requireAssignment(actor, id, "staff")).assignment;
  await audited(
    actor,
    courseId,
    async (transaction, record) => {
      await lockCourse(transaction, courseId);
      // This lock also waits for, and then keeps out, a submission that is on its way.
      const rows = await transaction.$queryRaw<unknown[]>`SELECT 1 FROM "Assignment" WHERE id = ${id}::uuid FOR UPDATE`;
      if (rows.length === 0) throw notFound("assignment");
      const where = { assignmentId: id };
      const submissions = await transaction.submission.count({ where });
      const overrides = await transaction.override.count({ where });
      const answers = await transaction.answer.count({ where: { ...where, text: { not: "" } } });
      const held = [
        submissions > 0 && count(submissions, "submission"),
        overrides > 0 && count(overrides, "overridden grade"),
        answers > 0 && "written answers",
      ].find(Boolean);
      if (held) {
        throw new Refusal(
          "conflict",
          `${title} has ${held}, so it cannot be deleted. You can hide it from students on its Deadlines tab.`,
        );
      }
      // Jobs go before their runs, which is the order in which a worker that finishes one locks them.
      await transaction.job.deleteMany({ where: { run: where } });
      await transaction.extension.deleteMany({ where });
      await transaction.regrade.deleteMany({ where });
      await transaction.suiteVersion.deleteMany({ where });
      await transaction.assignment.delete({ where: { id } });
      record({ action: "assignment.delete", summary: `Deleted ${title}.`, details: { assignmentId: id, name } });
    },
    review,
  );
}
