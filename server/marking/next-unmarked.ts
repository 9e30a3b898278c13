import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { parseInput } from "../input.ts";
import { database, takeAdvisoryLock } from "../storage/database.ts";
import { loadPile, parseQuery } from "./pile.ts";
import { findColleagues, markPresent } from "./presence.ts";

export interface NextUnmarked {
  /** Null if there is none to take. */
  key: string | null;
  /** How many unmarked entries colleagues have open. */
  withColleagues: number;
}

const afterSchema = z.object({ after: z.string().optional() });

/** The first unmarked entry after the key `after`, going round, that no colleague has open. It is then the actor's. */
export async function takeNextUnmarked(actor: Actor, assignmentId: string, input: unknown): Promise<NextUnmarked> {
  const { entries } = await loadPile(actor, assignmentId, parseQuery(input));
  const { after } = parseInput(afterSchema, input);
  const at = entries.findIndex(({ key }) => key === after);
  const others = [...entries.slice(at + 1), ...entries.slice(0, Math.max(at, 0))];
  const unmarked = others.filter(({ state }) => state === "unmarked");
  return database().$transaction(async (transaction) => {
    // Two who ask at the same moment must get different work.
    await takeAdvisoryLock(transaction, `next unmarked ${assignmentId}`);
    const taken = await findColleagues(actor, assignmentId, transaction);
    const free = unmarked.filter(({ submissionId }) => !taken.has(submissionId));
    if (free.length > 0) await markPresent(actor, free[0].submissionId, transaction);
    return { key: free[0]?.key ?? null, withColleagues: unmarked.length - free.length };
  });
}
