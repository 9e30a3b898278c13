import { z } from "zod";
import { count } from "../../grader/formats.ts";
import type { Actor } from "../access/actor.ts";
import { requireAssignment } from "../access/assignments.ts";
import { audited, type Review } from "../audit/audited.ts";
import { parseInput } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { totalPoints } from "../scores/scores.ts";
import { lockAssignment } from "../storage/row-locks.ts";
import { publishSuite } from "./add-version.ts";
import { isSameContent, refuseFlaws } from "./content.ts";
import { revisionField } from "./drafts.ts";
import { inspectDraft } from "./inspect-confined.ts";
import { loadDraftAt, type StoredDraft } from "./stored-draft.ts";

/** Makes the draft the next version. It grades what is submitted from now on, and regrades nothing. */
export async function publishDraft(
  actor: Actor,
  id: string,
  input: unknown,
  review?: Review,
): Promise<{ version: number }> {
  const { assignment } = await requireAssignment(actor, id, "staff");
  const { revision } = parseInput(z.strictObject({ revision: revisionField }), input);
  // Inspected afresh, as the grader may have changed since the draft was saved.
  const { flaws } = await inspectDraft(actor.id, id, requireChanged(await loadDraftAt(id, revision)));
  refuseFlaws("The draft was not published, because it could grade nothing.", flaws);

  return audited(
    actor,
    assignment.courseId,
    async (transaction, record) => {
      await lockAssignment(transaction, id);
      const draft = requireChanged(await loadDraftAt(id, revision, transaction));
      const version = await publishSuite(transaction, id, draft, actor.id);
      const { tests } = draft.suite;
      const maxScore = totalPoints(tests.map(({ points }) => points));
      record({
        action: "suite.publish",
        summary: `Published version ${version} of the suite of ${assignment.title}: ${count(tests.length, "test")}, ${count(maxScore, "point")}.`,
        details: { assignmentId: id, version, maxScore },
      });
      return { version };
    },
    review,
  );
}

function requireChanged(draft: StoredDraft): StoredDraft {
  if (!draft.published || !isSameContent(draft, draft.published)) return draft;
  throw new Refusal(
    "conflict",
    `There is nothing to publish: the draft is the same as version ${draft.published.version}.`,
  );
}
