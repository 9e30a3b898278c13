import type { Turn } from "../runtime/scenario.ts";
import { UNFINISHED, type Specification } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Trial } from "./trial.ts";

/** The victim and its rival each make fewer operations than this before the duel. */
export const MAX_OPENING = 3;
const REHEARSALS = 6;

/** One call, the victim, is slow. Another thread, its rival, makes whole calls between the victim's steps, without end. */
export class Duel {
  readonly victim: number;
  readonly rival: number;
  /** What the rival repeats. Empty if the operations that were drawn cannot be repeated. */
  private readonly cycle: Turn[];
  /** A third thread makes every other turn, where calls come in pairs, as at an exchanger. */
  private readonly partner: number | undefined;
  private turns = 0;

  constructor(readonly trial: Trial) {
    const { workload, cold } = trial;
    const { prng, reach, threads } = workload;
    this.victim = workload.pick(threads);
    const others = threads.filter((thread) => thread !== this.victim);
    const rival = (this.rival = workload.pick(others));
    const chosen = reach.operationsOf(rival).filter(() => prng.below(4) > 0);
    const k = workload.pick(workload.keys);
    // Two rounds, so that the same value is not written twice in a row. Some cycles go two deep: in, in, out, out.
    const both = prng.below(3) === 0 ? chosen.flatMap((operation) => [operation, operation]) : [...chosen, ...chosen];
    const cycleOf = (...team: number[]): Turn[] =>
      both.map((operation, index) => {
        const thread = team[index % team.length];
        return { thread, calls: workload.draw(operation, thread, { k }) };
      });
    const alone = cycleOf(rival);
    const rehearsal = rehearse(cold.specification, alone);
    const mayPair = (thread: number): boolean =>
      thread !== rival && chosen.every((operation) => reach.operationsOf(thread).includes(operation));
    this.partner = rehearsal === "waits" ? others.find(mayPair) : undefined;
    this.cycle = this.partner !== undefined ? cycleOf(rival, this.partner) : rehearsal === "repeats" ? alone : [];
  }

  get isPossible(): boolean {
    return this.cycle.length > 0;
  }

  /** Puts a little into the object, starts the rival at some point of its cycle, and gives the victim its operation. */
  open(): void {
    const { run, workload } = this.trial;
    const { victim } = this;
    const { prng, reach } = workload;
    const [first] = reach.operationsOf(victim);
    for (let left = prng.below(MAX_OPENING); left > 0 && this.partner === undefined; left--) {
      run.give(victim, workload.draw(first, victim));
      while (run.burst(victim) === "returned");
    }
    for (let left = prng.below(MAX_OPENING); left > 0; left--) this.rivalCall();
    run.give(victim, workload.drawAny(victim));
  }

  /** False if the rival gets nowhere, as when the victim holds a lock. */
  rivalCall(): boolean {
    const { run } = this.trial;
    const { rival, partner, cycle } = this;
    const { thread, calls } = cycle[this.turns % cycle.length];
    if (run.isOver) return false;
    const isFree = !run.canMove(thread);
    if (isFree) {
      run.give(thread, calls);
      this.turns++;
    }
    const returns = (actor: number): boolean => run.burst(actor) === "returned";
    if (partner !== undefined) return [thread, rival + partner - thread, thread].filter(returns).length > 0 || isFree;
    return returns(rival) || (run.search.question.property.isNonBlocking === true && run.settle(1 << rival));
  }

  /** For a victim that waits. */
  release(): void {
    const { run } = this.trial;
    if (!this.rivalCall()) run.settle(run.machine.actors());
  }
}

/** What the specification does if the turns are repeated. A state that grows would make a long history slow to judge. */
function rehearse(specification: Specification, turns: Turn[]): "repeats" | "waits" | "grows" | "refuses" {
  const sizes: number[] = [];
  let state = specification.initial;
  try {
    while (sizes.length < REHEARSALS) {
      for (const { thread, calls } of turns) {
        for (const call of calls) {
          const [outcome] = specification.advance(state, thread, specification.callId(call));
          if (outcome.result === UNFINISHED) return "waits";
          state = outcome.state;
        }
      }
      sizes.push(specification.sizeOf(state));
    }
  } catch (error) {
    if (error instanceof UsageError) return "refuses";
    throw error;
  }
  return sizes.at(-1)! <= sizes[REHEARSALS / 2] ? "repeats" : "grows";
}
