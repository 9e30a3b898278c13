import { IANAZone } from "luxon";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited, type Review } from "../audit/audited.ts";
import { describeDifferences, differences } from "../audit/differences.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { longText, shortText } from "../input.ts";
import { lockCourse } from "../storage/row-locks.ts";
import { readCourse, type CourseView } from "./read-course.ts";

/** Abbreviations are refused, since `BST` would be taken for Bangladesh and `EST` never has summer time. */
const timeZone = shortText(100).refine(
  (name) => (name === "UTC" || /^[A-Z][A-Za-z]+\//.test(name)) && IANAZone.isValidZone(name),
  "Give an IANA time zone, such as Europe/Berlin, America/New_York or UTC",
);

const emailDomain = longText(253)
  .transform((text) => text.trim().replace(/^@/, "").toLowerCase())
  .refine((text) => text === "" || z.regexes.domain.test(text), "Give a domain such as example.edu")
  .transform((text) => text || null)
  .nullable();

const GRACE_DAYS = "Give a whole number from 0 to 365";

export const courseSettings = z.strictObject({
  title: shortText(),
  emailDomain: emailDomain.optional(),
  timeZone: timeZone.optional(),
  graceDays: z.int(GRACE_DAYS).min(0, GRACE_DAYS).max(365, GRACE_DAYS).optional(),
});

const LABELS = { title: "title", emailDomain: "email domain", timeZone: "time zone", graceDays: "grace days" };

export async function updateCourse(actor: Actor, id: string, input: unknown, review?: Review): Promise<CourseView> {
  await requireRole(actor, id, "instructor");
  const edit = parseEdit(courseSettings.partial(), input);
  const { changes } = edit;
  await audited(
    actor,
    id,
    async (transaction, record) => {
      await lockCourse(transaction, id);
      const current = await transaction.course.findUniqueOrThrow({ where: { id } });
      refuseStale(edit, current, LABELS);
      const details = differences(current, changes);
      if (!details) return;
      await transaction.course.update({ where: { id }, data: changes });
      record({
        action: "course.update",
        summary: `Changed the course's ${describeDifferences(details, LABELS)}.`,
        details,
      });
    },
    review,
  );
  return readCourse(actor, id);
}
