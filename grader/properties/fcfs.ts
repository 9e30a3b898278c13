import type { StateCodec } from "../machine/codec.ts";
import type { Machine } from "../machine/machine.ts";
import { actorsIn, withChoice } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { EMPTY_HISTORY, Monitor, UNEXPLAINED } from "../specification/monitor.ts";
import { ENDLESS_STEPS } from "../strategies/repeat-loop.ts";
import type { Property, Question, Violation, Watcher } from "../strategies/types.ts";
import { followMove } from "./progress.ts";

/** Once a thread has had to wait, no thread that calls later enters first. */
export const fcfs: Property = {
  name: "fcfs",
  isLiveness: true,
  forbidsHangs: false,
  watch: (question, machine, codec) => new QueueWatcher(question, machine, codec),
};

interface Line {
  history: number;
  /** The threads that have had to wait in their present call. */
  waiting: number;
  /** By thread: those that were already waiting when it made its present call. */
  ahead: number[];
}

/** A thread that is left alone for this many states without repeating one is run on, with no states saved. */
const MAX_SOLO_STATES = 64;

class QueueWatcher implements Watcher {
  private readonly monitor: Monitor;
  private readonly lines: Line[] = [];
  private readonly ids = new Map<string, number>();
  /** Places in the code from which a thread has been seen to wait endlessly while its numbers grew. */
  private readonly growingWaits = new Set<number>();

  constructor(
    private readonly question: Question,
    private readonly machine: Machine,
    private readonly codec: StateCodec,
  ) {
    this.monitor = new Monitor(question.specification);
    this.intern({ history: EMPTY_HISTORY, waiting: 0, ahead: machine.states.map(() => 0) });
  }

  private intern(line: Line): number {
    const key = `${line.history} ${line.waiting} ${line.ahead.join()}`;
    const id = this.ids.get(key) ?? this.lines.push(line) - 1;
    this.ids.set(key, id);
    return id;
  }

  private enters(method: string): boolean {
    return this.question.methods?.includes(method) ?? true;
  }

  beforeMoves(annotation: number, restore: () => void): number {
    const line = this.lines[annotation];
    const undecided = actorsIn(this.machine.pending() & ~line.waiting).filter((thread) =>
      this.enters(this.machine.callOf(thread).method),
    );
    let { waiting } = line;
    for (const thread of undecided) {
      restore();
      if (this.hasToWait(thread)) waiting |= 1 << thread;
    }
    return waiting === line.waiting ? annotation : this.intern({ ...line, waiting });
  }

  afterMove(annotation: number): number | Violation | null {
    const { machine, monitor } = this;
    if (!machine.started && !machine.returned) return annotation;
    const { thread } = machine;
    const line = this.lines[annotation];
    const history = followMove(monitor, this.question, machine, line.history);
    if (history === UNEXPLAINED) return null;
    const ahead = machine.started
      ? line.ahead.with(thread, this.enters(machine.call!.method) ? line.waiting : 0)
      : line.ahead;
    if (!machine.returned) return this.intern({ ...line, history, ahead });

    // Overtaken is one who could have entered instead, and now cannot. That leaves out a take() that makes room for a
    // put(), and two readers, whose order of return says nothing about who entered first.
    const overtaken =
      ahead[thread] && ahead[thread] & monitor.mayPrecede(line.history, thread) & ~monitor.mayReturn(history);
    if (overtaken !== 0) return { kind: "overtaking", thread: actorsIn(overtaken)[0] };
    const others = ~(1 << thread);
    return this.intern({
      history,
      waiting: line.waiting & others,
      ahead: ahead.map((mask, other) => (other === thread ? 0 : mask & others)),
    });
  }

  /** Whether, left alone, the thread would neither return nor change shared memory, whatever `randomInt` gives. */
  private hasToWait(thread: number): boolean {
    const { machine, codec } = this;
    if (machine.buffers[thread]?.length > 0) return false;
    const place = machine.placeOf(thread);
    const states = [codec.snapshot()];
    const seen = new Set<string>();
    try {
      for (const state of states) {
        if (states.length > MAX_SOLO_STATES) return this.waitsEndlessly(thread, place);
        let choice = 0;
        do {
          codec.restore(state);
          if (!machine.move(withChoice(thread, choice))) break;
          if (machine.returned || machine.changedShared) return false;
          const next = codec.snapshot();
          if (seen.size < seen.add(next.join()).size) states.push(next);
        } while (++choice < machine.choices);
      }
      return true;
    } catch (error) {
      if (error instanceof Fault || error instanceof Abandoned) return false;
      throw error;
    }
  }

  private waitsEndlessly(thread: number, place: number): boolean {
    const { machine, codec } = this;
    if (this.growingWaits.has(place) && this.question.assumptions.mayGuessWaits) return true;
    for (let step = 1; step <= ENDLESS_STEPS && machine.move(withChoice(thread, step & 31)); step++) {
      if (machine.returned || machine.changedShared) return false;
      if (step % 4096 === 0) codec.collectGarbage();
    }
    this.growingWaits.add(place);
    return true;
  }
}
