import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { EVERY_KEY, WRITE } from "../machine/footprint.ts";
import { Leaper, type Leap } from "../machine/leap.ts";
import type { Machine } from "../machine/machine.ts";
import { isFlush, LEAP, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import type { CallObserver, ObservedAccess, Observer } from "../machine/observer.ts";
import type { Step } from "../machine/step.ts";
import { atPlace, placeIn, type Place } from "../program/place.ts";
import { NONE } from "../program/program.ts";
import { placeOf } from "../program/source.ts";
import { HOLE, LENGTH, referenceTo, SHARED, UNDEFINED, type Word } from "../runtime/words.ts";
import { hasOrderings, type Question } from "../search/question.ts";
import { RaceDetector } from "../search/race-detector.ts";
import { startMachine } from "../search/start.ts";
import { eventsOf } from "../specification/events.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { count, shortened } from "../support/phrases.ts";
import { AbaWatch } from "./aba.ts";
import { EventLog } from "./c11/event-log.ts";
import { describeStale } from "./c11/stale-accesses.ts";
import type { ContentReader } from "./contents.ts";
import { CONTENTS, describeInitialising, partAccessed, typeAccessed } from "./java/accesses.ts";
import { JavaContentReader } from "./java/contents.ts";
import { LookAlikeWatch } from "./java/look-alikes.ts";
import { LocalWatch } from "./locals.ts";
import { Namer } from "./namer.ts";
import { Prober, type Newcomers } from "./prober.ts";
import { DriverCallWatch } from "./programs/driver-calls.ts";
import { DriverSource } from "./programs/driver-source.ts";
import { TickWatch } from "./programs/tick-watch.ts";
import { endOf, SiteNotes, type LibraryCall } from "./site-notes.ts";
import type { TraceStep } from "./types.ts";
import { TypeScriptContentReader } from "./typescript-contents.ts";
import { Wording } from "./wording.ts";

const MAX_LOGGED_VALUES = 100;
const MAX_LOGS = 200;
/** What stands in `steps` for each that is not told. */
const UNTOLD: TraceStep = Object.freeze({ thread: 0, line: null, text: "" });

export interface PlainAccess {
  address: number;
  isWrite: boolean;
  /** The expression or call that makes it, and the same with the part of a collection that it touches. */
  place: string;
  target: string;
  value: Word;
  /** The value in words. */
  text: string;
}

export interface NarratorOptions {
  /** What an earlier run of the same moves called each object. */
  names?: ReadonlyMap<Word, string>;
  /** A step whose index it refuses is taken but not written down, which bounds the memory that a long run needs. */
  isTold?(index: number): boolean;
  /** With hundreds of threads, looking for races is most of the work. */
  findsRaces?: boolean;
}

/** Runs moves on traced code, and writes down each step in the student's own words. */
export class Narrator implements CallObserver {
  /** Its states may be saved, but not restored: that would renumber the objects. */
  readonly machine: Machine;
  readonly runtime: ControlledRuntime;
  readonly namer: Namer;
  readonly reader: ContentReader;
  readonly wording: Wording;
  readonly steps: TraceStep[] = [];
  /** What the machine gave for each of them. */
  readonly taken: Step[] = [];
  /** The steps that change shared memory. */
  readonly changing = new Set<TraceStep>();
  /** The steps that hand the submission a value from shared memory. */
  readonly reading = new Set<TraceStep>();
  /** The steps that write a value of the submission's, whatever was there before. */
  readonly overwriting = new Set<TraceStep>();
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
  /** Each step's plain access, if it makes one. */
  readonly accesses = new Map<TraceStep, PlainAccess>();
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
  /** By thread: the writes in its store buffer. */
  readonly buffered: { text: string; place: Place; target: string; value: Word; type?: string }[][];
  private step: TraceStep = { thread: 0, line: null, text: "" };
  /** Where the step made its access, and the class of what the library's call there threw. */
  private stepSite: number | undefined;
  private thrown: string | undefined;
  private stepCall: LibraryCall | undefined;
  /** The step has made an atomic access, which has not been put into words as a volatile one. */
  private justStepped = false;
  /** By the address of each object in which the step has made an atomic write. */
  private readonly holdersBefore = new Map<number, number | null>();
  /** The descriptor of the field of the latest atomic access. */
  private atomicType: string | undefined;
  /** The expression of the latest access that `usedVolatile` has put into words. */
  private volatilePlace = "";
  private logCount = 0;
  private isTelling = true;
  /** The step's access was made by the library on its own account, as when a thread ends. */
  private isInLibrary = false;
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
    this.locals = new LocalWatch(this.machine);
    this.driver = DriverSource.of(question);
    this.driverCalls = this.driver && new DriverCallWatch(this.machine, this.driver, this.namer);
    this.ticks = question.property.tickLimit ? new TickWatch(this.machine.setup) : null;
    this.prober = new Prober(this.machine, scenario.program && this.newcomers());
    this.races = new RaceDetector(scenario.program ? 1 : scenario.threads.length);
    this.buffered = this.machine.threads.map(() => []);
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
    const told: TraceStep = (this.step = { thread: threadOf(move), line: null, text: "", move });
    this.stepCall = this.stepSite = this.thrown = undefined;
    this.justStepped = this.isInLibrary = false;
    this.isTelling = this.isTold(this.steps.length);
    this.hasGaps ||= !this.isTelling;
    this.steps.push(this.isTelling ? told : UNTOLD);
    this.places.push(this.isTelling ? this.machine.codePlaceOf(told.thread) : 0);
    const leap = move & LEAP ? new Leaper(this.machine, false).leap(move) : null;
    const made = leap?.step ?? this.machine.move(move & ~LEAP);
    const step = (this.latest = leap || !this.isTelling ? made : made.copy());
    if (step.thaw) throw new Error(`A traced step changed ${step.thaw.memory}, which was frozen.`);
    this.taken.push(step);
    if (this.findsRaces) this.races.follow(step);
    if (this.machine.program && !isFlush(move)) this.followThread(step);
    this.ticks?.follow(step);
    if (leap) this.weak?.leapt();
    this.noteHolders();
    if (!this.isTelling) return step;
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

    this.noteMixedAccess(step);
    if (step.started) told.starts = this.wording.call(step.call!);
    this.describeSleeping(step);
    const stale = this.weak?.staleAccesses.get(this.steps.length - 1);
    if (stale) told.stale = describeStale(this, stale);
    if (this.thrown) told.text += `, and throws ${this.thrown}`;
    if (this.machine.program) this.describeOwnSteps(step);
    else if (told.line === null) this.moveTo(this.placeOf(step.site));
    const { specification } = this.question;
    for (const event of eventsOf(specification, step)) {
      this.history.push(event);
      this.stepAtEvent.push(told);
      if (event.isReturn)
        told.returns = shortened(this.wording.outcome(specification, specification.callId(step.call!), event.id));
    }
    return step;
  }

  /** An atomic word that Java uses in plain mode too can be half of a race, although `accessed` never hears of it. */
  private noteMixedAccess({ footprint }: Step): void {
    const { step, stepCall, sites } = this;
    const access = this.runtime.program.java?.hasPlainMode && !this.accesses.has(step) && footprint.plainAccess();
    if (!access) return;
    const place = stepCall ? sites.textOf(stepCall) : this.volatilePlace;
    const value = this.runtime.words[access.address + (access.key >> 1)];
    const isWrite = (access.kind & WRITE) !== 0;
    this.accesses.set(step, { ...access, isWrite, place, target: place, value, text: this.namer.name(value) });
  }

  private followThread(step: Step): void {
    const { thread, spawned, returned, fault } = step;
    const index = this.steps.length - 1;
    this.haveMoved.add(thread);
    this.driverCalls?.afterStep(step, index, this.isTelling ? this.step : null);
    if (spawned >= 0) this.step.spawned = spawned;
    if (returned) this.step.ends = true;
    if (!returned && !fault) return;
    this.endings.push({ thread, step: index, objects: [...this.holdersBefore.keys()].map(referenceTo) });
  }

  /** In a program the library takes steps of its own. The site that the runtime then has is one that was passed earlier. */
  private describeOwnSteps({ returned, fault, site }: Step): void {
    const { step } = this;
    const isUnnamed = this.justStepped && !this.stepCall && (returned || fault || this.namer.java);
    if (this.isInLibrary || isUnnamed) {
      this.moveTo({ line: null });
      Object.assign(step, returned || fault ? { text: "" } : { text: "in the library", unseen: "library" });
    } else if (step.line === null && !returned && !fault) this.moveTo(this.placeOf(site));
  }

  private noteHolders(): void {
    for (const [address, before] of this.holdersBefore) {
      const holder = this.reader.holderOf(referenceTo(address));
      if (holder !== before) this.locksTaken.set(address, { holder, step: this.steps.length - 1 });
    }
    this.holdersBefore.clear();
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

  /** A scenario's threads, or those of a program that have been started. */
  threads(): number[] {
    const { program, threads } = this.machine;
    return Array.from({ length: program?.started ?? threads.length }, (_, thread) => thread);
  }

  /** Whether it is inside a call. In a program: whether it is alive. */
  isPending(thread: number): boolean {
    return this.machine.threads[thread].size > 0;
  }

  private say(text: string): void {
    this.step.text = shortened(text);
    this.stepSite = this.runtime.site;
    this.isInLibrary = this.stepSite === NONE;
    this.moveTo(this.placeOf(this.runtime.site));
  }

  private moveTo(place: Place): void {
    delete this.step.file;
    Object.assign(this.step, place);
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
    if (!call || call !== this.stepCall || (result === UNDEFINED && !/\.get\w*$/.test(endOf(call)))) return;
    // Java hands a mark or a stamp back in an array, whose old contents are of no interest.
    const tag =
      call.args?.length === 1 && endOf(call) === ".get" && this.namer.java?.isArray(call.args[0]) && this.tagRead();
    if (tag) this.step.text = `${this.sites.textOf({ ...call, args: null })}(…)`;
    this.step.text += ` → ${this.namer.name(result)}${tag ? ` (${tag})` : ""}`;
    this.reading.add(this.step);
  }

  private tagRead(): string | undefined {
    const { footprint } = this.runtime.current;
    return footprint.length > 0 ? this.reader.cellOf(referenceTo(footprint.addressAt(0)))?.tag : undefined;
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
    const { site } = this.runtime;
    this.driverCalls?.accessing();
    if (!this.isTelling) return;
    this.justStepped = true;
    this.stepCall = this.sites.callAt(site);
    if (this.stepCall && /\.(set(Volatile|Release|Opaque|Plain)?|lazySet)$/.test(endOf(this.stepCall)))
      this.overwriting.add(this.step);
    this.say(this.stepCall ? this.sites.textOf(this.stepCall) : `${this.sites.textAt(site)}()`);
  }

  usedVolatile(site: number, isWrite: boolean, value: Word): void {
    if (!this.justStepped || this.stepCall) return;
    this.justStepped = false;
    this.volatilePlace = this.sites.textAt(site);
    this.say(`${this.volatilePlace} ${isWrite ? "=" : "→"} ${this.namer.name(value, this.atomicType)}`);
    (isWrite ? this.overwriting : this.reading).add(this.step);
  }

  chose(bound: Word, value: Word): void {
    // Java draws only inside a call of the library, whose result says it all.
    if (this.namer.java) return this.stepped();
    this.driverCalls?.accessing();
    const { pool, site } = this.runtime;
    const fraction = Number(pool.decode(value)) / Number(pool.decode(bound));
    if (this.sites.textAt(site) === "Math.random") this.say(`Math.random() → ${fraction}`);
    else this.say(`randomInt(${this.namer.name(bound)}) → ${this.namer.name(value)}`);
  }

  accessed(access: ObservedAccess): void {
    const { model, current, thread } = this.runtime;
    const { java } = this.namer;
    const { address, isWrite, site, value } = access;
    this.driverCalls?.accessing();
    if (!this.isTelling && !model.delaysWrites) return;
    const call = this.sites.callAt(site);
    const isResult = site === NONE && current.call !== null;
    const place = call
      ? this.sites.textOf(call)
      : isResult
        ? `the result of ${this.wording.call(current.call!)}`
        : this.sites.textAt(site);
    const part = call || isResult ? this.partOf(access) : undefined;
    const type = java ? typeAccessed(java, access) : undefined;
    const shown = this.nameAccessed(part, value, type);
    const target = part ? `${place}: ${part}` : place;
    const text =
      part === null
        ? `${place}: ${isWrite ? "changes" : "reads"} ${shown}`
        : `${target} ${isWrite ? "=" : "→"} ${shown}`;
    const isBuffered = isWrite && model.delaysWrites;
    this.say(isBuffered ? `${text} (buffered)` : text);
    if (isBuffered) this.buffered[thread].push({ text, place: placeIn(this.step), target, value, type });
    if (!this.isTelling) return;
    if (!isWrite) this.reading.add(this.step);
    else if (!call) this.overwriting.add(this.step);
    this.accesses.set(this.step, { address, isWrite, place, target, value, text: shown });
  }

  private nameAccessed(part: string | null | undefined, value: Word, type: string | undefined): string {
    if (part === null) return "its state";
    if (this.namer.java && part === CONTENTS) return this.namer.nameContents(value);
    return value === HOLE ? "undefined" : this.namer.name(value, type);
  }

  /** Which part of an array or a collection one of its methods touches. Null for one that only the library knows of. */
  private partOf(access: ObservedAccess): string | null {
    const { key, name } = access;
    if (this.namer.java) return partAccessed(this.namer.java, access);
    if (name !== NONE) return this.runtime.program.names[name].text.replace(/^_/, "");
    return key === LENGTH ? "length" : key === EVERY_KEY ? "keys" : `[${this.namer.name(key)}]`;
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    const { thread, words, program } = this.runtime;
    const object = referenceTo(address);
    this.atomicType = program.names[program.shapes[this.runtime.shapeOf(object)].fields[slot >> 1]]?.type;
    if (isWrite && !this.holdersBefore.has(address)) this.holdersBefore.set(address, this.reader.holderOf(object));
    if (!(words[address] & SHARED) || !this.isTelling) return;
    const { java } = this.namer;
    const initialising =
      java && this.justStepped && !this.stepCall && describeInitialising(java, object, slot >> 1, isWrite);
    if (initialising) this.say(initialising);
    if (initialising && this.machine.program) this.justStepped = false;
    const position = address + 1 + (slot >> 1);
    const isCompareAndSet = this.stepCall !== undefined && /compareAnd\w+$/i.test(endOf(this.stepCall));
    // Of its arguments, the expected value comes last but one, or first where there are marks or stamps too.
    const args = (isCompareAndSet && !isWrite && this.stepCall!.args) || [];
    const expected = args.at(args.length === 4 ? 0 : -2);
    if (expected !== undefined)
      this.lookAlikes?.compared(this.runtime.site, "compareAndSet", expected, words[position]);
    if (isWrite) this.aba.written(thread, position, this.steps.length - 1, words[position], isCompareAndSet);
    else if (!isCompareAndSet) this.aba.read(thread, position, this.steps.length - 1, words[position]);
  }

  /** Java code often takes further steps, in a `finally` or to leave a monitor, before an exception ends its call. */
  threw(exception: Word): void {
    const { site } = this.runtime;
    if (this.namer.java && this.stepSite === site && this.sites.callAt(site))
      this.thrown = this.namer.typeOf(exception);
  }

  /** Ticks that a driver's callback stands for are paid by the line that called it. */
  worked(ticks: number): void {
    const site = this.driverCalls?.siteInSubmission() ?? this.runtime.site;
    this.ticks?.worked(site, ticks);
    this.driverCalls?.accessing();
    this.step.text = `works for ${count(ticks, "tick")}`;
    this.moveTo(this.placeOf(site));
  }

  flushed(): void {
    const write = this.buffered[this.runtime.thread].shift();
    if (write && this.step.text === "")
      Object.assign(this.step, { text: shortened(`${write.text} reaches memory`), ...write.place });
  }

  logged(values: Word[]): void {
    if (!this.isTelling || ++this.logCount > MAX_LOGS + 1) return;
    const text =
      this.logCount > MAX_LOGS
        ? "(further output is left out)"
        : values
            .slice(0, MAX_LOGGED_VALUES)
            .map((word) => this.namer.print(word))
            .join(" ");
    const lines = this.namer.java ? text.split(/\r?\n/, MAX_LOGGED_VALUES) : [text];
    this.logCount += this.logCount > MAX_LOGS ? 0 : Math.min(lines.length - 1, MAX_LOGS - this.logCount);
    const logs = (this.step.logs ??= []);
    if (this.driverCalls?.isCallerDriver())
      (this.step.driverLogs ??= []).push(...lines.map((_, index) => logs.length + index));
    logs.push(...lines.map((line) => shortened(line)));
  }
}
