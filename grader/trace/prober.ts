import { Thaw } from "../machine/assumptions.ts";
import type { Machine } from "../machine/machine.ts";
import type { Move } from "../machine/move.ts";
import type { CallObserver } from "../machine/observer.ts";
import { NONE } from "../program/program.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { referenceTo, UNDEFINED, type Word } from "../runtime/words.ts";

/** What a move would do. */
export interface Trial {
  /** Where it takes its step. */
  site: number;
  /** Set when the thread is asleep, and so cannot make the move. */
  parked: { site: number; reason: string; holder: number | null; resource: Word; mayWake: boolean } | null;
  options: number;
  /** What `randomInt` gives in it. */
  drawn?: Word;
  thaw?: Thaw;
}

const ignore = (): undefined => undefined;
const DEAF: CallObserver = { calling: ignore, returning: ignore, indexing: ignore, entered: ignore, assigned: ignore };

/** Tries a move and takes it back. Unlike a `StateCodec`, it leaves each object at its address, which is its identity. */
export class Prober {
  /** Words copied and local work done so far. */
  work = 0;

  constructor(private readonly machine: Machine) {}

  attempt(move: Move): Trial {
    const { machine } = this;
    const undo = this.checkpoint();
    const trial: Trial = { site: NONE, parked: null, options: 1 };
    // The last word that a primitive reads before it sleeps is its own.
    let resource = UNDEFINED;
    const reached = (): void => {
      if (trial.site === NONE) trial.site = machine.site;
    };
    machine.observer = {
      ...DEAF,
      stepped: reached,
      accessed: reached,
      synchronised: (address) => (resource = referenceTo(address)),
      chose: (_, value) => {
        reached();
        trial.drawn = value;
      },
    };
    try {
      if (!machine.move(move)) {
        const { site, holder, mayWake } = machine;
        const reason = String(machine.pool.decode(machine.parkedFor));
        trial.parked = { site, reason, holder: holder < 0 ? null : holder, resource, mayWake };
      }
    } catch (error) {
      if (error instanceof Thaw) trial.thaw = error;
      else if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
    }
    reached();
    trial.options = machine.choices;
    undo();
    return trial;
  }

  private checkpoint(): () => void {
    const { machine } = this;
    const { assumptions } = machine.options;
    const [fields, learnt] = [{ ...machine }, { ...assumptions }];
    const words = machine.words.slice(0, machine.top);
    const states = machine.states.map((state) => ({ ...state, frames: state.frames.slice() }));
    const buffers = machine.buffers.map((buffer) => [...buffer]);
    return () => {
      this.work += words.length + machine.work - fields.work;
      Object.assign(machine, fields);
      Object.assign(assumptions, learnt);
      machine.words.set(words);
      states.forEach((state, thread) => Object.assign(machine.states[thread], state));
      buffers.forEach((buffer, thread) => (machine.buffers[thread] = buffer));
    };
  }
}
