import { parentPort } from "node:worker_threads";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { Image } from "../runtime/image.ts";
import { formatValue } from "../runtime/value.ts";
import { HOLE, isInteger, TRUE } from "../runtime/words.ts";
import { WordTable } from "../support/word-table.ts";
import {
  COMPLETE,
  EVENT_COUNT,
  EVENTS,
  FAULTED,
  FINISHED,
  GIVEN_UP,
  HUNG,
  INSTANCE,
  JOINED,
  LATCHES,
  LONG_HANGS,
  MAX_EVENTS,
  MOST_ALIVE,
  NO_MORE_ROUNDS,
  OUT_OF_STEPS,
  OUTCOME,
  ROUND,
  RUNNING,
  STARTED,
  VERSION,
  WORDS_OF_A_ROUND,
  WORK,
  type Batch,
  type BatchReport,
  type Round,
} from "./protocol.ts";
import { ProgramRuntime } from "./program-runtime.ts";
import { SharedPool } from "./shared-pool.ts";
import { ThreadRuntime } from "./thread-runtime.ts";

/** A batch ends early with this many, which bounds its report and gets them judged soon. */
const MAX_DISTINCT_ROUNDS = 2000;

/** One thread's part in a batch of rounds. Thread 0 also sets each round up and reads its history. */
class Participant {
  private readonly runtime: ThreadRuntime;
  private readonly control: Int32Array;
  private readonly poolLog: Int32Array;
  private readonly seenAsWords = new WordTable();
  private readonly seenAsText = new Set<string>();
  private readonly report: BatchReport = { rounds: 0, overlapped: 0, work: 0, longHangs: 0, distinct: [] };

  constructor(
    private readonly image: Image,
    private readonly batch: Batch,
  ) {
    this.runtime = new (batch.scenario.program ? ProgramRuntime : ThreadRuntime)(image, batch);
    this.control = new Int32Array(batch.control);
    this.poolLog = new Int32Array(batch.pool);
  }

  follow(): BatchReport {
    const { control, runtime } = this;
    for (let round = 0; ;) {
      while (Atomics.load(control, ROUND) === round) runtime.waiter.awaitChange(ROUND, round, Infinity);
      round = Atomics.load(control, ROUND);
      if (round === NO_MORE_ROUNDS) return this.report;
      this.beginRound(round);
      runtime.instance = control[INSTANCE];
      Atomics.store(control, JOINED, round);
      runtime.waiter.wake(JOINED);
      this.runCalls();
    }
  }

  lead(): BatchReport {
    const { control, runtime, batch, report } = this;
    for (let goesOn = true; goesOn && report.rounds < batch.rounds && report.work < batch.maxWork;) {
      this.forgetRound();
      this.beginRound(report.rounds + 1);
      if (!this.attempt(() => runtime.buildHeap(batch.scenario.args))) break;
      control[INSTANCE] = runtime.instance;
      this.announce(++report.rounds);
      this.shareHeadStart(report.rounds);
      this.runCalls();
      for (let finished; (finished = Atomics.load(control, FINISHED)) !== (1 << batch.workers) - 1;) {
        runtime.waiter.awaitChange(FINISHED, finished, Infinity);
      }

      report.work += control[WORK];
      goesOn = batch.scenario.program ? this.noteProgramRound() : this.noteScenarioRound();
    }
    this.announce(NO_MORE_ROUNDS);
    return report;
  }

  /** Thread 0 knows of a round first, and so would always be some steps ahead. In half of them it lets another begin. */
  private shareHeadStart(round: number): void {
    const { waiter, workers } = this.runtime;
    // In pairs, as the turn for a spurious wake-up alternates.
    if (round % 4 >= 2 && workers > 1 && waiter.maySpin) waiter.awaitChange(JOINED, round - 1, Infinity);
  }

  private forgetRound(): void {
    const { control, report } = this;
    // A needless write would take the word's cache line away from the other cores.
    for (const word of WORDS_OF_A_ROUND) if (control[word] !== 0) control[word] = 0;
    // A program's round that was long and then ended must not count against the next.
    if (control[LONG_HANGS] !== report.longHangs) control[LONG_HANGS] = report.longHangs;
    control.fill(0, LATCHES, EVENTS);
    SharedPool.clear(this.poolLog);
  }

  /** Both say whether the batch goes on. */
  private noteScenarioRound(): boolean {
    const { control, report } = this;
    if (this.isNewRound()) report.distinct.push(this.readRound());
    if (this.hadOverlap()) report.overlapped++;
    report.longHangs = control[LONG_HANGS];
    if (report.distinct.length === MAX_DISTINCT_ROUNDS) return false;
    return control[OUTCOME] !== FAULTED && !(control[OUTCOME] === HUNG && report.longHangs > 0);
  }

  private noteProgramRound(): boolean {
    const { control, report } = this;
    const outcome = control[OUTCOME];
    const started = Math.max(report.program?.started ?? 0, control[STARTED]);
    const alive = Math.max(report.program?.alive ?? 0, control[MOST_ALIVE]);
    report.program = { outcome, started, alive };
    if (![COMPLETE, HUNG, FAULTED].includes(outcome)) report.rounds--;
    else if (control[MOST_ALIVE] > 1) report.overlapped++;
    return outcome === COMPLETE;
  }

  private announce(round: number): void {
    Atomics.store(this.control, ROUND, round);
    this.runtime.waiter.wake(ROUND);
  }

  private beginRound(round: number): void {
    (this.image.pool as SharedPool).beginRound(this.poolLog);
    this.runtime.beginRound(round);
  }

  private attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
      const isFirst = this.runtime.hangWatch.endRound(error instanceof Fault ? FAULTED : GIVEN_UP);
      if (isFirst && error instanceof Fault) Object.assign(this.report, { fault: error, thread: this.runtime.thread });
      else if (isFirst) {
        this.report.outgrew = true;
        // The next round would do the same, so this one uses up the batch's work.
        this.runtime.work = Infinity;
      }
      return false;
    }
  }

  private runCalls(): void {
    const { control, runtime, batch } = this;
    this.attempt(() => runtime.runPart());
    Atomics.add(control, WORK, Math.min(runtime.work, 2 ** 27));
    runtime.work = 0;
    Atomics.or(control, OUT_OF_STEPS, 1 << batch.worker);
    runtime.adversary.handOver();
    // The last thing that a thread does in a round: thread 0 then resets everything.
    Atomics.or(control, FINISHED, 1 << batch.worker);
    runtime.waiter.wake(FINISHED);
    runtime.waiter.wake(VERSION);
  }

  private get eventCount(): number {
    return Math.min(this.control[EVENT_COUNT], MAX_EVENTS);
  }

  private isNewRound(): boolean {
    const { control, seenAsWords, seenAsText } = this;
    const end = EVENTS + 2 * this.eventCount;
    // Integers and the fixed constants have the same word in every round. Other results must be compared as values.
    let isPlain = control[OUTCOME] === RUNNING;
    for (let at = EVENTS + 1; at < end; at += 2) isPlain &&= isInteger(control[at]) || control[at] <= TRUE;
    if (isPlain) return seenAsWords.count === seenAsWords.add(control, EVENTS, end);
    const { outcome, events } = this.readRound();
    const texts = events.map(({ thread, isReturn, result, threw }) =>
      isReturn ? `${thread}=${threw ? "!" : formatValue(result)}` : thread,
    );
    return seenAsText.size < seenAsText.add(`${outcome};${texts.join(";")}`).size;
  }

  /** Whether a call began straight after another did. */
  private hadOverlap(): boolean {
    const { control } = this;
    for (let at = EVENTS + 2; at < EVENTS + 2 * this.eventCount; at += 2)
      if (((control[at - 2] | control[at]) & 1) === 0) return true;
    return false;
  }

  private readRound(): Round {
    const { control } = this;
    const events = Array.from({ length: this.eventCount }, (_, index) => {
      const [kind, result] = [control[EVENTS + 2 * index], control[EVENTS + 2 * index + 1]];
      const threw = result === HOLE;
      return {
        thread: kind >> 1,
        isReturn: (kind & 1) === 1,
        result: threw ? undefined : this.runtime.toValue(result),
        threw,
      };
    });
    return { events, outcome: control[OUTCOME] };
  }
}

let image: Image;

parentPort!.on("message", (batch: Batch) => {
  if (batch.program) image = new Image(batch.program, new SharedPool());
  const participant = new Participant(image, batch);
  parentPort!.postMessage(batch.worker === 0 ? participant.lead() : participant.follow());
});
