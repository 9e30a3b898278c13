import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import type { RunView } from "../grading/views.ts";
import { ownAnswersOf, type OwnAnswers } from "../marks/answers.ts";
import { hasFeedback } from "../marks/feedback.ts";
import { findOwnRun } from "../runs/own-runs.ts";
import type { Draft } from "../workspace/draft-revisions.ts";
import { draftsOf } from "../workspace/solution-drafts.ts";
import { withWorkOf, type OpenAssignment } from "./open-assignment.ts";

export interface OpenWorkspace {
  assignment: OpenAssignment;
  /** One for each language, beginning with the one that was last worked on. */
  drafts: Draft[];
  run: RunView | null;
  written: OwnAnswers;
  /** There are marks or comments that the actor may read. */
  showsFeedback: boolean;
  /** Of the course. */
  archived: boolean;
}

/** All that an assignment's page begins with, for one check of access. */
export async function openWorkspace(actor: Actor, id: string): Promise<OpenWorkspace> {
  const access = await requireAssignment(actor, id, "member");
  const { assignment: row, role, archived } = access;
  const [assignment, drafts, run, written, showsFeedback] = await Promise.all([
    withWorkOf(actor, row, role),
    draftsOf(actor, row),
    findOwnRun(actor, id),
    ownAnswersOf(actor, access),
    hasFeedback(actor, access),
  ]);
  return { assignment, drafts, run, written, showsFeedback, archived };
}
