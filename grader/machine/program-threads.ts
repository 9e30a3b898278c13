import type { ThreadHost } from "./controlled-runtime.ts";
import type { Machine } from "./machine.ts";
import { bufferOf, isFlush, moveOf, OVERDUE, threadOf, type Move } from "./move.ts";
import type { Step } from "./step.ts";

// A thread's position among its calls, of which it has one. So a saved state says which threads are alive.
const [ALIVE, ENDED, UNBORN] = [0, 1, 2];
/** A time-out is overdue only if the wait outlasts this many rounds of the others. So no shortened run ends one early. */
const OVERDUE_ROUNDS = 32;

/** Starts and ends the threads of a program. Each has its place in the machine from the start, and keeps it. */
export class ProgramThreads implements ThreadHost {
  isTimeUp = false;

  constructor(private readonly machine: Machine) {
    const { runtime, threads, scenario } = machine;
    for (const state of threads.slice(1)) state.position = UNBORN;
    runtime.launchMain(scenario.threads[0][0].args, threads[0]);
    runtime.host = this;
  }

  nextThread(): number {
    return this.machine.threads.findIndex(({ position }) => position === UNBORN);
  }

  get started(): number {
    const next = this.nextThread();
    return next < 0 ? this.machine.threads.length : next;
  }

  /** Takes back the starts of this thread and all later ones. */
  forgetFrom(first: number): void {
    for (const state of this.machine.threads.slice(first, this.started)) [state.position, state.size] = [UNBORN, 0];
  }

  /** The actors that have something left to do. Some may be asleep. */
  actors(): Move[] {
    const { threads, runtime } = this.machine;
    const actors: Move[] = [];
    for (let thread = 0; thread < threads.length && threads[thread].position !== UNBORN; thread++) {
      if (threads[thread].position === ALIVE) actors.push(moveOf(thread));
      if (runtime.model.canFlush(thread)) actors.push(bufferOf(thread));
    }
    return actors;
  }

  move(move: Move, fuel: number): Step {
    const step = this.advance(move, fuel);
    if (!waitsForTime(step)) return step;
    const { thread, timeLimit } = step;
    this.isTimeUp = this.lookAhead(() =>
      move & OVERDUE ? this.outlastsOthers(thread, fuel) : this.isNextToWake(thread, timeLimit, fuel),
    );
    const again = this.advance(move, fuel);
    this.isTimeUp = false;
    return again;
  }

  private advance(move: Move, fuel: number): Step {
    const { machine } = this;
    const { runtime, threads, codec } = machine;
    const thread = threadOf(move);
    const step = machine.advance(thread, move, null, fuel);
    if (step.outcome !== "moved") return step;
    if (step.returned) {
      threads[thread].position = ENDED;
      runtime.retire(thread);
    }
    if (step.spawned >= 0) {
      threads[step.spawned].position = ALIVE;
      runtime.launchThread(threads[step.spawned]);
      codec.dirtyThreads = -1;
    }
    if (step.endsProgram) this.endAll(step);
    return step;
  }

  private endAll(step: Step): void {
    for (const state of this.machine.threads) if (state.position === ALIVE) [state.position, state.size] = [ENDED, 0];
    this.machine.codec.dirtyThreads = -1;
    step.returned = true;
  }

  /** The machine is left as it was, and no observer sees the steps. */
  private lookAhead(test: () => boolean): boolean {
    const { runtime } = this.machine;
    const { observer } = runtime;
    const undo = this.machine.checkpoint();
    runtime.observer = null;
    const result = test();
    runtime.observer = observer;
    undo();
    return result;
  }

  /** Whether all the others are asleep, and none of them with a shorter time-out. */
  private isNextToWake(thread: number, timeLimit: number, fuel: number): boolean {
    return this.actors().every((actor) => {
      if (actor === moveOf(thread)) return true;
      if (isFlush(actor)) return false;
      const step = this.machine.advance(threadOf(actor), actor, null, fuel);
      return step.outcome === "asleep" && !(waitsForTime(step) && step.timeLimit < timeLimit);
    });
  }

  private outlastsOthers(thread: number, fuel: number): boolean {
    const own = moveOf(thread);
    const goesOn = (actor: Move): boolean => {
      if (actor === own || !this.machine.hasWork(actor)) return true;
      const { outcome, returned } = this.machine.move(actor, fuel);
      return outcome === "asleep" || (outcome === "moved" && !returned);
    };
    for (let round = 0; round < OVERDUE_ROUNDS; round++) if (!this.actors().every(goesOn)) return false;
    return waitsForTime(this.advance(own, fuel));
  }
}

/** Such a thread is asleep only for now: it times out if the others go on for long enough. */
export function waitsForTime({ outcome, gap }: Step): boolean {
  return gap === "long-time-outs" && outcome === "asleep";
}
