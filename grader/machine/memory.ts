import { NONE, SHAPE } from "../program/program.ts";
import { Abandoned } from "../runtime/fault.ts";
import { isContainer } from "../runtime/heap.ts";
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
  sizeIn,
  SUSPENDED,
  TRUE,
  UNDEFINED,
  type Word,
} from "../runtime/words.ts";
import { Thaw, type Assumptions, type Reductions } from "./assumptions.ts";
import { EVERY_KEY, type Observer } from "./observer.ts";
import { MAX_BUFFERED_WRITES, readThrough, WRITE_SIZE, type StoreBuffer } from "./store-buffer.ts";

export type MemoryModel = "sc" | "tso";

export interface MachineOptions {
  memory: MemoryModel;
  assumptions: Assumptions;
  reductions: Reductions;
  /** When set, the constructor may allocate this many words, and calls may share only objects that it made. */
  poolWords?: number | null;
  traced?: boolean;
  /** For a specification: no access is a step, so each call runs until it returns or waits. */
  atomic?: boolean;
  /** A local loop that runs out of work fails, whatever has been seen before. */
  strictFuel?: boolean;
}

const MAX_HEAP_WORDS = 1 << 25;

/** Shared memory as the controlled back end sees it: a thread may make one access, and is suspended at the next. */
export abstract class ControlledMemory extends Runtime {
  words: Int32Array = new Int32Array(1024);
  top = 0;
  /** Objects below this address were made by the constructor and never move. */
  setupEnd = 0;
  observer: Observer | null = null;
  /** By thread; empty unless the memory model is TSO. */
  readonly buffers: StoreBuffer[];
  /** Whether the latest move changed what other threads can read. */
  changedShared = false;
  /** Whether some behaviour was left out, so that a search cannot claim to have covered everything. */
  approximated = false;
  protected mayAccess = false;
  protected storedInLibrary = false;
  protected constructing = true;
  /** The latest frozen memory that the step has read: a member's index, or `~address` for an array or record. */
  protected frozenRead: number | null = null;
  private readonly newContainersAreFrozen: boolean[] = [];

  constructor(
    image: Image,
    readonly threads: number,
    readonly options: MachineOptions,
  ) {
    super(image, options.traced ?? false);
    const { thawed } = options.assumptions;
    const { frozenMemory } = options.reductions;
    this.buffers = options.memory === "tso" ? Array.from({ length: threads }, () => []) : [];
    for (const shape of [SHAPE.array, SHAPE.record])
      this.newContainersAreFrozen[shape] = frozenMemory && !thawed.has(`shape ${shape}`);
    this.members = image.members.map((entry, member) => {
      if ((entry & 7) > MEMBER.mutable || this.program.names[this.nameIn(member)].isInternal) return entry;
      const isThawed = !frozenMemory || thawed.has(`field ${member}`);
      return (entry & ~7) | (isThawed ? MEMBER.mutable : Math.min(entry & 7, MEMBER.frozen));
    });
    this.reserve(image.initialHeap.length);
    this.words.set(image.initialHeap);
  }

  private nameIn(member: number): number {
    return Math.floor(member / this.shapeCount);
  }

  /** Whether the slot, counted from 1, may change after the constructor has run. */
  isMutable(shape: number, slot: number): boolean {
    if (shape === SHAPE.atomicSlots || shape === SHAPE.threadSlots) return true;
    const name = this.program.shapes[shape].fields[slot - 1];
    if (name === undefined) return false;
    const { isInternal, assigned } = this.program.names[name];
    return isInternal ? assigned : (this.members[name * this.shapeCount + shape] & 7) === MEMBER.mutable;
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
    if (this.newContainersAreFrozen[shape]) this.words[address] |= FROZEN;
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
    if (this.options.poolWords && !this.constructing && isReference(value) && !(this.words[value >> 2] & SHARED)) {
      this.refuse(
        "a newly made object is put where other threads can reach it, but here calls must reuse the objects that the constructor made",
      );
    }
    super.publish(value);
  }

  private claimAccess(): boolean {
    return this.options.atomic || this.claimStep();
  }

  protected claimStep(): boolean {
    const granted = this.mayAccess;
    this.mayAccess = false;
    return granted || this.constructing;
  }

  protected thawFrozenRead(): void {
    if (this.frozenRead !== null)
      throw this.frozenRead >= 0 ? new Thaw(`field ${this.frozenRead}`) : this.thawContainer(~this.frozenRead);
  }

  /**
   * Lets a run go on past a `Thaw`, where a search would start again. The run stays a real one: the earlier reads of
   * that memory were only not steps of their own. A `StateCodec` of this machine no longer fits it.
   */
  thaw({ memory }: Thaw): void {
    const [kind, number] = memory.split(" ");
    const id = Number(number);
    if (kind === "field") this.members[id] = (this.members[id] & ~7) | MEMBER.mutable;
    else if (kind === "object") this.words[id] &= ~FROZEN;
    else {
      this.newContainersAreFrozen[id] = false;
      for (let address = this.setupEnd; address < this.top; address += sizeIn(this.words[address]))
        if (shapeIn(this.words[address]) === id) this.words[address] &= ~FROZEN;
    }
  }

  private thawContainer(address: number): Thaw {
    return new Thaw(address < this.setupEnd ? `object ${address}` : `shape ${shapeIn(this.words[address])}`);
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
    if (!this.program.names[this.nameIn(member)].isInternal) throw new Thaw(`field ${member}`);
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
    if (this.words[address] & FROZEN) throw this.thawContainer(address);
    return this.claimAccess() ? this.write(address, key, value, NONE) : SUSPENDED;
  }

  protected loadContents(address: number): Word[] | null {
    if (this.words[address] & FROZEN) this.frozenRead = ~address;
    else if (!this.claimAccess()) return null;
    else {
      if (this.buffers[this.thread]?.length > 0) this.approximated = true;
      this.drain();
      this.read(address, EVERY_KEY, referenceTo(address), NONE);
    }
    return this.contentsOf(referenceTo(address));
  }

  private read(address: number, key: Word, inMemory: Word, member: number): Word {
    const isArray = shapeIn(this.words[address]) === SHAPE.array;
    const value =
      this.buffers.length > 0
        ? readThrough(this.buffers[this.thread], referenceTo(address), key, inMemory, isArray)
        : inMemory;
    this.observer?.accessed?.({
      address,
      key,
      name: this.nameIn(member),
      isWrite: false,
      resizes: false,
      value,
      site: this.site,
    });
    return value;
  }

  private write(address: number, key: Word, value: Word, member: number): Word {
    this.publish(value);
    this.observer?.accessed?.({
      address,
      key,
      name: this.nameIn(member),
      isWrite: true,
      resizes: member === NONE && this.resizes(address, key, value),
      value,
      site: this.site,
    });
    if (this.buffers.length === 0) this.commit(address, key, value);
    else {
      this.changedShared = true;
      if (this.buffers[this.thread].push(referenceTo(address), key, value) > MAX_BUFFERED_WRITES * WRITE_SIZE) {
        this.approximated = true;
        this.flushOldest();
      }
    }
    return UNDEFINED;
  }

  private resizes(address: number, key: Word, value: Word): boolean {
    if (shapeIn(this.words[address]) === SHAPE.record) return (this.peek(address, key) === HOLE) !== (value === HOLE);
    return key === LENGTH || key >= this.peek(address, LENGTH);
  }

  private commit(address: number, key: Word, value: Word): void {
    const inContainer = isContainer(shapeIn(this.words[address]));
    if ((inContainer ? this.peek(address, key) : this.words[address + (key >> 1)]) !== value) this.changedShared = true;
    if (inContainer) this.poke(address, key, value);
    else this.words[address + (key >> 1)] = value;
  }

  protected flushOldest(): void {
    const [object, key, value] = this.buffers[this.thread].splice(0, WRITE_SIZE);
    this.commit(object >> 2, key, value);
    this.observer?.flushed?.(object >> 2, key, value);
  }

  private drain(): void {
    if (this.buffers.length > 0) while (this.buffers[this.thread].length > 0) this.flushOldest();
  }

  fence(): Word {
    if (this.buffers.length === 0) return UNDEFINED;
    if (this.enter() === SUSPENDED) return SUSPENDED;
    this.drain();
    return UNDEFINED;
  }

  /** Under TSO, even a private atomic matters to others, because writing it drains the buffer. */
  step(object: Word): Word {
    return this.words[object >> 2] & SHARED || this.buffers.length > 0 ? this.enter() : UNDEFINED;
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
    this.observer?.synchronised?.(object >> 2, slot, false);
    return this.words[(object >> 2) + 1 + (slot >> 1)];
  }

  override store(object: Word, slot: Word, value: Word): Word {
    const address = object >> 2;
    const position = address + 1 + (slot >> 1);
    if (shapeIn(this.words[address]) !== SHAPE.threadSlots) this.drain();
    if (this.words[address] & SHARED) {
      this.publish(value);
      if (this.words[position] !== value) this.changedShared = true;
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

  compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word {
    this.drain();
    if (!matches(this.load(object, slot), expected)) return FALSE;
    this.store(object, slot, value);
    return TRUE;
  }
}
