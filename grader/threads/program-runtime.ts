import { MAX_LOCAL_WORK, MAX_PROGRAM_THREADS, MAX_THREADS } from "../program/limits.ts";
import { NONE } from "../program/program.ts";
import { Abandoned } from "../runtime/fault.ts";
import type { Value } from "../runtime/value.ts";
import { FALSE, TRUE, UNDEFINED, type Word } from "../runtime/words.ts";
import {
  ARGUMENTS,
  COMPLETE,
  CROWDED,
  END_OF_ARGUMENTS,
  ENDED,
  MOST_ALIVE,
  SEATED,
  STARTED,
  TIME_LIMITS,
  TIMED,
  VERSION,
} from "./protocol.ts";
import { ThreadRuntime } from "./thread-runtime.ts";

const TIMED_DOZE_MS = 0.1;

/**
 * A worker that runs one of a program's threads after another. Between them it sleeps as a thread does, so the watch for
 * hangs need not tell the two apart. Once there are all the workers that there can be, a thread that finds none free
 * begins late, which any scheduler may make it do.
 */
export class ProgramRuntime extends ThreadRuntime {
  override declaredThreads = this.batch.scenario.program!.threadCount;
  protected override callIsRecorded = true;
  /** The thread is about to sleep with a long time-out, or does. */
  private isTimed = false;
  private isTimeUp = false;

  override buildHeap(args: Value[]): void {
    const { control } = this;
    control.fill(0, ARGUMENTS, END_OF_ARGUMENTS);
    control[STARTED] = control[SEATED] = control[MOST_ALIVE] = 1;
    super.buildHeap(args);
  }

  override runPart(): void {
    const { control } = this;
    const { main, thread: entry } = this.program.entries!;
    this.isTimed = this.isTimeUp = false;
    if (this.worker === 0) this.runThread(0, main, this.toWord(this.batch.scenario.threads[0][0].args));
    for (;;) {
      const version = Atomics.load(control, VERSION);
      this.hangWatch.stopIfEnded();
      const next = Atomics.load(control, SEATED);
      const argument = next < this.threads ? Atomics.load(control, ARGUMENTS + next) : 0;
      if (argument === 0) this.sleepThrough(version);
      else if (Atomics.compareExchange(control, SEATED, next, next + 1) === next) this.runThread(next, entry, argument);
    }
  }

  private runThread(thread: number, entry: number, argument: Word): void {
    const { control } = this;
    this.thread = thread;
    this.site = NONE;
    this.fuel = MAX_LOCAL_WORK;
    try {
      this.unlessThrown(this.code.functions[entry](this, 0, UNDEFINED, UNDEFINED, argument));
    } catch (error) {
      throw this.asFault(error);
    }
    this.refuel();
    this.hangWatch.onReturn();
    if (Atomics.add(control, ENDED, 1) + 1 === Atomics.load(control, STARTED)) this.hangWatch.endRound(COMPLETE);
  }

  beginThread(): Word {
    this.pace("start");
    return UNDEFINED;
  }

  override startThread(argument: Word): Word {
    const { control } = this;
    if (this.constructing) throw new Abandoned();
    this.pace("write");
    this.publish(argument);
    const thread = Atomics.add(control, STARTED, 1);
    const alive = thread + 1 - Atomics.load(control, ENDED);
    this.noteAlive(alive);
    if (thread >= MAX_PROGRAM_THREADS) throw new Abandoned();
    if (thread >= this.threads || Math.min(alive, MAX_THREADS) > this.workers) this.endRound(CROWDED);
    Atomics.store(control, ARGUMENTS + thread, argument);
    this.wakeSleepers();
    return thread << 1;
  }

  private noteAlive(alive: number): void {
    for (let most; (most = Atomics.load(this.control, MOST_ALIVE)) < alive;)
      Atomics.compareExchange(this.control, MOST_ALIVE, most, alive);
  }

  endProgram(): Word {
    this.pace("write");
    return this.endRound(COMPLETE);
  }

  private endRound(outcome: number): never {
    this.hangWatch.endRound(outcome);
    throw new Abandoned();
  }

  timeIsUp(seconds: Word): Word {
    Atomics.store(this.control, TIME_LIMITS + this.worker, seconds >> 1);
    this.isTimed = !this.isTimeUp;
    return this.isTimeUp ? TRUE : FALSE;
  }

  override leave(object: Word): Word {
    this.isTimed = this.isTimeUp = false;
    return super.leave(object);
  }

  protected override sleepThrough(version: number): void {
    this.isTimeUp = false;
    if (!this.isTimed) return super.sleepThrough(version);
    Atomics.or(this.control, TIMED, 1 << this.worker);
    super.sleepThrough(version);
    Atomics.and(this.control, TIMED, ~(1 << this.worker));
    this.isTimed = false;
  }

  /** Once all sleep, the shortest long time-out ends. Equals draw lots, or the last to fall asleep would always be the one. */
  protected override doze(version: number): void {
    if (!this.isTimed) return super.doze(version);
    const { control, hangWatch } = this;
    const isDue = this.adversary.random(2) === 0 && hangWatch.areAllAsleep() && !hangWatch.lacksWorkers();
    this.isTimeUp =
      isDue && this.hasShortestTimeOut() && Atomics.compareExchange(control, VERSION, version, version + 1) === version;
    if (this.isTimeUp) this.waiter.wake(VERSION);
    else super.doze(version, TIMED_DOZE_MS);
  }

  private hasShortestTimeOut(): boolean {
    const limitOf = (worker: number): number => Atomics.load(this.control, TIME_LIMITS + worker);
    const timed = Atomics.load(this.control, TIMED);
    for (let other = 0; other < this.workers; other++)
      if (timed & (1 << other) && limitOf(other) < limitOf(this.worker)) return false;
    return true;
  }
}
