import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireRole } from "../access/roles.ts";
import { audited } from "../audit/audited.ts";
import { findMembers } from "../courses/members.ts";
import { shortText } from "../input.ts";
import { flag, parseOptions } from "../spreadsheets/options.ts";
import { database, type Transaction } from "../storage/database.ts";
import { hashJson } from "../support/hash.ts";
import { applyPlan, lockRoster, refuseOtherPlan } from "./apply-plan.ts";
import type { RosterFormat } from "./header.ts";
import { planImport, type Plan } from "./plan-import.ts";
import { readUpload } from "./read-upload.ts";

export interface RosterImport extends Plan {
  applied: boolean;
  format: RosterFormat;
  /** Null for a workbook. */
  encoding: string | null;
  /** Null for a text file. */
  sheet: string | null;
  /** Stands for the changes. Sent back as `expect`, it has these applied or none. */
  fingerprint: string;
}

const OPTIONS = z.strictObject({
  dryRun: flag,
  keepMissing: flag,
  encoding: shortText(40).optional(),
  expect: shortText().optional(),
});

export async function importRoster(
  actor: Actor,
  courseId: string,
  bytes: Buffer,
  query: unknown,
): Promise<RosterImport> {
  await requireRole(actor, courseId, "instructor");
  const { dryRun, keepMissing, encoding, expect } = parseOptions(OPTIONS, query);
  const file = await readUpload(bytes, encoding);

  async function preview(transaction: Transaction): Promise<RosterImport> {
    const { emailDomain } = await transaction.course.findUniqueOrThrow({ where: { id: courseId } });
    const plan = planImport(file, await findMembers(courseId, {}, transaction), emailDomain, keepMissing);
    const fingerprint = hashJson(plan);
    const source = { format: file.header.format, encoding: file.dialect?.encoding ?? null, sheet: file.sheet };
    return { ...plan, ...source, fingerprint, applied: false };
  }

  if (dryRun) return preview(database());
  return audited(actor, courseId, async (transaction, record) => {
    await lockRoster(transaction, courseId);
    const plan = await preview(transaction);
    refuseOtherPlan(plan.fingerprint, expect);
    const applied = await applyPlan(transaction, courseId, plan);
    if (applied) {
      record({ action: "roster.import", summary: `Imported a roster: ${applied.counts}.`, details: applied.details });
    }
    return { ...plan, applied: true };
  });
}
