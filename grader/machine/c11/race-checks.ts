import { NONE } from "../../program/program.ts";
import { Race } from "../../runtime/fault.ts";
import { MEMBER } from "../../runtime/image.ts";
import { FROZEN, isReference, LENGTH, shapeIn, SHARED, SUSPENDED, THROWN, type Word } from "../../runtime/words.ts";
import { ControlledRuntime } from "../controlled-runtime.ts";
import { knows, type Clock } from "./clock.ts";
import { moveTo, type View } from "./view.ts";
import type { WeakState } from "./weak-state.ts";

/**
 * Holds each plain access to happens-before. Which accesses are steps is as under sequential consistency, but those that
 * are not are checked too: a write to a private object, and a read of memory that no longer changes.
 */
export abstract class RaceChecks extends ControlledRuntime {
  protected abstract state: WeakState;
  /** Objects from this address on were made in this step, since its latest write to an atomic. It is -1 outside a step. */
  protected firstFresh = -1;

  /** The running thread's, once any atomic access that it has begun is complete. */
  protected abstract view(): View;

  protected isWatched(address: number): boolean {
    return address < this.firstFresh;
  }

  protected override allocate(shape: number, slots: number, filler: Word): number {
    const address = super.allocate(shape, slots, filler);
    this.observer?.allocated?.(address);
    return address;
  }

  /** Comes before anything that may release, and at the end of a step. */
  protected noteBirths(): void {
    if (this.top <= this.firstFresh) return;
    this.observer?.made?.(this.firstFresh, this.top);
    this.state.plain.addBirths(this.firstFresh, this.state.execution.stamp(this.view()));
    this.firstFresh = this.top;
  }

  protected checkBirth(address: number, key: Word, isWrite: boolean): void {
    if (!knows(this.view().clock, this.state.plain.birthOf(address)))
      throw new Race({ address, key, name: NONE, isWrite }, this.site);
  }

  /** A read of frozen memory leaves no mark, as the write that could race with it would start the search again. */
  private check(address: number, key: Word, name: number, isWrite: boolean, isFrozen: boolean): void {
    const { plain, execution } = this.state;
    const view = this.view();
    const isConstant = isFrozen && !isWrite;
    this.observer?.checked?.({ address, key, name, isWrite }, !isConstant && (this.words[address] & SHARED) !== 0);
    if (!knows(view.clock, plain.neededBy(address, key, isWrite)))
      throw new Race({ address, key, name, isWrite }, this.site);
    if (isConstant) return;
    if (this.words[address] & SHARED) moveTo(view, null);
    const place = plain.placeAt(address, key);
    const stretch = execution.stamp(view);
    if (isWrite) [place.write, place.reads] = [stretch, 0n];
    else place.reads = (place.reads & ~view.clock.facts) | stretch;
  }

  /**
   * For a word that Java uses in plain mode too. Its writes are with its atomic place, but a later write must also come
   * after its reads, where either is plain. The atomic reads are kept under the negated key.
   */
  protected noteMixedRead(address: number, key: Word, isPlain: boolean, view: View): void {
    const place = this.state.plain.placeAt(address, isPlain ? key : -key);
    const stretch = this.state.execution.stamp(view);
    place.reads = (place.reads & ~view.clock.facts) | stretch;
  }

  protected checkMixedWrite(address: number, key: Word, isPlain: boolean, clock: Clock): void {
    const { plain } = this.state;
    if (!knows(clock, plain.neededBy(address, key, true) | (isPlain ? plain.neededBy(address, -key, true) : 0n)))
      throw new Race({ address, key, name: NONE, isWrite: true }, this.site);
  }

  private checkField(object: Word, name: number, isWrite: boolean): void {
    const { isInternal, isSafeToRace } = this.program.names[name];
    if (!isReference(object) || !this.isWatched(object >> 2) || isInternal || isSafeToRace) return;
    const entry = this.members[name * this.shapeCount + shapeIn(this.words[object >> 2])];
    if ((entry & 7) <= MEMBER.mutable)
      this.check(object >> 2, (entry >> 3) << 1, name, isWrite, (entry & 7) !== MEMBER.mutable);
  }

  private checkEntry(address: number, key: Word, isWrite: boolean): void {
    if (this.isWatched(address)) this.check(address, key, NONE, isWrite, (this.words[address] & FROZEN) !== 0);
  }

  override get(object: Word, name: number, depth: number): Word {
    const value = super.get(object, name, depth);
    if (value !== SUSPENDED) this.checkField(object, name, false);
    return value;
  }

  override captured(closure: Word, index: number): Word {
    if (this.isWatched(closure >> 2)) this.checkBirth(closure >> 2, (index + 2) << 1, false);
    return super.captured(closure, index);
  }

  override initialize(object: Word, value: Word, name: number): Word {
    const outcome = super.initialize(object, value, name);
    if (outcome !== SUSPENDED && outcome !== THROWN) this.checkField(object, name, true);
    return outcome;
  }

  protected override readEntry(address: number, key: Word): Word {
    const value = super.readEntry(address, key);
    if (value !== SUSPENDED) this.checkEntry(address, key, false);
    return value;
  }

  /** Adding or removing an entry writes the size too, and listing the keys reads it. */
  protected override writeEntry(address: number, key: Word, value: Word): Word {
    const resizes = key !== LENGTH && this.resizes(address, key, value);
    const outcome = super.writeEntry(address, key, value);
    if (outcome === SUSPENDED || outcome === THROWN) return outcome;
    this.checkEntry(address, key, true);
    if (resizes) this.checkEntry(address, LENGTH, true);
    if (key === LENGTH)
      for (const index of this.state.plain.objects.get(address)?.keys() ?? [])
        if (index !== LENGTH && index >= value) this.checkEntry(address, index, true);
    return outcome;
  }

  protected override loadContents(address: number): Word[] | null {
    const contents = super.loadContents(address);
    if (contents !== null) this.checkEntry(address, LENGTH, false);
    return contents;
  }
}
