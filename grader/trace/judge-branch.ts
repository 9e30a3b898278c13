import { SPURIOUS, type Move } from "../machine/move.ts";
import { firstImpasse, isLinearizable } from "../specification/history.ts";
import { EMPTY_HISTORY, Monitor, UNEXPLAINED } from "../specification/monitor.ts";
import { replay } from "../strategies/replay.ts";
import type { Violation, Witness } from "../strategies/types.ts";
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
}

/**
 * What is wrong with a run that a student has steered, by the test's property. Whatever that is, a fault counts,
 * and so do a wrong result and a deadlock once nothing can move. The witness may be shorter than the run.
 */
export function judgeBranch(branch: Branch, original: Witness): Witness | undefined {
  const { narrator, moves, choices } = branch;
  const { question, machine, fault, history } = narrator;
  const whole = (violation: Violation): Witness => ({ violation, leadIn: moves, loop: null });
  const isSafety = question.property.name === "safety";
  const isStill = choices.every(({ move }) => move & SPURIOUS);
  if (fault) return whole({ kind: "fault", thread: machine.thread, fault });
  if (question.property.name === "race-freedom" && narrator.races.race) {
    const { step } = narrator.accesses.get(narrator.races.race[1])!;
    return { ...whole({ kind: "race" }), leadIn: moves.slice(0, narrator.steps.indexOf(step) + 1) };
  }
  const broken = question.property.judge ? undefined : brokenProgress(branch, original);
  if (broken) return broken;
  if ((isSafety || isStill) && isLinearizable(question.specification, history) === false) {
    const step = narrator.stepAtEvent[firstImpasse(question.specification, history).cannotFollow.end];
    const length = isSafety ? narrator.steps.indexOf(step) + 1 : moves.length;
    return { ...whole({ kind: "not-linearizable" }), leadIn: moves.slice(0, length) };
  }
  return isStill && couldReturn(narrator) ? { ...whole({ kind: "stuck" }), loop: [] } : undefined;
}

/** Asks the search's own judge about the run, and about the loops that it has just closed. */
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
    if (length === moves.length || witness.violation.kind === "overtaking") return witness;
  }
  return undefined;
}

/** Whether the specification would let some pending call return. */
function couldReturn({ question: { specification }, machine, history }: Narrator): boolean {
  const pending = machine.pending();
  if (pending === 0 || !specification.canWait) return pending !== 0;
  const monitor = new Monitor(specification);
  let state = EMPTY_HISTORY;
  for (const { thread, isReturn, id } of history) {
    state = isReturn ? monitor.afterReturn(state, thread, id) : monitor.afterCall(state, thread, id);
    if (state === UNEXPLAINED) return false;
  }
  return (pending & monitor.mayReturn(state)) !== 0 && !monitor.mayAllWait(state);
}
