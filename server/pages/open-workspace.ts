import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import type { RunView } from "../grading/views.ts";
import { findOwnRun } from "../runs/own-runs.ts";
import type { Draft } from "../workspace/draft-revisions.ts";
import { draftsOf } from "../workspace/solution-drafts.ts";
import { withWorkOf, type OpenAssignment } from "./open-assignment.ts";

export interface OpenWorkspace {
  assignment: OpenAssignment;
  /** One for each language, beginning with the one that was last worked on. */
  drafts: Draft[];
  run: RunView | null;
  /** Of the course. */
  archived: boolean;
}

/** All that an assignment's page begins with, for one check of access. */
export async function openWorkspace(actor: Actor, id: string): Promise<OpenWorkspace> {
  const { assignment: row, role, archived } = await requireAssignment(actor, id, "member");
  const [assignment, drafts, run] = await Promise.all([
    withWorkOf(actor, row, role),
    draftsOf(actor, row),
    findOwnRun(actor, id),
  ]);
  return { assignment, drafts, run, archived };
}
