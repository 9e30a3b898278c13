import {
  $access,
  $accessPair,
  $compareAndSwap,
  $compareAndSwapSlot,
  $enter,
  $exchange,
  $exchangeSlot,
  $expectPair,
  $hole,
  $leave,
  $load,
  $loadSlot,
  $newAtomicSlots,
  $park,
  $queueAdd,
  $queuePosition,
  $queueRemove,
  $store,
  $storeSlot,
  $threadId,
  $timeOut,
  $wakesSpuriously,
  type AccessKind,
  type Slots,
} from "interleave:intrinsics";

// No public method calls another: a suite may allow one and withhold the other.

export class AtomicInt {
  #value: number;
  #sleepers = 0;

  constructor(initial = 0) {
    this.#value = initial;
  }

  get(order?: string): number {
    $access(this, "load", order);
    return $load(this.#value);
  }

  set(value: number, order?: string): void {
    $access(this, "store", order);
    $store(this.#value, value);
  }

  getAndSet(value: number, order?: string): number {
    $access(this, "update", order);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: number, value: number, order?: string): boolean {
    $access(this, "compare", order);
    return $compareAndSwap(this.#value, expected, value);
  }

  getAndAdd(delta: number, order?: string): number {
    return this.#add(delta, order);
  }

  addAndGet(delta: number, order?: string): number {
    return this.#add(delta, order) + delta;
  }

  getAndIncrement(order?: string): number {
    return this.#add(1, order);
  }

  incrementAndGet(order?: string): number {
    return this.#add(1, order) + 1;
  }

  getAndDecrement(order?: string): number {
    return this.#add(-1, order);
  }

  decrementAndGet(order?: string): number {
    return this.#add(-1, order) - 1;
  }

  wait(expected: number, timeout?: number): void {
    if (timeout !== undefined) return this.#waitInTime(expected);
    $enter(this);
    if ($load(this.#value) === expected) {
      $store(this.#sleepers, $queueAdd($load(this.#sleepers), $threadId(), true));
      for (let position; (position = $queuePosition($load(this.#sleepers), $threadId())) >= 0;) {
        if ($wakesSpuriously()) {
          $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
        } else {
          $park(this, "signal", -1);
          $enter(this);
        }
      }
    }
    $leave(this);
  }

  notify(count = 1): void {
    this.#wake(count);
  }

  notifyAll(): void {
    this.#wake(Infinity);
  }

  #add(delta: number, order?: string): number {
    $access(this, "update", order);
    for (;;) {
      const old = $load(this.#value);
      if ($compareAndSwap(this.#value, old, old + delta)) return old;
    }
  }

  /** It never parks: see `blocking.ts`. */
  #waitInTime(expected: number): void {
    $enter(this);
    if ($load(this.#value) === expected) {
      $store(this.#sleepers, $queueAdd($load(this.#sleepers), $threadId(), true));
      $leave(this);
      $enter(this);
    }
    const position = $queuePosition($load(this.#sleepers), $threadId());
    if (position >= 0) {
      $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
      $timeOut();
    }
    $leave(this);
  }

  #wake(count: number): void {
    $enter(this);
    let sleepers = $load(this.#sleepers);
    for (let woken = 1; woken <= count && sleepers > 0; woken++) sleepers = $queueRemove(sleepers, 0);
    $store(this.#sleepers, sleepers);
    $leave(this);
  }
}

export class AtomicBool {
  #value: boolean;

  constructor(initial = false) {
    this.#value = initial;
  }

  get(order?: string): boolean {
    $access(this, "load", order);
    return $load(this.#value);
  }

  set(value: boolean, order?: string): void {
    $access(this, "store", order);
    $store(this.#value, value);
  }

  getAndSet(value: boolean, order?: string): boolean {
    $access(this, "update", order);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: boolean, value: boolean, order?: string): boolean {
    $access(this, "compare", order);
    return $compareAndSwap(this.#value, expected, value);
  }
}

export class AtomicRef<T> {
  #value: T;

  constructor(initial: T) {
    this.#value = initial;
  }

  get(order?: string): T {
    $access(this, "load", order);
    return $load(this.#value);
  }

  set(value: T, order?: string): void {
    $access(this, "store", order);
    $store(this.#value, value);
  }

  getAndSet(value: T, order?: string): T {
    $access(this, "update", order);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: T, value: T, order?: string): boolean {
    $access(this, "compare", order);
    return $compareAndSwap(this.#value, expected, value);
  }
}

export class AtomicIntArray {
  readonly length: number;
  readonly #length: number;
  readonly #slots: Slots<number>;

  constructor(length: number) {
    if (!Number.isInteger(length) || length < 0) throw new RangeError(`Invalid AtomicIntArray length: ${length}`);
    this.length = this.#length = length + 0;
    this.#slots = $newAtomicSlots(length + 0);
  }

  get(index: number, order?: string): number {
    return $loadSlot(this.#slots, this.#stepAt(index, "load", order));
  }

  set(index: number, value: number, order?: string): void {
    $storeSlot(this.#slots, this.#stepAt(index, "store", order), value);
  }

  getAndSet(index: number, value: number, order?: string): number {
    return $exchangeSlot(this.#slots, this.#stepAt(index, "update", order), value);
  }

  compareAndSet(index: number, expected: number, value: number, order?: string): boolean {
    return $compareAndSwapSlot(this.#slots, this.#stepAt(index, "compare", order), expected, value);
  }

  getAndAdd(index: number, delta: number, order?: string): number {
    const slot = this.#stepAt(index, "update", order);
    for (;;) {
      const old = $loadSlot(this.#slots, slot);
      if ($compareAndSwapSlot(this.#slots, slot, old, old + delta)) return old;
    }
  }

  #stepAt(index: number, kind: AccessKind, order?: string): number {
    const slot = index | 0;
    if (slot !== index || slot < 0 || slot >= this.#length) {
      throw new RangeError(`Index ${index} is outside an AtomicIntArray of length ${this.#length}`);
    }
    $access(this, kind, order);
    return slot;
  }
}

export class AtomicRefArray<T> {
  readonly length: number;
  readonly #length: number;
  readonly #slots: Slots<T>;

  constructor(length: number, initial: T) {
    if (!Number.isInteger(length) || length < 0) throw new RangeError(`Invalid AtomicRefArray length: ${length}`);
    this.length = this.#length = length + 0;
    this.#slots = $newAtomicSlots(length + 0);
    for (let slot = 0; slot < length; slot++) $storeSlot(this.#slots, slot, initial);
  }

  get(index: number, order?: string): T {
    return $loadSlot(this.#slots, this.#stepAt(index, "load", order));
  }

  set(index: number, value: T, order?: string): void {
    $storeSlot(this.#slots, this.#stepAt(index, "store", order), value);
  }

  getAndSet(index: number, value: T, order?: string): T {
    return $exchangeSlot(this.#slots, this.#stepAt(index, "update", order), value);
  }

  compareAndSet(index: number, expected: T, value: T, order?: string): boolean {
    return $compareAndSwapSlot(this.#slots, this.#stepAt(index, "compare", order), expected, value);
  }

  #stepAt(index: number, kind: AccessKind, order?: string): number {
    const slot = index | 0;
    if (slot !== index || slot < 0 || slot >= this.#length) {
      throw new RangeError(`Index ${index} is outside an AtomicRefArray of length ${this.#length}`);
    }
    $access(this, kind, order);
    return slot;
  }
}

/** A reference and a tag that are read and changed together. */
class TaggedRef<T, Tag> {
  #value: T;
  #tag: Tag;

  constructor(initial: T, tag: Tag) {
    this.#value = initial;
    this.#tag = tag;
  }

  _read(order?: string): [T, Tag] {
    $accessPair(this, "load", order);
    const pair: [T, Tag] = [$load(this.#value), $load(this.#tag)];
    $leave(this);
    return pair;
  }

  _write(value: T, tag: Tag, order?: string): void {
    $accessPair(this, "store", order);
    $store(this.#value, value);
    $store(this.#tag, tag);
    $leave(this);
  }

  _writeIf(expected: T, value: T, expectedTag: Tag, tag: Tag, anyTag: boolean, order?: string): boolean {
    $accessPair(this, "compare", order);
    $expectPair(expected, anyTag ? $hole() : expectedTag);
    const matches = (anyTag || $load(this.#tag) === expectedTag) && $compareAndSwap(this.#value, expected, value);
    if (matches) $store(this.#tag, tag);
    $leave(this);
    return matches;
  }
}

export class AtomicMarkableRef<T> extends TaggedRef<T, boolean> {
  get(order?: string): [T, boolean] {
    return this._read(order);
  }

  getReference(order?: string): T {
    return this._read(order)[0];
  }

  isMarked(order?: string): boolean {
    return this._read(order)[1];
  }

  set(value: T, mark: boolean, order?: string): void {
    this._write(value, mark, order);
  }

  compareAndSet(expected: T, value: T, expectedMark: boolean, mark: boolean, order?: string): boolean {
    return this._writeIf(expected, value, expectedMark, mark, false, order);
  }

  attemptMark(expected: T, mark: boolean, order?: string): boolean {
    return this._writeIf(expected, expected, mark, mark, true, order);
  }
}

export class AtomicStampedRef<T> extends TaggedRef<T, number> {
  get(order?: string): [T, number] {
    return this._read(order);
  }

  getReference(order?: string): T {
    return this._read(order)[0];
  }

  getStamp(order?: string): number {
    return this._read(order)[1];
  }

  set(value: T, stamp: number, order?: string): void {
    this._write(value, stamp, order);
  }

  compareAndSet(expected: T, value: T, expectedStamp: number, stamp: number, order?: string): boolean {
    return this._writeIf(expected, value, expectedStamp, stamp, false, order);
  }
}
