import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { EVERY_KEY, WRITE } from "../machine/footprint.ts";
import type { Leap } from "../machine/leap.ts";
import type { Machine } from "../machine/machine.ts";
import { SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import type { ObservedAccess } from "../machine/observer.ts";
import type { Step } from "../machine/step.ts";
import { atPlace, placeIn, type Place } from "../program/place.ts";
import { NONE } from "../program/program.ts";
import { placeOf } from "../program/source.ts";
import { HOLE, LENGTH, referenceTo, SHARED, UNDEFINED, type Word } from "../runtime/words.ts";
import { count, shortened } from "../support/phrases.ts";
import type { ContentReader } from "./contents.ts";
import { CONTENTS, describeInitialising, partAccessed, typeAccessed } from "./java/accesses.ts";
import type { Namer } from "./namer.ts";
import { endOf, type LibraryCall, type SiteNotes } from "./site-notes.ts";
import type { TraceStep } from "./types.ts";
import type { Wording } from "./wording.ts";

const MAX_LOGGED_VALUES = 100;
const MAX_LOGS = 200;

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

/** Puts each step into the student's own words, from what a `Narrator` hears while it runs. */
export class StepWriter {
  /** The steps that hand the submission a value from shared memory. */
  readonly reading = new Set<TraceStep>();
  /** The steps that write a value of the submission's, whatever was there before. */
  readonly overwriting = new Set<TraceStep>();
  /** Each step's plain access, if it makes one. */
  readonly accesses = new Map<TraceStep, PlainAccess>();
  /** By thread: the writes in its store buffer. */
  readonly buffered: { text: string; place: Place; target: string; value: Word; type?: string }[][];
  /** Whether the step under way is to be written down. */
  isTelling = true;
  /** The call of the library in which it makes its access. */
  stepCall: LibraryCall | undefined;
  private step: TraceStep = { thread: 0, line: null, text: "" };
  /** Where the step made its access, and the class of what the library's call there threw. */
  private stepSite: number | undefined;
  private thrown: string | undefined;
  /** The step has made an atomic access, which has not been put into words as a volatile one. */
  private justStepped = false;
  /** The step's access was made by the library on its own account, as when a thread ends. */
  private isInLibrary = false;
  /** The descriptor of the field of the latest atomic access. */
  private atomicType: string | undefined;
  /** The expression of the latest access that `usedVolatile` has put into words. */
  private volatilePlace = "";
  private logCount = 0;
  private readonly runtime: ControlledRuntime;

  constructor(
    private readonly machine: Machine,
    private readonly namer: Namer,
    private readonly reader: ContentReader,
    private readonly sites: SiteNotes,
    private readonly wording: Wording,
  ) {
    this.runtime = machine.runtime;
    this.buffered = machine.threads.map(() => []);
  }

  /** Gives the step that the other methods fill in, until the next move begins. */
  begin(move: Move, isTelling: boolean): TraceStep {
    this.isTelling = isTelling;
    this.stepCall = this.stepSite = this.thrown = undefined;
    this.justStepped = this.isInLibrary = false;
    return (this.step = { thread: threadOf(move), line: null, text: "", move });
  }

  /** Adds what is known only once the move has been made. */
  finish(taken: Step): void {
    const { step } = this;
    this.noteMixedAccess(taken);
    if (taken.started) step.starts = this.wording.call(taken.call!);
    this.describeSleeping(taken);
    if (this.thrown) step.text += `, and throws ${this.thrown}`;
    if (this.machine.program) this.describeOwnSteps(taken);
    else if (step.line === null) this.moveTo(this.placeOf(taken.site));
  }

  finishLeap({ step: { thread, site, move }, turns, steps }: Leap, isWait: boolean): void {
    if (this.step.line === null) this.moveTo(this.placeOf(site));
    const times = count(turns, "time");
    const action = move & SPURIOUS ? "wakes spuriously" : isWait ? "spins" : "goes round its loop";
    Object.assign(this.step, { text: `thread ${thread} ${action} ${times}${atPlace(this.step)}`, folded: steps });
    delete this.step.move;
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

  /** In a program the library takes steps of its own. The site that the runtime then has is one that was passed earlier. */
  private describeOwnSteps({ returned, fault, site }: Step): void {
    const { step } = this;
    const isUnnamed = this.justStepped && !this.stepCall && (returned || fault || this.namer.java);
    if (this.isInLibrary || isUnnamed) {
      this.moveTo({ line: null });
      Object.assign(step, returned || fault ? { text: "" } : { text: "in the library", unseen: "library" });
    } else if (step.line === null && !returned && !fault) this.moveTo(this.placeOf(site));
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

  private placeOf(site: number): Place {
    return placeOf(this.runtime.program, site);
  }

  returned(call: LibraryCall, result: Word): void {
    if (call !== this.stepCall || (result === UNDEFINED && !/\.get\w*$/.test(endOf(call)))) return;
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

  stepped(): void {
    const { site } = this.runtime;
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
    const { pool, site } = this.runtime;
    const fraction = Number(pool.decode(value)) / Number(pool.decode(bound));
    if (this.sites.textAt(site) === "Math.random") this.say(`Math.random() → ${fraction}`);
    else this.say(`randomInt(${this.namer.name(bound)}) → ${this.namer.name(value)}`);
  }

  accessed(access: ObservedAccess): void {
    const { model, current, thread } = this.runtime;
    const { java } = this.namer;
    const { address, isWrite, site, value } = access;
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
    const { words, program } = this.runtime;
    const { java } = this.namer;
    const object = referenceTo(address);
    this.atomicType = program.names[program.shapes[this.runtime.shapeOf(object)].fields[slot >> 1]]?.type;
    if (!java || !(words[address] & SHARED) || !this.isTelling || !this.justStepped || this.stepCall) return;
    const initialising = describeInitialising(java, object, slot >> 1, isWrite);
    if (!initialising) return;
    this.say(initialising);
    if (this.machine.program) this.justStepped = false;
  }

  /** Java code often takes further steps, in a `finally` or to leave a monitor, before an exception ends its call. */
  threw(exception: Word): void {
    const { site } = this.runtime;
    if (this.namer.java && this.stepSite === site && this.sites.callAt(site))
      this.thrown = this.namer.typeOf(exception);
  }

  worked(site: number, ticks: number): void {
    this.step.text = `works for ${count(ticks, "tick")}`;
    this.moveTo(this.placeOf(site));
  }

  flushed(): void {
    const write = this.buffered[this.runtime.thread].shift();
    if (write && this.step.text === "")
      Object.assign(this.step, { text: shortened(`${write.text} reaches memory`), ...write.place });
  }

  logged(values: Word[], isByDriver: boolean): void {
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
    if (isByDriver) (this.step.driverLogs ??= []).push(...lines.map((_, index) => logs.length + index));
    logs.push(...lines.map((line) => shortened(line)));
  }
}
