import { MAX_LOCAL_WORK, MAX_LONG_WORK } from "../program/limits.ts";
import { Abandoned, Uncaught } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import { matches, Runtime } from "../runtime/runtime.ts";
import type { Call, Value } from "../runtime/value.ts";
import { FALSE, HOLE, referenceTo, SHARED, TRUE, UNDEFINED, type Word } from "../runtime/words.ts";
import { Adversary, type Moment } from "./adversary.ts";
import { HangWatch } from "./hang-watch.ts";
import {
  ASLEEP,
  ASLEEP_AT,
  EVENT_COUNT,
  EVENTS,
  LATCH_COUNT,
  LATCHES,
  MAX_EVENTS,
  REGION_WORDS,
  VERSION,
  type Batch,
} from "./protocol.ts";
import { Waiter } from "./waiter.ts";

const SPURIOUS_ODDS = 16;
const LATCH_SPINS = 200;
const SLEEP_TIMEOUT_MS = 5;
/** In the units of local work. */
const STEP_WORK = 5;
const ORDINARY_WORK = 100;

/**
 * One real thread's view of the shared heap. Fields and atomics are single `Atomics` operations. Arrays, records and
 * the blocking primitives span several words, and take a short latch.
 */
export class ThreadRuntime extends Runtime {
  readonly words: Int32Array;
  readonly threads: number;
  readonly workers: number;
  /** In a scenario it is the thread's id too. */
  readonly worker: number;
  readonly waiter: Waiter;
  readonly adversary: Adversary;
  readonly hangWatch: HangWatch;
  work = 0;
  protected readonly control: Int32Array;
  private top = 0;
  /** What the constructor left, if it would leave the same in every round. */
  private built?: { words: Int32Array; fuel: number };
  protected constructing = false;
  protected callIsRecorded = false;
  /** `step` has announced an atomic access, and the access itself will say which kind. */
  private stepIsDue = false;
  private storedSinceEnter = false;
  private versionAtEnter = 0;
  private mayWakeSpuriously = false;

  constructor(
    image: Image,
    protected readonly batch: Batch,
  ) {
    super(image, false);
    this.words = new Int32Array(batch.heap);
    this.control = new Int32Array(batch.control);
    this.threads = batch.scenario.threads.length;
    this.workers = batch.workers;
    this.thread = this.worker = batch.worker;
    this.waiter = new Waiter(this.control, this.workers);
    this.adversary = new Adversary(this.control, this.worker, this.workers, this.waiter, batch.seed);
    this.hangWatch = new HangWatch(
      this.control,
      this.worker,
      this.workers,
      this.waiter,
      this.adversary,
      batch.longHangs,
    );
  }

  beginRound(round: number): void {
    this.top = this.worker * REGION_WORDS;
    this.stepIsDue = false;
    this.hangWatch.stepsInCall = 0;
    this.adversary.beginRound(round);
    // Only one thread may, so that a round has at most one spurious wake-up.
    this.mayWakeSpuriously = round % this.workers === this.worker;
  }

  /** Thread 0 does this, while the others wait. */
  buildHeap(args: Value[]): void {
    if (this.built) {
      this.words.set(this.built.words, this.reserve(this.built.words.length));
      this.fuel = this.built.fuel;
      return;
    }
    const [draws, values] = [this.adversary.draws, this.pool.size];
    this.words.set(this.image.initialHeap, this.reserve(this.image.initialHeap.length));
    this.constructing = true;
    this.construct(args);
    this.constructing = false;
    for (const root of this.roots()) this.publish(root);
    // Each round draws its own random numbers, and starts with an empty pool.
    if (this.adversary.draws === draws && this.pool.size === values)
      this.built = { words: this.words.slice(0, this.top), fuel: this.fuel };
  }

  /** This worker's part of a round. */
  runPart(): void {
    for (const call of this.batch.scenario.threads[this.thread]) this.run(call);
  }

  private run(call: Call): void {
    this.callIsRecorded = false;
    this.refuel();
    const result = this.resultOf(call);
    if (!this.callIsRecorded) this.pace("start");
    this.record(1, result);
    this.hangWatch.onReturn();
  }

  private resultOf(call: Call): Word {
    try {
      return this.readResult(call, this.begin(call));
    } catch (error) {
      if (error instanceof Uncaught && this.batch.callsMayThrow) return HOLE;
      throw error;
    }
  }

  protected refuel(): void {
    this.work += MAX_LOCAL_WORK - this.fuel + STEP_WORK;
    this.fuel = MAX_LOCAL_WORK;
    // A hang is certain only after millions of steps, which slow ones would take hours to reach.
    if (this.work > MAX_LONG_WORK + ORDINARY_WORK * this.hangWatch.stepsInCall) throw new Abandoned();
  }

  private record(isReturn: 0 | 1, result: Word): void {
    const event = Atomics.add(this.control, EVENT_COUNT, 1);
    if (event >= MAX_EVENTS) throw new Abandoned();
    this.control[EVENTS + 2 * event] = 2 * this.thread + isReturn;
    this.control[EVENTS + 2 * event + 1] = result;
  }

  /** Comes before every shared access. A call is recorded just before its first, which keeps its interval tight. */
  protected pace(moment: Moment): void {
    if (this.constructing) return;
    this.refuel();
    this.hangWatch.onStep();
    this.adversary.beforeStep(this.callIsRecorded ? moment : "start", this.hangWatch.stepsInCall);
    if (!this.callIsRecorded) this.record(0, UNDEFINED);
    this.callIsRecorded = true;
  }

  private paceIfDue(moment: Moment): void {
    if (this.stepIsDue) this.pace(moment);
    this.stepIsDue = false;
  }

  protected reserve(size: number): number {
    this.fuel -= size;
    this.top += size;
    if (this.top > (this.worker + 1) * REGION_WORDS) throw new Abandoned();
    return this.top - size;
  }

  private latch(address: number): void {
    // No other thread runs yet, and an initialiser that is given up must leave no latch taken.
    if (this.constructing) return;
    for (let tries = 1; Atomics.compareExchange(this.control, LATCHES + (address % LATCH_COUNT), 0, 1) !== 0; tries++) {
      if (tries % LATCH_SPINS !== 0) continue;
      this.hangWatch.stopIfEnded();
      this.waiter.yieldCore();
    }
  }

  private unlatch(address: number): void {
    Atomics.store(this.control, LATCHES + (address % LATCH_COUNT), 0);
  }

  private latched<Result>(address: number, moment: Moment, access: () => Result): Result {
    this.pace(moment);
    this.latch(address);
    const result = access();
    this.unlatch(address);
    return result;
  }

  protected loadField(address: number, member: number): Word {
    this.pace("read");
    return Atomics.load(this.words, address + (this.members[member] >> 3));
  }

  protected storeField(address: number, member: number, value: Word): Word {
    this.pace("write");
    this.publish(value);
    Atomics.store(this.words, address + (this.members[member] >> 3), value);
    return UNDEFINED;
  }

  protected loadEntry(address: number, key: Word): Word {
    return this.latched(address, "read", () => this.peek(address, key));
  }

  protected storeEntry(address: number, key: Word, value: Word): Word {
    this.publish(value);
    this.latched(address, "write", () => this.poke(address, key, value));
    return UNDEFINED;
  }

  protected loadContents(address: number): Word[] {
    return this.latched(address, "read", () => this.contentsOf(referenceTo(address)));
  }

  step(object: Word): Word {
    this.stepIsDue = (this.words[object >> 2] & SHARED) !== 0;
    return UNDEFINED;
  }

  load(object: Word, slot: Word): Word {
    this.paceIfDue("read");
    return Atomics.load(this.words, (object >> 2) + 1 + (slot >> 1));
  }

  private prepareWrite(object: Word, value: Word): void {
    this.paceIfDue("write");
    this.storedSinceEnter = true;
    if (this.words[object >> 2] & SHARED) this.publish(value);
  }

  exchange(object: Word, slot: Word, value: Word): Word {
    this.prepareWrite(object, value);
    return Atomics.exchange(this.words, (object >> 2) + 1 + (slot >> 1), value);
  }

  compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word {
    this.prepareWrite(object, value);
    // 0 and -0 are different words and equal values, so a second try may be needed.
    for (let guess = expected; ;) {
      const found = Atomics.compareExchange(this.words, (object >> 2) + 1 + (slot >> 1), guess, value);
      if (found === guess) return TRUE;
      if (!matches(found, expected)) return FALSE;
      guess = found;
    }
  }

  enter(object: Word): Word {
    this.pace("block");
    this.latch(object >> 2);
    this.storedSinceEnter = false;
    this.versionAtEnter = Atomics.load(this.control, VERSION);
    return UNDEFINED;
  }

  leave(object: Word): Word {
    this.announceChanges();
    this.unlatch(object >> 2);
    return UNDEFINED;
  }

  private announceChanges(): void {
    if (this.storedSinceEnter) this.wakeSleepers();
  }

  protected wakeSleepers(): void {
    Atomics.add(this.control, VERSION, 1);
    if (Atomics.load(this.control, ASLEEP) !== 0) this.waiter.wake(VERSION);
  }

  park(object: Word): Word {
    if (this.constructing) throw new Abandoned();
    this.announceChanges();
    // Any change since the thread entered ends the sleep: also one under another latch, as an interrupt is.
    const version = (this.versionAtEnter + Number(this.storedSinceEnter)) | 0;
    this.unlatch(object >> 2);
    this.sleepThrough(version);
    return UNDEFINED;
  }

  protected sleepThrough(version: number): void {
    const { control, worker } = this;
    Atomics.store(control, ASLEEP_AT + worker, version);
    Atomics.or(control, ASLEEP, 1 << worker);
    do {
      this.adversary.handOver();
      this.hangWatch.stopIfAllSleep();
      this.doze(version);
    } while (Atomics.load(control, VERSION) === version);
    Atomics.and(control, ASLEEP, ~(1 << worker));
  }

  protected doze(version: number, timeoutMs: number = SLEEP_TIMEOUT_MS): void {
    this.waiter.awaitChange(VERSION, version, timeoutMs);
  }

  pick(count: Word): Word {
    return this.adversary.random(count >> 1) << 1;
  }

  wakesSpuriously(): Word {
    if (!this.mayWakeSpuriously || this.adversary.random(SPURIOUS_ODDS) !== 0) return FALSE;
    this.mayWakeSpuriously = false;
    return TRUE;
  }

  timeOut(): Word {
    return UNDEFINED;
  }

  clockJumps(): Word {
    this.pace("read");
    return this.adversary.random(2) === 0 ? TRUE : FALSE;
  }

  swapUnordered(object: Word, slot: Word, expected: Word, value: Word): Word {
    this.publish(value);
    return Atomics.compareExchange(this.words, (object >> 2) + 1 + (slot >> 1), expected, value);
  }

  randomInt(bound: Word): Word {
    this.pace("read");
    return this.encode(this.adversary.random(this.boundOf(bound)));
  }

  /** Every access here is sequentially consistent already. */
  fence(): Word {
    return UNDEFINED;
  }

  pause(): Word {
    return UNDEFINED;
  }

  standAside(): Word {
    return UNDEFINED;
  }

  hasStoodAside(): Word {
    return TRUE;
  }

  /** Output is shown from the controlled run that reproduces a failure. */
  log(): Word {
    return UNDEFINED;
  }
}
