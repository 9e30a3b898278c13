import { isFlush, moveOf, threadOf } from "../machine/move.ts";
import { NONE } from "../program/program.ts";
import { SHARED, type Word } from "../runtime/words.ts";
import { shortened } from "../support/phrases.ts";
import { olderValuesOf } from "./c11/older-values.ts";
import { choicesOf } from "./choices.ts";
import { MAX_SLOTS } from "./contents.ts";
import { HeapPicture, reachableFrom } from "./heap-picture.ts";
import type { Frame } from "./locals.ts";
import type { Narrator } from "./narrator.ts";
import type { Trial } from "./prober.ts";
import { obstructorOf, sleepIn } from "./sleeps.ts";
import type { Choice, ShownObject, ShownThread, StateChange, Wait } from "./types.ts";

const MAX_FRAMES = 6;
const MAX_UNREACHABLE = 4;
/** What following one reference counts for, against one word copied. */
const WORK_PER_OBJECT = 100;

export interface Recorded {
  change: StateChange;
  choices: Choice[];
}

/** Takes pictures of a narrator's run, and gives each as its difference from the one before. */
export class StateRecorder {
  /** The characters of JSON given out so far. */
  size = 0;
  private objectsVisited = 0;
  private objects: ShownObject[] = [];
  private threads: ShownThread[] = [];
  private isCut = false;
  /** The nodes that have been on show as shared and are not yet out of reach, and those that are, oldest first. */
  private readonly published = new Set<Word>();
  private unreachable: Word[] = [];

  constructor(private readonly narrator: Narrator) {}

  /** A measure of the time spent that is the same on every machine. */
  get work(): number {
    return this.narrator.prober.work + WORK_PER_OBJECT * this.objectsVisited;
  }

  /** The latest picture in full. */
  whole(): StateChange {
    return { objects: this.objects, threads: this.threads, ...(this.isCut && { cut: true }) };
  }

  /** Adds what each sleeper in the latest picture sleeps on. */
  withResources(waits: Wait[]): Wait[] {
    return waits.map((wait) => {
      const resource = wait.on === null ? undefined : this.threads[wait.thread].asleep?.resource;
      return resource ? { ...wait, resource } : wait;
    });
  }

  record(): Recorded {
    const { narrator } = this;
    const { machine, prober, latest } = narrator;
    const { fault } = latest;
    const failed = fault ? latest.thread : -1;
    const movers = machine.actorList().filter((actor) => !isFlush(actor) && actor !== moveOf(failed));
    const trials = new Map(movers.map((actor) => [threadOf(actor), prober.attempt(actor)]));
    const frames = narrator
      .threads()
      .map((thread) =>
        thread === failed ? narrator.locals.framesAtFault(thread, fault!.site) : narrator.locals.framesOf(thread),
      );

    const picture = new HeapPicture(narrator.runtime, narrator.namer, narrator.reader, narrator.driver);
    const threads = frames.map((own, thread) => this.threadOf(thread, own, trials.get(thread), picture));
    this.drawHeap(picture, frames.flat());
    for (const [thread, older] of olderValuesOf(narrator, picture))
      if (thread !== failed) threads[thread].older = older;
    if (narrator.driver)
      picture.markThoseOfDriver(
        threads.flatMap(({ frames }) => frames).flatMap(({ locals, ofDriver }) => (ofDriver ? [] : locals)),
      );
    for (const [thread, { parked }] of trials) {
      const resource = parked && picture.resource(parked.resource, thread, parked.reason);
      if (resource) threads[thread].asleep!.resource = resource;
    }

    const recorded = { change: this.replace(picture, threads), choices: fault ? [] : choicesOf(narrator, trials) };
    this.size += JSON.stringify(recorded).length;
    return recorded;
  }

  private threadOf(thread: number, frames: Frame[], trial: Trial | undefined, picture: HeapPicture): ShownThread {
    const { narrator } = this;
    const { machine, runtime, latest, driver } = narrator;
    const { fault } = latest;
    const hasFailed = fault !== null && latest.thread === thread;
    const sleep = trial && sleepIn(narrator, thread, trial);
    const site = hasFailed ? fault.site : (frames.at(-1)?.site ?? trial?.parked?.site ?? trial?.site);
    const buffer = narrator.writer.buffered[thread].map(({ target, value, type, place }) => ({
      ...picture.slot(target, value, type),
      ...(driver?.hasPlace(place) && { ofDriver: true }),
    }));
    // The variables of a program's `main` do for it what the fields of its object do for a scenario.
    const givesPaths = (frame: Frame): boolean =>
      machine.program !== null && !driver && thread === 0 && frame === frames[0];
    return {
      thread,
      status: hasFailed ? "failed" : !trial ? "finished" : sleep ? "asleep" : this.awakeStatus(thread),
      call: trial || hasFailed ? this.callOf(thread) : null,
      ...narrator.placeOf(site ?? NONE),
      frames: frames.slice(-MAX_FRAMES).map((frame) => ({
        name: shortened(frame.name),
        ...narrator.placeOf(frame.site),
        locals: frame.locals
          .slice(0, MAX_SLOTS)
          .map(({ name, value, type }) => picture.slot(name, value, type, givesPaths(frame) ? name : undefined)),
        ...(driver?.hasFunction(frame.functionId) && { ofDriver: true }),
      })),
      ...(frames.length > MAX_FRAMES && { moreFrames: frames.length - MAX_FRAMES }),
      ...(sleep && { asleep: { on: shortened(sleep.on), ...obstructorOf(sleep) } }),
      ...(runtime.model.delaysWrites && { buffer }),
    };
  }

  private callOf(thread: number): string | null {
    const { machine, wording, driverCalls } = this.narrator;
    return machine.program ? (driverCalls?.callOf(thread) ?? null) : shortened(wording.call(machine.callOf(thread)));
  }

  private awakeStatus(thread: number): ShownThread["status"] {
    const { history } = this.narrator;
    if (this.narrator.isPending(thread)) return "running";
    return history.some((event) => event.thread === thread) ? "between-calls" : "not-started";
  }

  private drawHeap(picture: HeapPicture, frames: Frame[]): void {
    const { machine, runtime } = this.narrator;
    const shared = reachableFrom(runtime, runtime.roots());
    const held = reachableFrom(runtime, [
      ...frames.flatMap(({ locals }) => locals.map(({ value }) => value)),
      ...machine.threads.flatMap(({ frames: words, size }) => [...words.subarray(0, size)]),
      ...runtime.model.heldWords(),
    ]);
    this.objectsVisited += shared.size + held.size + runtime.top / WORK_PER_OBJECT;
    // A program's threads share what their closures hold.
    if (machine.program) for (const word of held) if (runtime.words[word >> 2] & SHARED) shared.add(word);
    const reachOf = (word: Word): ShownObject["reach"] =>
      shared.has(word) ? "shared" : held.has(word) ? "local" : "unreachable";

    const lost = [...this.published].filter((word) => reachOf(word) === "unreachable");
    for (const word of lost) this.published.delete(word);
    this.unreachable = [...this.unreachable, ...lost].slice(-MAX_UNREACHABLE);
    // A node that only a temporary value holds has no slot to bring it in.
    for (const word of this.published) if (!shared.has(word)) picture.include(word);
    for (const word of lost.slice(-MAX_UNREACHABLE)) picture.include(word);
    picture.draw(reachOf);
    for (const word of this.unreachable) picture.include(word);
    picture.draw(reachOf);
    for (const [word, { kind, reach }] of picture.objects)
      if (kind === "object" && reach === "shared") this.published.add(word);
  }

  private replace(picture: HeapPicture, allThreads: ShownThread[]): StateChange {
    const allObjects = [...picture.objects.values()];
    const before = new Set([...this.objects, ...this.threads].map((item) => JSON.stringify(item)));
    const isNew = (item: object): boolean => !before.has(JSON.stringify(item));
    const [objects, threads] = [allObjects.filter(isNew), allThreads.filter(isNew)];
    const removed = this.objects.map(({ id }) => id).filter((id) => !allObjects.some((other) => other.id === id));
    [this.objects, this.threads, this.isCut] = [allObjects, allThreads, picture.isCut];
    return {
      ...(objects.length > 0 && { objects }),
      ...(removed.length > 0 && { removed }),
      ...(threads.length > 0 && { threads }),
      ...(picture.isCut && { cut: true }),
    };
  }
}
