import { SPURIOUS, type Move } from "../machine/move.ts";
import { faultIn, witnessOfRun, type Violation, type Witness } from "../search/finding.ts";
import type { Judge } from "../search/property.ts";
import { replay } from "../search/replay.ts";
import { isLinearizable } from "../specification/history.ts";
import { couldGoOn } from "../specification/pending.ts";
import type { Narrator } from "./narrator.ts";
import type { Choice } from "./types.ts";

/** How many of the earliest, and of the latest, visits to the last state are tried as the start of a loop. */
const LOOP_STARTS = 3;

export interface Branch {
  narrator: Narrator;
  moves: Move[];
  choices: Choice[];
  /** The numbers of moves after which the state was what it is now. Null once the search's steps no longer apply. */
  visits: number[] | null;
  /** The property's judge, if it has one. It has followed the run. */
  judge: Judge | undefined;
}

/**
 * What is wrong with a run that a student has steered, by the test's property. Whatever that is, a fault counts,
 * and so do a wrong result and a deadlock once nothing can move. The witness may be shorter than the run.
 */
export function judgeBranch(branch: Branch, original: Witness): Witness | undefined {
  const { narrator, moves, choices, judge } = branch;
  const { question, latest, history } = narrator;
  const whole = (violation: Violation): Witness => ({ violation, leadIn: moves, loop: null });
  if (latest.fault) return whole(faultIn(latest));
  const broken = judge ? witnessOfRun(judge, moves) : brokenProgress(branch, original);
  if (broken) return broken;
  const isStill = choices.every(({ move }) => move & SPURIOUS);
  if (!isStill) return undefined;
  if (narrator.machine.program)
    return narrator.machine.actorList().length > 0 ? { ...whole({ kind: "stuck" }), loop: [] } : undefined;
  if (isLinearizable(question.specification, history) === false) return whole({ kind: "not-linearizable" });
  return couldGoOn(question.specification, history, null) ? { ...whole({ kind: "stuck" }), loop: [] } : undefined;
}

/** Replays the run, and the loops that it has just closed, as a search would. */
function brokenProgress({ narrator: { question }, moves, visits }: Branch, original: Witness): Witness | undefined {
  if (!visits) return undefined;
  const isOriginal = moves.join() === [...original.leadIn, ...(original.loop ?? [])].join();
  // Showing that a growing loop never ends takes long, and has been done.
  if (isOriginal && original.grows) return original;
  const starts = new Set([
    ...(isOriginal ? [original.leadIn.length] : []),
    moves.length,
    ...visits.slice(-LOOP_STARTS).reverse(),
    ...visits.slice(0, LOOP_STARTS),
  ]);
  for (const start of starts) {
    const witness = replay(question, moves.slice(0, start), moves.slice(start), { exactOnly: true });
    if (!witness) continue;
    const length = witness.leadIn.length + (witness.loop?.length ?? 0);
    if (length === moves.length || ["overtaking", "out-of-turn"].includes(witness.violation.kind)) return witness;
  }
  return undefined;
}
