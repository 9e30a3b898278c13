import { NONE, SHAPE } from "../program/program.ts";
import { Abandoned } from "../runtime/fault.ts";
import { ELEMENT_TYPE, isContainer } from "../runtime/heap.ts";
import { MEMBER, type Image } from "../runtime/image.ts";
import { matches, Runtime } from "../runtime/runtime.ts";
import {
  FALSE,
  FROZEN,
  HOLE,
  isReference,
  LENGTH,
  referenceTo,
  shapeIn,
  SHARED,
  SUSPENDED,
  TRUE,
  UNDEFINED,
  type Word,
} from "../runtime/words.ts";
import { ORDERINGS } from "../support/check-names.ts";
import { ATOMIC, EVERY_KEY, FLUSHED, RESIZES, WRITE } from "./footprint.ts";
import { FrozenMemory } from "./frozen-memory.ts";
import type { MainMemory, MemoryModel } from "./memory-model.ts";
import { MEMORY_MODELS } from "./memory-models/index.ts";
import type { Observer } from "./observer.ts";
import type { MachineOptions } from "./options.ts";
import { Step } from "./step.ts";

export const MAX_HEAP_WORDS = 1 << 25;
const WEAK_FENCES: readonly unknown[] = ORDERINGS.filter((ordering) => ordering !== "seq_cst");

/** The accesses of emitted code under control: a thread may make one to shared memory, and is suspended at the next. */
export abstract class SharedMemory extends Runtime implements MainMemory {
  words: Int32Array = new Int32Array(1024);
  top = 0;
  /** Objects below this address were made by the constructor and never move. */
  setupEnd = 0;
  observer: Observer | null = null;
  /** Off where nobody reads them, as in a specification, whose step has no bound on its accesses. */
  keepsFootprints: boolean;
  readonly current = new Step();
  readonly model: MemoryModel;
  readonly frozen: FrozenMemory;
  /** A copy of the option, which every access reads. */
  protected readonly isAtomic: boolean;
  /** The step has not yet made its one access. */
  protected mayAccess = false;
  protected storedInLibrary = false;
  protected constructing = true;
  /** The latest frozen memory that the step has read: a member's index, or `~address` for an array or record. */
  protected frozenRead: number | null = null;

  constructor(
    image: Image,
    readonly threads: number,
    protected readonly options: MachineOptions,
  ) {
    super(image, options.traced ?? false);
    this.isAtomic = options.atomic ?? false;
    // A specification's pool outlives a grade, and no count of work may depend on what was graded before.
    this.paysForNewValues = !this.isAtomic;
    this.keepsFootprints = !this.isAtomic;
    this.model = MEMORY_MODELS[options.memory].create(this, threads);
    this.frozen = new FrozenMemory(image, options.reductions.frozenMemory, options.thawed);
    this.members = this.frozen.members;
    this.reserve(image.initialHeap.length);
    this.words.set(image.initialHeap);
  }

  private nameIn(member: number): number {
    return Math.floor(member / this.shapeCount);
  }

  /** Whether the slot, counted from 1, may change after the constructor has run. */
  isMutable(shape: number, slot: number): boolean {
    if (shape === SHAPE.atomicSlots || shape === SHAPE.threadSlots) return true;
    if (shape === SHAPE.array) return slot > ELEMENT_TYPE;
    const name = this.program.shapes[shape].fields[slot - 1];
    if (name === undefined) return false;
    const { isInternal, assigned } = this.program.names[name];
    return isInternal ? assigned : (this.members[name * this.shapeCount + shape] & 7) === MEMBER.mutable;
  }

  holdsArray(address: number): boolean {
    return shapeIn(this.words[address]) === SHAPE.array;
  }

  reserve(size: number): number {
    const address = this.top;
    this.top += size;
    this.fuel -= size;
    if (this.top > this.words.length) {
      if (this.top > MAX_HEAP_WORDS) throw new Abandoned();
      const larger = new Int32Array(Math.min(2 * this.top, MAX_HEAP_WORDS));
      larger.set(this.words);
      this.words = larger;
    }
    return address;
  }

  protected override allocate(shape: number, slots: number, filler: Word): number {
    const address = super.allocate(shape, slots, filler);
    if (this.frozen.freezesNew[shape]) this.words[address] |= FROZEN;
    if (
      !this.options.reductions.privateObjects &&
      !this.constructing &&
      shape !== SHAPE.store &&
      shape !== SHAPE.threadSlots
    ) {
      this.words[address] |= SHARED;
    }
    return address;
  }

  protected override publish(value: Word): void {
    if (!isReference(value) || this.words[value >> 2] & SHARED) return;
    if (this.options.poolWords && !this.constructing) {
      this.refuse(
        "a newly made object is put where other threads can reach it, but here calls must reuse the objects that the constructor made",
      );
    }
    super.publish(value);
  }

  private claimAccess(): boolean {
    return this.isAtomic || this.claimStep();
  }

  protected claimStep(): boolean {
    const granted = this.mayAccess;
    this.mayAccess = false;
    return granted || this.constructing || this.beginsNextStep();
  }

  /** The step is over, as the thread has come to a second access. False if it must be suspended there. */
  protected abstract beginsNextStep(): boolean;

  private touch(address: number, key: Word, kind: number, newLength: Word): void {
    if (this.keepsFootprints) this.current.footprint.add(address, key, kind, newLength);
  }

  protected loadField(address: number, member: number): Word {
    const entry = this.members[member];
    if ((entry & 7) === MEMBER.frozen) {
      this.frozenRead = member;
      return this.words[address + (entry >> 3)];
    }
    return this.claimAccess()
      ? this.read(address, (entry >> 3) << 1, this.words[address + (entry >> 3)], member)
      : SUSPENDED;
  }

  protected storeField(address: number, member: number, value: Word): Word {
    const entry = this.members[member];
    if ((entry & 7) === MEMBER.mutable)
      return this.claimAccess() ? this.write(address, (entry >> 3) << 1, value, member) : SUSPENDED;
    if (!this.program.names[this.nameIn(member)].isInternal) throw this.frozen.thawOfField(member);
    this.publish(value);
    this.words[address + (entry >> 3)] = value;
    return UNDEFINED;
  }

  protected loadEntry(address: number, key: Word): Word {
    if (this.words[address] & FROZEN) {
      this.frozenRead = ~address;
      return this.peek(address, key);
    }
    return this.claimAccess() ? this.read(address, key, this.peek(address, key), NONE) : SUSPENDED;
  }

  protected storeEntry(address: number, key: Word, value: Word): Word {
    if (this.words[address] & FROZEN) throw this.frozen.thawOfContainer(this, address);
    return this.claimAccess() ? this.write(address, key, value, NONE) : SUSPENDED;
  }

  protected loadContents(address: number): Word[] | null {
    if (this.words[address] & FROZEN) this.frozenRead = ~address;
    else if (!this.claimAccess()) return null;
    else {
      this.model.beforeListing(this.thread);
      this.read(address, EVERY_KEY, referenceTo(address), NONE);
    }
    return this.contentsOf(referenceTo(address));
  }

  /** `member` is `NONE` for an entry of an array or record, here and in `write`. */
  private read(address: number, key: Word, inMemory: Word, member: number): Word {
    const value = this.model.read(this.thread, address, key, inMemory);
    this.touch(address, key, 0, 0);
    this.observer?.accessed?.({ address, key, name: this.nameIn(member), isWrite: false, value, site: this.site });
    return value;
  }

  private write(address: number, key: Word, value: Word, member: number): Word {
    this.publish(value);
    const resizes = member === NONE && this.resizes(address, key, value);
    this.touch(address, key, resizes ? WRITE | RESIZES : WRITE, resizes && key === LENGTH ? value : 0);
    this.observer?.accessed?.({ address, key, name: this.nameIn(member), isWrite: true, value, site: this.site });
    this.model.write(this.thread, address, key, value);
    return UNDEFINED;
  }

  protected resizes(address: number, key: Word, value: Word): boolean {
    if (shapeIn(this.words[address]) === SHAPE.record) return (this.peek(address, key) === HOLE) !== (value === HOLE);
    return key === LENGTH || key >= this.peek(address, LENGTH);
  }

  commit(address: number, key: Word, value: Word): void {
    const inContainer = isContainer(shapeIn(this.words[address]));
    const old = inContainer ? this.peek(address, key) : this.words[address + (key >> 1)];
    if (old !== value) this.current.changesMemory = true;
    if (inContainer) this.poke(address, key, value);
    else this.words[address + (key >> 1)] = value;
  }

  commitDelayed(address: number, key: Word, value: Word): void {
    this.commit(address, key, value);
    this.touch(address, key, WRITE | FLUSHED, 0);
    this.observer?.flushed?.();
  }

  /** Store buffers keep every order but that of a write and a later read, which only a `seq_cst` fence asks for. */
  fence(ordering: Word): Word {
    if (!this.model.delaysWrites || (!isReference(ordering) && WEAK_FENCES.includes(this.pool.decode(ordering))))
      return UNDEFINED;
    if (this.enter() === SUSPENDED) return SUSPENDED;
    this.model.fence(this.thread);
    return UNDEFINED;
  }

  step(object: Word): Word {
    return this.words[object >> 2] & SHARED || this.model.delaysWrites ? this.enter() : UNDEFINED;
  }

  enter(): Word {
    if (!this.claimAccess()) return SUSPENDED;
    this.observer?.stepped?.();
    return UNDEFINED;
  }

  leave(): Word {
    return UNDEFINED;
  }

  load(object: Word, slot: Word): Word {
    const address = object >> 2;
    if (this.words[address] & SHARED) this.touch(address, slot + 2, ATOMIC, 0);
    this.observer?.synchronised?.(address, slot, false);
    return this.words[address + 1 + (slot >> 1)];
  }

  override store(object: Word, slot: Word, value: Word): Word {
    const address = object >> 2;
    const position = address + 1 + (slot >> 1);
    if (shapeIn(this.words[address]) !== SHAPE.threadSlots) this.model.fence(this.thread);
    if (this.words[address] & SHARED) {
      this.publish(value);
      if (this.words[position] !== value) this.current.changesMemory = true;
      this.touch(address, slot + 2, ATOMIC | WRITE, 0);
    }
    this.observer?.synchronised?.(address, slot, true);
    this.storedInLibrary = true;
    this.words[position] = value;
    return UNDEFINED;
  }

  exchange(object: Word, slot: Word, value: Word): Word {
    const old = this.load(object, slot);
    this.store(object, slot, value);
    return old;
  }

  /** It is in no footprint, so it orders nothing. */
  swapUnordered(object: Word, slot: Word, expected: Word, value: Word): Word {
    const position = (object >> 2) + 1 + (slot >> 1);
    const found = this.words[position];
    if (found !== expected) return found;
    this.publish(value);
    this.words[position] = value;
    return found;
  }

  compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word {
    this.model.fence(this.thread);
    if (!matches(this.load(object, slot), expected)) {
      this.observer?.failedToSwap?.(object >> 2, slot);
      return FALSE;
    }
    this.store(object, slot, value);
    return TRUE;
  }
}
