import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { actorOf, FIRST_BUFFER, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import { EVERY_KEY, type Access, type CallObserver } from "../machine/observer.ts";
import { NONE } from "../program/program.ts";
import { RaceDetector } from "../properties/vector-clocks.ts";
import { Fault } from "../runtime/fault.ts";
import { formatCall } from "../runtime/value.ts";
import { HOLE, LENGTH, SHARED, UNDEFINED, type Word } from "../runtime/words.ts";
import type { HistoryEvent } from "../specification/history.ts";
import { recordMove } from "../specification/record.ts";
import type { Question } from "../strategies/types.ts";
import { shortened } from "../support/phrases.ts";
import { AbaWatch } from "./aba.ts";
import { LocalWatch } from "./locals.ts";
import { Namer } from "./namer.ts";
import { Prober, type Trial } from "./prober.ts";
import { endOf, SiteNotes, type LibraryCall } from "./site-notes.ts";
import type { TraceStep } from "./types.ts";

const MAX_LOGGED_VALUES = 100;
const MAX_LOGS = 200;

export interface Sleep {
  on: string;
  reason: string;
  holder: number | null;
  line: number | null;
}

/** Runs moves on traced code, and writes down each step in the student's own words. */
export class Narrator implements CallObserver {
  readonly machine: Machine;
  readonly namer: Namer;
  readonly steps: TraceStep[] = [];
  /** The steps that change shared memory. */
  readonly changing = new Set<TraceStep>();
  readonly history: HistoryEvent[] = [];
  readonly stepAtEvent: TraceStep[] = [];
  readonly races: RaceDetector;
  readonly accesses = new Map<Access, { step: TraceStep; place: string }>();
  readonly aba = new AbaWatch();
  readonly locals: LocalWatch;
  readonly prober: Prober;
  /** Only for saving states: restoring one would renumber the objects. */
  readonly codec: StateCodec;
  /** What ended the run, in the latest step. */
  fault: Fault | null = null;
  private readonly sites: SiteNotes;
  /** By thread: the writes in its store buffer. */
  readonly buffered: { text: string; line: number | null; target: string; value: Word }[][];
  private step: TraceStep = { thread: 0, line: null, text: "" };
  private stepCall: LibraryCall | undefined;
  private logCount = 0;

  /** Throws the `Fault` of a constructor that fails. */
  constructor(
    readonly question: Question,
    names?: ReadonlyMap<Word, string>,
  ) {
    const { scenario, image } = question;
    this.machine = new Machine(image, scenario, { ...question, traced: true });
    this.codec = new StateCodec(this.machine);
    this.namer = new Namer(this.machine, names);
    this.sites = new SiteNotes(this.machine, this.namer);
    this.locals = new LocalWatch(this.machine);
    this.prober = new Prober(this.machine);
    this.races = new RaceDetector(this.machine);
    this.buffered = scenario.threads.map(() => []);
    this.machine.observer = this;
  }

  lineOf(site: number): number | null {
    return this.machine.program.sites[site]?.line ?? null;
  }

  /** A fault ends the step early; it is in the witness already. */
  narrate(move: Move): void {
    const { machine } = this;
    const step: TraceStep = (this.step = { thread: threadOf(move), line: null, text: "", move });
    this.stepCall = undefined;
    this.steps.push(step);
    try {
      machine.move(move);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.fault = error;
    }
    if (actorOf(move) >= FIRST_BUFFER) {
      step.flush = true;
      this.changing.add(step);
      return;
    }

    if (machine.started) step.starts = formatCall(machine.call!);
    if (machine.changedShared) this.changing.add(step);
    this.describeSleeping(move);
    step.line ??= this.lineOf(machine.site);
    recordMove(this.history, this.question.specification, machine);
    while (this.stepAtEvent.length < this.history.length) this.stepAtEvent.push(step);
    const { specification } = this.question;
    if (machine.returned)
      step.returns = shortened(specification.describe(specification.callId(machine.call!), this.history.at(-1)!.id));
  }

  private describeSleeping(move: Move): void {
    const { stepCall: call, step } = this;
    if (!call) return;
    const sleeps = this.machine.parkedFor !== UNDEFINED;
    if (move & SPURIOUS) step.text += " wakes spuriously";
    else if (sleeps) step.text += " sleeps";
    else if (call.hasSlept) step.text += " wakes";
    call.hasSlept ||= sleeps;
  }

  /** What each thread sleeps on, or null if it can move. */
  sleeps(): (Sleep | null)[] {
    const pending = this.machine.pending();
    return this.machine.states.map((_, thread) =>
      pending & (1 << thread) ? this.sleepIn(thread, this.prober.attempt(thread)) : null,
    );
  }

  sleepIn(thread: number, { parked }: Trial): Sleep | null {
    if (!parked) return null;
    const call = this.sites.callAt(parked.site, thread);
    const { reason, holder, site } = parked;
    return { on: call ? this.sites.textOf(call) : "the library", reason, holder, line: this.lineOf(site) };
  }

  private say(text: string): void {
    this.step.text = shortened(text);
    this.step.line = this.lineOf(this.machine.site);
  }

  calling(site: number, callee: Word, args: Word[]): void {
    this.sites.calling(site, callee, args);
  }

  returning(site: number, result: Word): void {
    const call = this.sites.returning(site);
    if (call && call === this.stepCall && (result !== UNDEFINED || /\.get\w*$/.test(endOf(call))))
      this.step.text += ` → ${this.namer.name(result)}`;
  }

  indexing(site: number, key: Word): void {
    this.sites.indexing(site, key);
  }

  entered(depth: number, functionId: number): void {
    this.locals.entered(depth, functionId);
  }

  assigned(depth: number, local: number, value: Word): void {
    this.locals.assigned(depth, local, value);
  }

  stepped(): void {
    const { site } = this.machine;
    this.stepCall = this.sites.callAt(site);
    this.say(this.stepCall ? this.sites.textOf(this.stepCall) : `${this.sites.textAt(site)}()`);
  }

  chose(bound: Word, value: Word): void {
    const { pool, site } = this.machine;
    const fraction = Number(pool.decode(value)) / Number(pool.decode(bound));
    if (this.sites.textAt(site) === "Math.random") this.say(`Math.random() → ${fraction}`);
    else this.say(`randomInt(${this.namer.name(bound)}) → ${this.namer.name(value)}`);
  }

  accessed(access: Access): void {
    const { machine } = this;
    this.races.accessed(access);
    const call = this.sites.callAt(access.site);
    const isResult = access.site === NONE;
    const place = call
      ? this.sites.textOf(call)
      : isResult
        ? `the result of ${formatCall(machine.call!)}`
        : this.sites.textAt(access.site);
    const value = access.value === HOLE ? "undefined" : this.namer.name(access.value);
    const target = call || isResult ? `${place}: ${this.partOf(access)}` : place;
    const text = `${target} ${access.isWrite ? "=" : "→"} ${value}`;
    const isBuffered = access.isWrite && machine.buffers.length > 0;
    this.say(isBuffered ? `${text} (buffered)` : text);
    if (isBuffered) this.buffered[machine.thread].push({ text, line: this.step.line, target, value: access.value });
    this.accesses.set(access, { step: this.step, place });
  }

  /** Which part of an array, `Map` or `Set` one of its methods touches. */
  private partOf({ key, name }: Access): string {
    if (name !== NONE) return this.machine.program.names[name].text.replace(/^_/, "");
    return key === LENGTH ? "length" : key === EVERY_KEY ? "keys" : `[${this.namer.name(key)}]`;
  }

  synchronised(address: number, slot: Word, isWrite: boolean): void {
    const { thread, words } = this.machine;
    if (!(words[address] & SHARED)) return;
    this.races.synchronised(address, slot, isWrite);
    const position = address + 1 + (slot >> 1);
    const isCompareAndSet = this.stepCall !== undefined && endOf(this.stepCall).endsWith("compareAndSet");
    if (isWrite) this.aba.written(thread, position, this.steps.length - 1, words[position], isCompareAndSet);
    else if (!isCompareAndSet) this.aba.read(thread, position, this.steps.length - 1, words[position]);
  }

  flushed(): void {
    const write = this.buffered[this.machine.thread].shift();
    if (write && this.step.text === "")
      Object.assign(this.step, { text: shortened(`${write.text} reaches memory`), line: write.line });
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
