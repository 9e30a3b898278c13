import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited } from "../audit/audited.ts";
import { describeDifferences, differences } from "../audit/differences.ts";
import { parseEdit, refuseStale } from "../edits.ts";
import { notFound, Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";
import type { Assignment } from "../storage/generated/client.ts";
import { lockTeams } from "./teammates.ts";

export type TeamRules = Pick<Assignment, "teamMode" | "teamSize">;

const LABELS = { teamMode: "way teams are made", teamSize: "largest team" };

const CHANGES = z.strictObject({
  teamMode: z.enum(["none", "staff", "students"], "Use none, staff or students").optional(),
  teamSize: z.int().min(2).max(20).optional(),
});

/** Takes the teams' lock, and gives the rules as they are under it. */
export async function lockRules(transaction: Transaction, id: string): Promise<TeamRules> {
  await lockTeams(transaction, id);
  const rules = await transaction.assignment.findUnique({ where: { id }, select: { teamMode: true, teamSize: true } });
  if (!rules) throw notFound("assignment");
  return rules;
}

export function checkHasTeams({ teamMode }: TeamRules): void {
  if (teamMode === "none") throw new Refusal("conflict", "This assignment has no teams. Choose who makes them first.");
}

/** A smaller size breaks up no team. */
export async function setTeamRules(actor: Actor, assignmentId: string, input: unknown): Promise<TeamRules> {
  const { id, courseId, title } = (await requireAssignment(actor, assignmentId, "staff")).assignment;
  const edit = parseEdit(CHANGES, input);
  return audited(actor, courseId, async (transaction, record) => {
    const current = await lockRules(transaction, id);
    refuseStale(edit, current, LABELS);
    const changed = differences(current, edit.changes);
    if (!changed) return current;
    const rules = { ...current, ...changed.after };
    const where = { assignmentId: id };
    if (rules.teamMode === "none") {
      // Whatever reads shared work may then skip an assignment without teams.
      if (await transaction.credit.findFirst({ where })) {
        const advice = "To stop further sharing, let staff make the teams and take everybody out of them.";
        throw new Refusal("conflict", `Teams have submitted work, so they cannot be turned off. ${advice}`, "teamMode");
      }
      await transaction.team.deleteMany({ where });
    }
    if (rules.teamMode !== "students") await transaction.teamInvitation.deleteMany({ where });
    await transaction.assignment.update({ where: { id }, data: rules });
    record({
      action: "team.rules",
      summary: `Changed the teams of ${title}: ${describeDifferences(changed, LABELS)}.`,
      details: { assignmentId: id, ...changed },
    });
    return rules;
  });
}
