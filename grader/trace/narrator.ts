import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { Leaper, type Leap } from "../machine/leap.ts";
import type { Machine } from "../machine/machine.ts";
import { isFlush, LEAP, SPURIOUS, type Move } from "../machine/move.ts";
import type { CallObserver, ObservedAccess, Observer } from "../machine/observer.ts";
import type { Step } from "../machine/step.ts";
import type { Place } from "../program/place.ts";
import { placeOf } from "../program/source.ts";
import { referenceTo, SHARED, type Word } from "../runtime/words.ts";
import { hasOrderings, type Question } from "../search/question.ts";
import { RaceDetector } from "../search/race-detector.ts";
import { startMachine } from "../search/start.ts";
import { eventsOf } from "../specification/events.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { shortened } from "../support/phrases.ts";
import { AbaWatch } from "./aba.ts";
import { EventLog } from "./c11/event-log.ts";
import { describeStale } from "./c11/stale-accesses.ts";
import type { ContentReader } from "./contents.ts";
import { JavaContentReader } from "./java/contents.ts";
import { LookAlikeWatch } from "./java/look-alikes.ts";
import { LocalWatch } from "./locals.ts";
import { Namer } from "./namer.ts";
import { Prober, type Newcomers } from "./prober.ts";
import { DriverCallWatch } from "./programs/driver-calls.ts";
import { DriverSource } from "./programs/driver-source.ts";
import { TickWatch } from "./programs/tick-watch.ts";
import { endOf, SiteNotes } from "./site-notes.ts";
import { StepWriter } from "./step-writer.ts";
import type { TraceStep } from "./types.ts";
import { TypeScriptContentReader } from "./typescript-contents.ts";
import { Wording } from "./wording.ts";

/** What stands in `steps` for each that is not told. */
const UNTOLD: TraceStep = Object.freeze({ thread: 0, line: null, text: "" });

export interface NarratorOptions {
  /** What an earlier run of the same moves called each object. */
  names?: ReadonlyMap<Word, string>;
  /** A step whose index it refuses is taken but not written down, which bounds the memory that a long run needs. */
  isTold?(index: number): boolean;
  /** With hundreds of threads, looking for races is most of the work. */
  findsRaces?: boolean;
}

/** Runs moves on traced code, and keeps the record of the run. What it hears goes to its watches, and to a writer for words. */
export class Narrator implements CallObserver {
  /** Its states may be saved, but not restored: that would renumber the objects. */
  readonly machine: Machine;
  readonly runtime: ControlledRuntime;
  readonly namer: Namer;
  readonly reader: ContentReader;
  readonly wording: Wording;
  readonly writer: StepWriter;
  readonly steps: TraceStep[] = [];
  /** What the machine gave for each of them. */
  readonly taken: Step[] = [];
  /** The steps that change shared memory. */
  readonly changing = new Set<TraceStep>();
  /** The last step of each of a program's threads, and the objects that it changed there. */
  readonly endings: { thread: number; step: number; objects: Word[] }[] = [];
  /** These two are null unless a test's driver runs. */
  readonly driver: DriverSource | null;
  readonly driverCalls: DriverCallWatch | null;
  /** Null unless work or span is measured. */
  readonly ticks: TickWatch | null;
  /** Null unless the memory is C11. */
  readonly weak: EventLog | null;
  readonly isTold: (index: number) => boolean;
  /** Some step was not told. */
  hasGaps = false;
  readonly history: HistoryEvent[] = [];
  readonly stepAtEvent: TraceStep[] = [];
  readonly races: RaceDetector;
  /** The steps that stand for many turns of a wait, by index. */
  readonly longWaits = new Map<number, Pick<Leap, "turns" | "steps" | "usesUp">>();
  /** The indices of the steps in which a thread wakes spuriously. */
  readonly spuriousWakeUps = new Set<number>();
  /** By step: where in the code its thread was before it. */
  readonly places: number[] = [];
  /** By the address of each lock that has changed hands: who holds it, and the index of the step since which they have. */
  readonly locksTaken = new Map<number, { holder: number | null; step: number }>();
  readonly aba = new AbaWatch();
  /** Null for TypeScript. */
  readonly lookAlikes: LookAlikeWatch | null;
  readonly locals: LocalWatch;
  readonly prober: Prober;
  /** The latest step that was narrated, or else the constructor's. If it has a fault, the run is over. */
  latest: Step;
  readonly sites: SiteNotes;
  /** By the address of each object in which the step has made an atomic write. */
  private readonly holdersBefore = new Map<number, number | null>();
  private readonly haveMoved = new Set<number>();
  private readonly findsRaces: boolean;

  /** Throws the `Fault` of a constructor that fails. */
  constructor(
    readonly question: Question,
    { names, isTold = () => true, findsRaces = true }: NarratorOptions = {},
  ) {
    this.isTold = isTold;
    this.findsRaces = findsRaces;
    const { scenario } = question;
    this.machine = startMachine(question, true);
    this.runtime = this.machine.runtime;
    this.latest = this.machine.setup;
    this.namer = new Namer(this.runtime, names);
    const { java } = this.namer;
    this.reader = java ? new JavaContentReader(java) : new TypeScriptContentReader(this.runtime);
    this.lookAlikes = java && new LookAlikeWatch(java);
    this.wording = new Wording(question.image);
    this.sites = new SiteNotes(this.runtime, this.namer);
    this.writer = new StepWriter(this.machine, this.namer, this.reader, this.sites, this.wording);
    this.locals = new LocalWatch(this.machine);
    this.driver = DriverSource.of(question);
    this.driverCalls = this.driver && new DriverCallWatch(this.machine, this.driver, this.namer);
    this.ticks = question.property.tickLimit ? new TickWatch(this.machine.setup) : null;
    this.prober = new Prober(this.machine, scenario.program && this.newcomers());
    this.races = new RaceDetector(scenario.program ? 1 : scenario.threads.length);
    this.weak = hasOrderings(question) ? new EventLog(this) : null;
    Object.assign(this, this.weak?.hooks satisfies Observer | undefined);
    this.runtime.observer = this;
  }

  private newcomers(): Newcomers {
    const { sites, locals } = this;
    return {
      has: (thread) => !this.haveMoved.has(thread),
      observer: {
        calling: sites.calling.bind(sites),
        returning: sites.returning.bind(sites),
        indexing: sites.indexing.bind(sites),
        usingThis: this.usingThis.bind(this),
        entered: locals.entered.bind(locals),
        assigned: locals.assigned.bind(locals),
      },
      describeCallAt: (site) => {
        const call = sites.callAt(site);
        return call && sites.textOf(call);
      },
    };
  }

  placeOf(site: number): Place {
    return placeOf(this.runtime.program, site);
  }

  /** The move must need no thaw. */
  narrate(move: Move): Step {
    const index = this.steps.length;
    const isTelling = this.isTold(index);
    const told = this.writer.begin(move, isTelling);
    this.hasGaps ||= !isTelling;
    this.steps.push(isTelling ? told : UNTOLD);
    this.places.push(isTelling ? this.machine.codePlaceOf(told.thread) : 0);
    const leap = move & LEAP ? new Leaper(this.machine, false).leap(move) : null;
    const made = leap?.step ?? this.machine.move(move & ~LEAP);
    const step = (this.latest = leap || !isTelling ? made : made.copy());
    if (step.thaw) throw new Error(`A traced step changed ${step.thaw.memory}, which was frozen.`);
    this.taken.push(step);
    if (this.findsRaces) this.races.follow(step);
    if (this.machine.program && !isFlush(move)) this.followThread(step, told);
    this.ticks?.follow(step);
    if (leap) this.weak?.leapt();
    this.noteHolders();
    if (!isTelling) return step;
    if (step.move & SPURIOUS) this.spuriousWakeUps.add(index);
    if (step.changesMemory || isFlush(move)) this.changing.add(told);
    if (leap) this.tellLeap(leap);
    else if (isFlush(move)) told.flush = true;
    else this.tellStep(step, told);
    return step;
  }

  private tellStep(step: Step, told: TraceStep): void {
    this.writer.finish(step);
    const stale = this.weak?.staleAccesses.get(this.steps.length - 1);
    if (stale) told.stale = describeStale(this, stale);
    const { specification } = this.question;
    for (const event of eventsOf(specification, step)) {
      this.history.push(event);
      this.stepAtEvent.push(told);
      if (event.isReturn)
        told.returns = shortened(this.wording.outcome(specification, specification.callId(step.call!), event.id));
    }
  }

  private tellLeap(leap: Leap): void {
    const { step, turns, steps, usesUp } = leap;
    // A loop that keeps moving on to other memory is walking a structure, and not waiting.
    const isWait = step.footprint.length < turns && step.footprint.length > 0;
    this.writer.finishLeap(leap, isWait);
    if (isWait) this.longWaits.set(this.steps.length - 1, { turns, steps, usesUp });
  }

  private followThread(step: Step, told: TraceStep): void {
    const { thread, spawned, returned, fault } = step;
    const index = this.steps.length - 1;
    this.haveMoved.add(thread);
    this.driverCalls?.afterStep(step, index, this.writer.isTelling ? told : null);
    if (spawned >= 0) told.spawned = spawned;
    if (returned) told.ends = true;
    if (!returned && !fault) return;
    this.endings.push({ thread, step: index, objects: [...this.holdersBefore.keys()].map(referenceTo) });
  }

  private noteHolders(): void {
    for (const [address, before] of this.holdersBefore) {
      const holder = this.reader.holderOf(referenceTo(address));
      if (holder !== before) this.locksTaken.set(address, { holder, step: this.steps.length - 1 });
    }
    this.holdersBefore.clear();
  }

  /** A scenario's threads, or those of a program that have been started. */
  threads(): number[] {
    const { program, threads } = this.machine;
    return Array.from({ length: program?.started ?? threads.length }, (_, thread) => thread);
  }

  /** Whether it is inside a call. In a program: whether it is alive. */
  isPending(thread: number): boolean {
    return this.machine.threads[thread].size > 0;
  }

  calling(site: number, callee: Word, args: Word[]): void {
    this.sites.calling(site, callee, args);
    this.driverCalls?.calling(site, callee, args);
  }

  unwinding(site: number): void {
    this.sites.returning(site);
    this.driverCalls?.leaving(site);
  }

  returning(site: number, result: Word): void {
    const call = this.sites.returning(site);
    this.driverCalls?.leaving(site, result);
    if (call) this.writer.returned(call, result);
  }

  indexing(site: number, key: Word): void {
    this.sites.indexing(site, key);
  }

  comparing(site: number, left: Word, right: Word): void {
    this.lookAlikes?.compared(site, "==", left, right);
  }

  usingThis(site: number, depth: number): void {
    this.sites.usingThis(site, this.locals.receiverAt(depth));
  }

  entered(depth: number, functionId: number): void {
    this.locals.entered(depth, functionId);
    this.driverCalls?.entered(functionId);
  }

  assigned(depth: number, local: number, value: Word): void {
    this.locals.assigned(depth, local, value);
  }

  stepped(): void {
    this.driverCalls?.accessing();
    this.writer.stepped();
  }

  usedVolatile(site: number, isWrite: boolean, value: Word): void {
    this.writer.usedVolatile(site, isWrite, value);
  }

  chose(bound: Word, value: Word): void {
    this.driverCalls?.accessing();
    this.writer.chose(bound, value);
  }

  accessed(access: ObservedAccess): void {
    this.driverCalls?.accessing();
    this.writer.accessed(access);
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    if (isWrite && !this.holdersBefore.has(address))
      this.holdersBefore.set(address, this.reader.holderOf(referenceTo(address)));
    this.writer.synchronised(address, slot, isWrite);
    if (this.runtime.words[address] & SHARED && this.writer.isTelling)
      this.watchAtomic(address + 1 + (slot >> 1), isWrite);
  }

  /** Looks for an ABA, and for a `compareAndSet` that fails on an equal box or string. */
  private watchAtomic(position: number, isWrite: boolean): void {
    const { thread, words, site } = this.runtime;
    const { stepCall } = this.writer;
    const isCompareAndSet = stepCall !== undefined && /compareAnd\w+$/i.test(endOf(stepCall));
    // Of its arguments, the expected value comes last but one, or first where there are marks or stamps too.
    const args = (isCompareAndSet && !isWrite && stepCall.args) || [];
    const expected = args.at(args.length === 4 ? 0 : -2);
    if (expected !== undefined) this.lookAlikes?.compared(site, "compareAndSet", expected, words[position]);
    if (isWrite) this.aba.written(thread, position, this.steps.length - 1, words[position], isCompareAndSet);
    else if (!isCompareAndSet) this.aba.read(thread, position, this.steps.length - 1, words[position]);
  }

  threw(exception: Word): void {
    this.writer.threw(exception);
  }

  /** Ticks that a driver's callback stands for are paid by the line that called it. */
  worked(ticks: number): void {
    const site = this.driverCalls?.siteInSubmission() ?? this.runtime.site;
    this.ticks?.worked(site, ticks);
    this.driverCalls?.accessing();
    this.writer.worked(site, ticks);
  }

  flushed(): void {
    this.writer.flushed();
  }

  logged(values: Word[]): void {
    this.writer.logged(values, this.driverCalls?.isCallerDriver() ?? false);
  }
}
