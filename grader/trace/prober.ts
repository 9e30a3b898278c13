import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import type { Thaw } from "../machine/frozen-memory.ts";
import type { Machine } from "../machine/machine.ts";
import { threadOf, type Move } from "../machine/move.ts";
import type { CallObserver, OrderedAccess } from "../machine/observer.ts";
import { NONE, SHAPE } from "../program/program.ts";
import { referenceTo, SHARED, UNDEFINED, type Word } from "../runtime/words.ts";

/** What a move would do. */
export interface Trial {
  /** Where it takes its step. */
  site: number;
  /** Set when the thread is asleep, and so cannot make the move. */
  parked: { site: number; reason: string; holder: number | null; resource: Word; mayWake: boolean; on?: string } | null;
  options: number;
  /** Its two options are that the clock jumps, and that it stands still. */
  readsClock: boolean;
  /** What `randomInt` gives in it. */
  drawn?: Word;
  /** Under C11: its access of a shared atomic, whose options are the writes that it can meet. */
  access?: OrderedAccess;
  thaw: Thaw | null;
}

const ignore = (): undefined => undefined;
const DEAF: CallObserver = {
  calling: ignore,
  returning: ignore,
  unwinding: ignore,
  indexing: ignore,
  comparing: ignore,
  usingThis: ignore,
  usedVolatile: ignore,
  entered: ignore,
  assigned: ignore,
};

/** The fields of a Java program's `Thread` that its every wait uses. */
const THREAD_FIELDS = ["isInterrupted", "waiting"];

/** Such as the interrupt flags, which each wait looks at too. */
function isBookkeeping(runtime: ControlledRuntime, address: number, slot: Word): boolean {
  const { shapes, names, java, entries } = runtime.program;
  const shape = runtime.shapeOf(referenceTo(address));
  const { kind, fields } = shapes[shape];
  const name = names[fields[slot >> 1]];
  // A Java class's monitor has no type.
  if (kind === "class") return !java || name.type !== undefined;
  if (!entries) return false;
  return shape === SHAPE.threadSlots || (name?.isUnseen === true && THREAD_FIELDS.includes(name.text));
}

/** For a program's thread that has yet to take a step, and so has not been heard making the call in which it sleeps. */
export interface Newcomers {
  has(thread: number): boolean;
  observer: Partial<CallObserver>;
  describeCallAt(site: number): string | undefined;
}

/** What saving a thread's frames counts for, against one word of the heap. */
const WORK_PER_THREAD = 100;

/** Tries a move and takes it back. Each object stays at its address, which is its identity in a trace. */
export class Prober {
  /** Words copied and local work done so far. */
  work = 0;

  constructor(
    private readonly machine: Machine,
    private readonly newcomers?: Newcomers,
  ) {}

  attempt(move: Move): Trial {
    const { machine } = this;
    const { runtime } = machine;
    const { observer, top } = runtime;
    const undo = machine.checkpoint();
    let accessSite = NONE;
    let drawn: Word | undefined;
    let access: OrderedAccess | undefined;
    // The last word that a primitive reads before it sleeps is its own.
    let resource = UNDEFINED;
    const reached = (): void => {
      if (accessSite === NONE) accessSite = runtime.site;
    };
    const newcomer = this.newcomers?.has(threadOf(move)) ? this.newcomers : undefined;
    runtime.observer = {
      ...DEAF,
      ...newcomer?.observer,
      stepped: reached,
      accessed: reached,
      synchronised: (address, slot) => {
        if (address < top && !isBookkeeping(runtime, address, slot)) resource = referenceTo(address);
      },
      ordered: (heard) => {
        if (!heard.isInPrimitive && runtime.words[heard.address] & SHARED) access ??= heard;
      },
      chose: (_, value) => {
        reached();
        drawn = value;
      },
    };
    const { outcome, site, sleepsFor, holder, mayWake, choices, gap, thaw, work } = machine.move(move);
    const on = outcome === "asleep" ? newcomer?.describeCallAt(site) : undefined;
    runtime.observer = observer;
    undo();
    this.work += top + work + WORK_PER_THREAD * (machine.program?.started ?? 0);
    return {
      site: accessSite === NONE ? site : accessSite,
      parked:
        outcome === "asleep"
          ? { site, reason: sleepsFor!, holder: holder < 0 ? null : holder, resource, mayWake, on }
          : null,
      options: choices,
      readsClock: gap === "clock-readings",
      drawn,
      access,
      thaw,
    };
  }
}
