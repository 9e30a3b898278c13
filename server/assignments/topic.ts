import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { longText, plainLine } from "../input.ts";
import { lockAssignment } from "../storage/row-locks.ts";

/** The heading under which students find an assignment. Empty for none. */
export interface TopicView {
  topic: string;
}

const TOPIC = z.strictObject({ topic: longText(80).overwrite(plainLine) });

export async function setTopic(actor: Actor, id: string, input: unknown): Promise<TopicView> {
  const { courseId, title } = (await requireAssignment(actor, id, "staff")).assignment;
  const edit = parseEdit(TOPIC, input);
  const { topic: after } = edit.changes;
  return audited(actor, courseId, async (transaction, record) => {
    await lockAssignment(transaction, id);
    const before = (await transaction.assignment.findUniqueOrThrow({ where: { id } })).topic ?? "";
    refuseStale(edit, { topic: before }, { topic: "topic" });
    if (after !== before) {
      await transaction.assignment.update({ where: { id }, data: { topic: after || null } });
      const summary = after
        ? `Put ${title} under the topic "${after}".`
        : `Took ${title} out of the topic "${before}".`;
      record({ action: "assignment.topic", summary, details: { assignmentId: id, before, after } });
    }
    return { topic: after };
  });
}
