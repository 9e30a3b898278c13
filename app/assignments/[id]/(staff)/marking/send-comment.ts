import { batchesOf } from "../../../../../server/support/batches.ts";
import { randomKey } from "../../../../_lib/random-key.ts";
import type { Desk, Draft } from "./desk.ts";

/** The most that one request takes. */
const MAX_PLACES = 2000;

/**
 * An earlier comment that was picked and left as it is stays one comment, so that one edit mends it everywhere. But a
 * comment has only one place in a submission, so one that is `taken` there is copied.
 */
export function sendComment(desk: Desk, draft: Draft, submissionIds: string[], taken: string[] = []): void {
  const { subject, text, isPrivate, lines, from } = draft;
  const isReused = from?.text === text && from.isPrivate === isPrivate && !taken.includes(from.id);
  const id = isReused ? from.id : randomKey().replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  for (const [index, batch] of batchesOf(submissionIds, MAX_PLACES).entries()) {
    const places = batch.map((submissionId) => ({ submissionId, ...lines }));
    const request =
      isReused || index > 0
        ? { path: `/comments/${id}/places`, body: { places } }
        : { path: `/assignments/${desk.assignmentId}/comments`, body: { id, text, isPrivate, places } };
    desk.outbox.add({ subject, kind: "comment", target: id, text, lines, method: "POST", ...request });
  }
}
