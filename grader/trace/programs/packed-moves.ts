// A program's run can have hundreds of thousands of moves, which as a list would be most of a report.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Move } from "../../machine/move.ts";
import { UsageError } from "../../support/usage-error.ts";
import type { ReplayRecord } from "../types.ts";

const MAX_LISTED_MOVES = 2000;
const MAX_MOVES = 2_000_000;
const MAX_PACKED_CHARACTERS = 150_000;
const MAX_CHARACTERS_PER_MOVE = 8;

type LeadIn = Pick<ReplayRecord, "leadIn" | "packedLeadIn">;

/** Null if the moves are too many to store in any form. */
export function packLeadIn(moves: Move[]): LeadIn | null {
  if (moves.length <= MAX_LISTED_MOVES) return { leadIn: moves };
  if (moves.length > MAX_MOVES) return null;
  const packedLeadIn = deflateRawSync(moves.join()).toString("base64");
  return packedLeadIn.length > MAX_PACKED_CHARACTERS ? null : { leadIn: [], packedLeadIn };
}

export function unpackLeadIn({ leadIn, packedLeadIn }: LeadIn): Move[] {
  if (packedLeadIn === undefined) return leadIn;
  const damaged = new UsageError("The schedule cannot be read: its packedLeadIn is damaged.");
  let text: string;
  try {
    const maxOutputLength = MAX_MOVES * MAX_CHARACTERS_PER_MOVE;
    text = inflateRawSync(Buffer.from(packedLeadIn, "base64"), { maxOutputLength }).toString();
  } catch {
    throw damaged;
  }
  const moves = text.split(",");
  if (!moves.every((move) => /^\d{1,6}$/.test(move))) throw damaged;
  return moves.map(Number);
}
