import { SPURIOUS, type Move } from "../machine/move.ts";
import { faultIn, witnessOfRun, type Violation, type Witness } from "../search/finding.ts";
import { causalMonitorFor, historyAfter } from "../search/follow-history.ts";
import type { Judge } from "../search/property.ts";
import { hasOrderings } from "../search/question.ts";
import { replay } from "../search/replay.ts";
import { isLinearizable } from "../specification/history.ts";
import { EMPTY_HISTORY } from "../specification/monitor.ts";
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
  const { question, latest } = narrator;
  const whole = (violation: Violation): Witness => ({ violation, leadIn: moves, loop: null });
  if (latest.fault) return whole(faultIn(latest));
  const broken = judge ? witnessOfRun(judge, moves) : brokenProgress(branch, original);
  if (broken) return broken;
  const isStill = choices.every(({ move }) => move & SPURIOUS);
  if (!isStill) return undefined;
  if (narrator.machine.program)
    return narrator.machine.actorList().length > 0 ? { ...whole({ kind: "stuck" }), loop: [] } : undefined;
  const kind = hasOrderings(question) ? judgeCausally(narrator) : judgeInRealTime(narrator);
  return kind && { ...whole({ kind }), loop: kind === "stuck" ? [] : null };
}

/** What is wrong with a history after which nothing can move. */
type Ending = "not-linearizable" | "stuck" | undefined;

function judgeInRealTime({ question: { specification }, history }: Narrator): Ending {
  if (isLinearizable(specification, history) === false) return "not-linearizable";
  return couldGoOn(specification, history, null) ? "stuck" : undefined;
}

/** The machine follows the order of calls only where the property or the specification needs it. */
function judgeCausally({ question, taken, history }: Narrator): Ending {
  if (!history.some(({ unseen }) => unseen))
    return couldGoOn(question.specification, history, null) ? "stuck" : undefined;
  const monitor = causalMonitorFor(question);
  let state = EMPTY_HISTORY;
  for (const step of taken) {
    const after = historyAfter(monitor, state, step);
    if (typeof after !== "number") return after === "unsafe-run" ? "not-linearizable" : undefined;
    state = after;
  }
  return monitor.shouldReturn(state) === 0 ? undefined : "stuck";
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
