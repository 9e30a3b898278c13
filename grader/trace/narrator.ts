import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { EVERY_KEY } from "../machine/footprint.ts";
import { Leaper, type Leap } from "../machine/leap.ts";
import type { Machine } from "../machine/machine.ts";
import { isFlush, LEAP, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import type { CallObserver, ObservedAccess } from "../machine/observer.ts";
import type { Step } from "../machine/step.ts";
import { atPlace, placeIn, type Place } from "../program/place.ts";
import { NONE } from "../program/program.ts";
import { placeOf } from "../program/source.ts";
import { HOLE, LENGTH, SHARED, UNDEFINED, type Word } from "../runtime/words.ts";
import type { Question } from "../search/question.ts";
import { RaceDetector } from "../search/race-detector.ts";
import { startMachine } from "../search/start.ts";
import { eventsOf } from "../specification/events.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { count, shortened } from "../support/phrases.ts";
import { AbaWatch } from "./aba.ts";
import { LocalWatch } from "./locals.ts";
import { Namer } from "./namer.ts";
import { Prober, type Trial } from "./prober.ts";
import { endOf, SiteNotes, type LibraryCall } from "./site-notes.ts";
import type { TraceStep } from "./types.ts";
import { Wording } from "./wording.ts";

const MAX_LOGGED_VALUES = 100;
const MAX_LOGS = 200;

export interface Sleep extends Place {
  on: string;
  reason: string;
  holder: number | null;
  /** Of the mutex, condition, semaphore or atomic. */
  address: number;
}

export interface PlainAccess {
  isWrite: boolean;
  /** The expression or call that makes it, and the same with the part of a collection that it touches. */
  place: string;
  target: string;
  value: Word;
  /** The value in words. */
  text: string;
  site: number;
}

/** Runs moves on traced code, and writes down each step in the student's own words. */
export class Narrator implements CallObserver {
  /** Its states may be saved, but not restored: that would renumber the objects. */
  readonly machine: Machine;
  readonly runtime: ControlledRuntime;
  readonly namer: Namer;
  readonly wording: Wording;
  readonly steps: TraceStep[] = [];
  /** What the machine gave for each of them. */
  readonly taken: Step[] = [];
  /** The steps that change shared memory. */
  readonly changing = new Set<TraceStep>();
  /** The steps that hand the submission a value from shared memory. */
  readonly reading = new Set<TraceStep>();
  readonly history: HistoryEvent[] = [];
  readonly stepAtEvent: TraceStep[] = [];
  readonly races: RaceDetector;
  /** Each step's plain access, if it makes one. */
  readonly accesses = new Map<TraceStep, PlainAccess>();
  /** The steps that stand for many turns of a wait, by index. */
  readonly longWaits = new Map<number, Pick<Leap, "turns" | "steps" | "usesUp">>();
  /** The indices of the steps in which a thread wakes spuriously. */
  readonly spuriousWakeUps = new Set<number>();
  /** By step: where in the code its thread was before it. */
  readonly places: number[] = [];
  readonly aba = new AbaWatch();
  readonly locals: LocalWatch;
  readonly prober: Prober;
  /** The latest step that was narrated, or else the constructor's. If it has a fault, the run is over. */
  latest: Step;
  private readonly sites: SiteNotes;
  /** By thread: the writes in its store buffer. */
  readonly buffered: { text: string; place: Place; target: string; value: Word }[][];
  private step: TraceStep = { thread: 0, line: null, text: "" };
  private stepCall: LibraryCall | undefined;
  /** The step has made an atomic access, which has not been put into words as a volatile one. */
  private justStepped = false;
  private logCount = 0;

  /** Throws the `Fault` of a constructor that fails. */
  constructor(
    readonly question: Question,
    names?: ReadonlyMap<Word, string>,
  ) {
    const { scenario } = question;
    this.machine = startMachine(question, true);
    this.runtime = this.machine.runtime;
    this.latest = this.machine.setup;
    this.namer = new Namer(this.runtime, names);
    this.wording = new Wording(question.image);
    this.sites = new SiteNotes(this.runtime, this.namer);
    this.locals = new LocalWatch(this.machine);
    this.prober = new Prober(this.machine);
    this.races = new RaceDetector(scenario.threads.length);
    this.buffered = scenario.threads.map(() => []);
    this.runtime.observer = this;
  }

  placeOf(site: number): Place {
    return placeOf(this.runtime.program, site);
  }

  /** The move must need no thaw. */
  narrate(move: Move): Step {
    const told: TraceStep = (this.step = { thread: threadOf(move), line: null, text: "", move });
    this.stepCall = undefined;
    this.justStepped = false;
    this.steps.push(told);
    this.places.push(this.machine.codePlaceOf(told.thread));
    const leap = move >= LEAP ? new Leaper(this.machine, false).leap(move) : null;
    const step = (this.latest = leap?.step ?? this.machine.move(move & ~LEAP).copy());
    if (step.thaw) throw new Error(`A traced step changed ${step.thaw.memory}, which was frozen.`);
    this.taken.push(step);
    this.races.follow(step);
    if (step.move & SPURIOUS) this.spuriousWakeUps.add(this.steps.length - 1);
    if (step.changesMemory || isFlush(move)) this.changing.add(told);
    if (leap) {
      this.describeLeap(leap);
      return step;
    }
    if (isFlush(move)) {
      told.flush = true;
      return step;
    }

    if (step.started) told.starts = this.wording.call(step.call!);
    this.describeSleeping(step);
    if (told.line === null) this.moveTo(this.placeOf(step.site));
    const { specification } = this.question;
    for (const event of eventsOf(specification, step)) {
      this.history.push(event);
      this.stepAtEvent.push(told);
      if (event.isReturn)
        told.returns = shortened(this.wording.outcome(specification, specification.callId(step.call!), event.id));
    }
    return step;
  }

  private describeLeap({ step: { thread, site, move, footprint }, turns, steps, usesUp }: Leap): void {
    if (this.step.line === null) this.moveTo(this.placeOf(site));
    const times = count(turns, "time");
    // A loop that keeps moving on to other memory is walking a structure, and not waiting.
    const isWait = footprint.length < turns && footprint.length > 0;
    const action = move & SPURIOUS ? "wakes spuriously" : isWait ? "spins" : "goes round its loop";
    Object.assign(this.step, { text: `thread ${thread} ${action} ${times}${atPlace(this.step)}`, folded: steps });
    delete this.step.move;
    if (isWait) this.longWaits.set(this.steps.length - 1, { turns, steps, usesUp });
  }

  private describeSleeping({ move, sleepsFor, timesOut }: Step): void {
    const { stepCall: call, step } = this;
    if (!call) return;
    const sleeps = sleepsFor !== null;
    if (move & SPURIOUS) step.text += " wakes spuriously";
    else if (timesOut) step.text += " times out";
    else if (sleeps) step.text += " sleeps";
    else if (call.hasSlept) step.text += " wakes";
    call.hasSlept ||= sleeps;
  }

  /** What each thread sleeps on, or null if it can move. */
  sleeps(): (Sleep | null)[] {
    const pending = this.machine.pending();
    return this.machine.threads.map((_, thread) =>
      pending & (1 << thread) ? this.sleepIn(thread, this.prober.attempt(thread)) : null,
    );
  }

  sleepIn(thread: number, { parked }: Trial): Sleep | null {
    if (!parked) return null;
    const { reason, holder, site, resource } = parked;
    return { ...this.libraryCallAt(site, thread), reason, holder, address: resource >> 2 };
  }

  /** The call of the library that a thread is in, or is about to make. */
  libraryCallAt(site: number, thread: number): Place & { on: string } {
    const call = this.sites.callAt(site, thread);
    return {
      on: call ? this.sites.textOf(call) : this.wording.call(this.machine.callOf(thread)),
      ...this.placeOf(site),
    };
  }

  private say(text: string): void {
    this.step.text = shortened(text);
    this.moveTo(this.placeOf(this.runtime.site));
  }

  private moveTo(place: Place): void {
    delete this.step.file;
    Object.assign(this.step, place);
  }

  calling(site: number, callee: Word, args: Word[]): void {
    this.sites.calling(site, callee, args);
  }

  returning(site: number, result: Word): void {
    const call = this.sites.returning(site);
    if (!call || call !== this.stepCall || (result === UNDEFINED && !/\.get\w*$/.test(endOf(call)))) return;
    this.step.text += ` → ${this.namer.name(result)}`;
    this.reading.add(this.step);
  }

  indexing(site: number, key: Word): void {
    this.sites.indexing(site, key);
  }

  usingThis(site: number, depth: number): void {
    this.sites.usingThis(site, this.locals.receiverAt(depth));
  }

  entered(depth: number, functionId: number): void {
    this.locals.entered(depth, functionId);
  }

  assigned(depth: number, local: number, value: Word): void {
    this.locals.assigned(depth, local, value);
  }

  stepped(): void {
    const { site } = this.runtime;
    this.justStepped = true;
    this.stepCall = this.sites.callAt(site);
    this.say(this.stepCall ? this.sites.textOf(this.stepCall) : `${this.sites.textAt(site)}()`);
  }

  usedVolatile(site: number, isWrite: boolean, value: Word): void {
    if (!this.justStepped || this.stepCall) return;
    this.justStepped = false;
    this.say(`${this.sites.textAt(site)} ${isWrite ? "=" : "→"} ${this.namer.name(value)}`);
    if (!isWrite) this.reading.add(this.step);
  }

  chose(bound: Word, value: Word): void {
    const { pool, site } = this.runtime;
    const fraction = Number(pool.decode(value)) / Number(pool.decode(bound));
    if (this.sites.textAt(site) === "Math.random") this.say(`Math.random() → ${fraction}`);
    else this.say(`randomInt(${this.namer.name(bound)}) → ${this.namer.name(value)}`);
  }

  accessed(access: ObservedAccess): void {
    const { model, current, thread } = this.runtime;
    const call = this.sites.callAt(access.site);
    const isResult = access.site === NONE;
    const place = call
      ? this.sites.textOf(call)
      : isResult
        ? `the result of ${this.wording.call(current.call!)}`
        : this.sites.textAt(access.site);
    const value = access.value === HOLE ? "undefined" : this.namer.name(access.value);
    const target = call || isResult ? `${place}: ${this.partOf(access)}` : place;
    const text = `${target} ${access.isWrite ? "=" : "→"} ${value}`;
    const isBuffered = access.isWrite && model.delaysWrites;
    this.say(isBuffered ? `${text} (buffered)` : text);
    if (isBuffered) this.buffered[thread].push({ text, place: placeIn(this.step), target, value: access.value });
    if (!access.isWrite) this.reading.add(this.step);
    this.accesses.set(this.step, {
      isWrite: access.isWrite,
      place,
      target,
      value: access.value,
      text: value,
      site: access.site,
    });
  }

  /** Which part of an array, `Map` or `Set` one of its methods touches. */
  private partOf({ key, name }: ObservedAccess): string {
    if (name !== NONE) return this.runtime.program.names[name].text.replace(/^_/, "");
    return key === LENGTH ? "length" : key === EVERY_KEY ? "keys" : `[${this.namer.name(key)}]`;
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    const { thread, words } = this.runtime;
    if (!(words[address] & SHARED)) return;
    const position = address + 1 + (slot >> 1);
    const isCompareAndSet = this.stepCall !== undefined && endOf(this.stepCall).endsWith("compareAndSet");
    if (isWrite) this.aba.written(thread, position, this.steps.length - 1, words[position], isCompareAndSet);
    else if (!isCompareAndSet) this.aba.read(thread, position, this.steps.length - 1, words[position]);
  }

  flushed(): void {
    const write = this.buffered[this.runtime.thread].shift();
    if (write && this.step.text === "")
      Object.assign(this.step, { text: shortened(`${write.text} reaches memory`), ...write.place });
  }

  logged(values: Word[]): void {
    if (++this.logCount > MAX_LOGS + 1) return;
    const text =
      this.logCount > MAX_LOGS
        ? "(further output is left out)"
        : values
            .slice(0, MAX_LOGGED_VALUES)
            .map((word) => this.namer.print(word))
            .join(" ");
    (this.step.logs ??= []).push(shortened(text));
  }
}
