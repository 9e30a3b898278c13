import { repeated, type Turn } from "../runtime/scenario.ts";
import { UNFINISHED, type Specification } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Operation } from "./reach.ts";
import type { Trial } from "./trial.ts";
import type { Fixed } from "./workload.ts";

/** At most this many operations put something into the object before a duel. */
export const MAX_OPENING = 3;
const ROUNDS = 6;
const REHEARSALS = 3;
/** For rivals that only take values out, the object is first filled with up to this many. */
const MAX_STOCK = 110;
/** The steps of a rival's operation after which it is tried what stopping there would do. */
const MAX_STOPS = 16;

/** One call, the victim, is slow. Its rivals make whole calls between the victim's steps, round and round a cycle. */
export class Duel {
  readonly victim: number;
  readonly rivals: number[];
  /** Empty if the operations that were drawn cannot be repeated. */
  readonly cycle: Turn[];
  readonly roundLength: number;
  /** Whether the rivals' calls wait for each other, as at an exchanger. */
  private readonly comeInPairs: boolean;
  readonly onlyRemoves: boolean;
  /** How many the rivals have begun. */
  turns = 0;

  constructor(readonly trial: Trial) {
    const { workload, cold } = trial;
    const { prng, reach, threads } = workload;
    this.victim = workload.pick(threads);
    this.rivals = threads.filter((thread) => thread !== this.victim);
    const chosen =
      prng.below(3) === 0 ? [workload.pick(reach.operations)] : reach.operations.filter(() => prng.below(5) > 0);
    if (prng.below(3) === 0) chosen.push(...chosen.splice(prng.below(chosen.length), 1));
    // Several rounds, so that values differ from one to the next. Some cycles go two deep: in, in, out, out.
    const depth = prng.below(4) === 0 ? 2 : 1;
    const round = chosen.flatMap((operation) => repeated([operation], depth));
    this.roundLength = round.length;
    const k = workload.pick(workload.keys);
    const [first, stride] = [prng.below(2), prng.below(2)];
    const cycle = repeated(round, ROUNDS / depth).flatMap((operation, index): Turn[] => {
      const able = this.rivals.filter((thread) => reach.operationsOf(thread).includes(operation));
      const thread = able[(first + index * stride) % able.length];
      return able.length > 0 ? [{ thread, calls: workload.draw(operation, thread, { k }) }] : [];
    });
    this.onlyRemoves = chosen.every(({ removes }) => removes);
    const rehearsal = rehearse(cold.specification, cycle);
    this.comeInPairs = rehearsal === "waits" && cycle.some(({ thread }) => thread !== cycle[0].thread);
    this.cycle = rehearsal === "repeats" || this.comeInPairs ? cycle : [];
  }

  /** Puts a little into the object, starts the rivals at some point of their cycle, and gives the victim its operation. */
  open(): void {
    const { run, workload } = this.trial;
    const { prng, reach, threads } = workload;
    const [first] = reach.operations;
    const filler = threads.find((thread) => reach.operationsOf(thread).includes(first));
    if (filler !== undefined && !this.comeInPairs) {
      const turn = { thread: filler, calls: workload.draw(first, filler) };
      const wanted = this.onlyRemoves && prng.below(2) === 0 ? MAX_STOCK : prng.below(MAX_OPENING + 1);
      for (let left = roomFor(this.trial.cold.specification, turn, wanted); left > 0; left--) {
        run.give(filler, wanted === MAX_STOCK ? turn.calls : workload.draw(first, filler));
        run.runAlone(filler);
      }
    }
    for (let left = prng.below(MAX_OPENING); left > 0; left--) this.rivalCall();
    // A call that gives up mostly says "no", which may be wrong only with its key present.
    const k = workload.pick(workload.keys);
    if (first.hasKey && filler !== undefined && prng.below(2) === 0) this.perform(filler, first, { k });
    run.give(this.victim, workload.draw(workload.pick(reach.operationsOf(this.victim)), this.victim, { k }));
  }

  /** Runs the thread for as long as its calls return. */
  perform(thread: number, operation: Operation, fixed?: Fixed): void {
    const { run, workload } = this.trial;
    run.give(thread, workload.draw(operation, thread, fixed));
    run.runAlone(thread);
  }

  /** False if the rivals get nowhere, as when the victim holds a lock. */
  rivalCall(): boolean {
    const { run } = this.trial;
    const { cycle } = this;
    if (run.isOver) return false;
    const latest = cycle.at((this.turns % cycle.length) - 1)!.thread;
    const next = cycle[this.turns % cycle.length];
    const thread = !this.comeInPairs && run.canMove(latest) ? latest : next.thread;
    const isFree = !run.canMove(thread);
    if (isFree) {
      run.give(thread, next.calls);
      this.turns++;
    }
    const returns = (actor: number): boolean => run.burst(actor) === "returned";
    if (this.comeInPairs) return [thread, latest, thread].filter(returns).length > 0 || isFree;
    return returns(thread) || (run.mustGoOnAlone(1 << thread) !== 0 && run.settle(1 << thread));
  }

  /**
   * Takes the rivals through one more round step by step, and stops them for good at any point from which the victim
   * could not finish. After many lost races it may have stopped helping, and wait for them instead.
   */
  stopRivals(): void {
    const { run } = this.trial;
    const { victim, cycle } = this;
    for (let left = this.roundLength; left > 0 && run.mustGoOnAlone(1 << victim); left--) {
      const { thread, calls } = cycle[this.turns++ % cycle.length];
      if (run.isOver || run.canMove(thread)) return;
      run.give(thread, calls);
      for (let steps = 0; steps < MAX_STOPS && run.canMove(thread); steps++) {
        run.advance(thread);
        if (!run.isOver && !run.wouldReturn(victim)) return void run.settle(1 << victim);
      }
    }
  }

  /** For a victim that waits. */
  release(): void {
    const { run } = this.trial;
    if (!this.rivalCall()) run.settle(run.machine.actors());
  }
}

/** What the specification does if the turns are repeated. A state that grows would make a long history slow to judge. */
export function rehearse(specification: Specification, turns: Turn[]): "repeats" | "grows" | Obstacle {
  const sizes: number[] = [];
  for (let state = specification.initial; sizes.length < REHEARSALS;) {
    for (const turn of turns) {
      const after = stateAfter(specification, state, turn);
      if (typeof after !== "number") return after;
      state = after;
    }
    sizes.push(specification.sizeOf(state));
  }
  return sizes.at(-1)! <= sizes.at(-2)! ? "repeats" : "grows";
}

/** About how often in a row the specification lets the turn be made, up to the number wanted. */
function roomFor(specification: Specification, turn: Turn, wanted: number): number {
  let most = 0;
  for (let state = specification.initial; most < wanted; most++) {
    const after = stateAfter(specification, state, turn);
    if (typeof after !== "number") break;
    state = after;
  }
  let room = wanted;
  while (room > most) room -= 1 + (room >> 5);
  return room;
}

type Obstacle = "waits" | "refuses";

function stateAfter(specification: Specification, state: number, { thread, calls }: Turn): number | Obstacle {
  try {
    for (const call of calls) {
      const [outcome] = specification.advance(state, thread, specification.callId(call));
      if (outcome.result === UNFINISHED) return "waits";
      state = outcome.state;
    }
    return state;
  } catch (error) {
    if (error instanceof UsageError) return "refuses";
    throw error;
  }
}
