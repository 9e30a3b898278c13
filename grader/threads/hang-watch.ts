import { MAX_WAIT_STEPS } from "../program/limits.ts";
import { Abandoned } from "../runtime/fault.ts";
import type { Adversary } from "./adversary.ts";
import {
  CROWDED,
  FINISHED,
  GIVEN_UP,
  HUNG,
  LAP_MARKS,
  LAPS,
  LONG_HANGS,
  OUTCOME,
  RUNNING,
  SEATED,
  STALLED,
  STARTED,
  TIMED,
  VERSION,
} from "./protocol.ts";
import type { Waiter } from "./waiter.ts";

const STEPS_PER_LAP = 1024;
/** Laps without a return after which a round is given up, and after which it is a hang. */
const SUSPICIOUS_LAPS = 10;
const ENDLESS_LAPS = Math.ceil(MAX_WAIT_STEPS / STEPS_PER_LAP);
const STEPS_PER_YIELD = 32;

/**
 * Judges a hang by steps, never by seconds. A lap ends when every thread that is awake has taken its share of steps,
 * so a thread that the operating system keeps off the core holds the count back, however long the others spin.
 */
export class HangWatch {
  stepsInCall = 0;

  constructor(
    private readonly control: Int32Array,
    private readonly thread: number,
    private readonly threads: number,
    private readonly waiter: Waiter,
    private readonly adversary: Adversary,
    private readonly maxLongHangs: number,
  ) {}

  onStep(): void {
    this.stopIfEnded();
    const steps = ++this.stepsInCall;
    if (steps % STEPS_PER_YIELD !== 0) return;
    if (steps < STEPS_PER_LAP || steps % (4 * STEPS_PER_LAP) === 0) this.waiter.yieldCore();
    if (steps % STEPS_PER_LAP === 0) this.markLap();
  }

  onReturn(): void {
    this.stepsInCall = 0;
    if (Atomics.load(this.control, LAPS) !== 0) Atomics.store(this.control, LAPS, 0);
  }

  /** For a thread that is asleep. */
  stopIfAllSleep(): void {
    const { control } = this;
    const version = Atomics.load(control, VERSION);
    if (this.areAllAsleep()) {
      const outcome = this.lacksWorkers() ? CROWDED : Atomics.load(control, TIMED) === 0 ? HUNG : RUNNING;
      // A time-out may have woken a thread between those readings.
      if (outcome !== RUNNING && Atomics.load(control, VERSION) === version) this.endRound(outcome);
    }
    this.stopIfEnded();
  }

  areAllAsleep(): boolean {
    // Read before the sleepers are: a thread that finishes after this read may have woken one of them.
    const finished = Atomics.load(this.control, FINISHED);
    return (finished | this.adversary.sleepers()) === (1 << this.threads) - 1;
  }

  /** Whether one of a program's threads is still waiting for a worker. */
  lacksWorkers(): boolean {
    return Atomics.load(this.control, SEATED) < Atomics.load(this.control, STARTED);
  }

  stopIfEnded(): void {
    if (Atomics.load(this.control, OUTCOME) !== RUNNING) throw new Abandoned();
  }

  /** False when the round had ended already. */
  endRound(outcome: number): boolean {
    const isFirst = Atomics.compareExchange(this.control, OUTCOME, RUNNING, outcome) === RUNNING;
    Atomics.store(this.control, STALLED, 0);
    Atomics.add(this.control, VERSION, 1);
    for (const word of [STALLED, VERSION]) this.waiter.wake(word);
    return isFirst;
  }

  private markLap(): void {
    const { control } = this;
    const marks = Atomics.or(control, LAP_MARKS, 1 << this.thread) | (1 << this.thread);
    if ((marks | Atomics.load(control, FINISHED) | this.adversary.sleepers()) !== (1 << this.threads) - 1) return;
    if (Atomics.compareExchange(control, LAP_MARKS, marks, 0) !== marks) return;
    const laps = Atomics.add(control, LAPS, 1) + 1;
    // The threads may be spinning for one that has no worker yet, or for a time-out.
    if (laps >= SUSPICIOUS_LAPS && this.lacksWorkers()) this.endRound(CROWDED);
    if (laps >= SUSPICIOUS_LAPS && Atomics.load(control, TIMED) !== 0) this.endRound(GIVEN_UP);
    if (laps === SUSPICIOUS_LAPS && Atomics.add(control, LONG_HANGS, 1) >= this.maxLongHangs) this.endRound(GIVEN_UP);
    if (laps === ENDLESS_LAPS) this.endRound(HUNG);
  }
}
