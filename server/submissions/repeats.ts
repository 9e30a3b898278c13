// A request that is sent again, as after an answer that got lost, makes no second submission.
import { Refusal } from "../refusal.ts";
import type { Transaction } from "../storage/database.ts";

/** Without a key: how many milliseconds apart the same source is still the same request. */
const REPEAT_WINDOW = 5000;

export interface SubmitRequest {
  assignmentId: string;
  userId: string;
  source: string;
  receivedAt: Date;
  idempotencyKey: string | undefined;
}

export function checkIdempotencyKey(key: string | undefined): void {
  if (key === undefined || /^[ -~]{1,255}$/.test(key)) return;
  throw new Refusal("invalid", "The header Idempotency-Key must have 1 to 255 printable ASCII characters.");
}

/** The id of the submission that this request has made already, if any. */
export async function findRepeated(transaction: Transaction, request: SubmitRequest): Promise<string | null> {
  const { assignmentId, userId, idempotencyKey } = request;
  const earlier = await transaction.submission.findFirst({
    where: { assignmentId, userId, idempotencyKey },
    orderBy: [{ receivedAt: "desc" }, { id: "desc" }],
    select: { id: true, source: true, receivedAt: true },
  });
  if (!earlier) return null;
  const isSame = earlier.source === request.source;
  if (idempotencyKey === undefined) {
    const apart = Math.abs(request.receivedAt.getTime() - earlier.receivedAt.getTime());
    return isSame && apart <= REPEAT_WINDOW ? earlier.id : null;
  }
  if (isSame) return earlier.id;
  throw new Refusal("conflict", "This Idempotency-Key was used for another source. Send a new key with a new source.");
}
