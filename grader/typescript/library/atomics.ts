import {
  $compareAndSwap,
  $compareAndSwapSlot,
  $enter,
  $exchange,
  $exchangeSlot,
  $leave,
  $load,
  $loadSlot,
  $newAtomicSlots,
  $park,
  $queueAdd,
  $queuePosition,
  $queueRemove,
  $step,
  $store,
  $storeSlot,
  $threadId,
  $timeOut,
  $wakesSpuriously,
  type Slots,
} from "interleave:intrinsics";

// No public method calls another: a suite may allow one and withhold the other.

export class AtomicInt {
  #value: number;
  #sleepers = 0;

  constructor(initial = 0) {
    this.#value = initial;
  }

  get(): number {
    $step(this);
    return $load(this.#value);
  }

  set(value: number): void {
    $step(this);
    $store(this.#value, value);
  }

  getAndSet(value: number): number {
    $step(this);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: number, value: number): boolean {
    $step(this);
    return $compareAndSwap(this.#value, expected, value);
  }

  getAndAdd(delta: number): number {
    return this.#add(delta);
  }

  addAndGet(delta: number): number {
    return this.#add(delta) + delta;
  }

  getAndIncrement(): number {
    return this.#add(1);
  }

  incrementAndGet(): number {
    return this.#add(1) + 1;
  }

  getAndDecrement(): number {
    return this.#add(-1);
  }

  decrementAndGet(): number {
    return this.#add(-1) - 1;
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

  #add(delta: number): number {
    $step(this);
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

  get(): boolean {
    $step(this);
    return $load(this.#value);
  }

  set(value: boolean): void {
    $step(this);
    $store(this.#value, value);
  }

  getAndSet(value: boolean): boolean {
    $step(this);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: boolean, value: boolean): boolean {
    $step(this);
    return $compareAndSwap(this.#value, expected, value);
  }
}

export class AtomicRef<T> {
  #value: T;

  constructor(initial: T) {
    this.#value = initial;
  }

  get(): T {
    $step(this);
    return $load(this.#value);
  }

  set(value: T): void {
    $step(this);
    $store(this.#value, value);
  }

  getAndSet(value: T): T {
    $step(this);
    return $exchange(this.#value, value);
  }

  compareAndSet(expected: T, value: T): boolean {
    $step(this);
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

  get(index: number): number {
    return $loadSlot(this.#slots, this.#stepAt(index));
  }

  set(index: number, value: number): void {
    $storeSlot(this.#slots, this.#stepAt(index), value);
  }

  getAndSet(index: number, value: number): number {
    return $exchangeSlot(this.#slots, this.#stepAt(index), value);
  }

  compareAndSet(index: number, expected: number, value: number): boolean {
    return $compareAndSwapSlot(this.#slots, this.#stepAt(index), expected, value);
  }

  getAndAdd(index: number, delta: number): number {
    const slot = this.#stepAt(index);
    for (;;) {
      const old = $loadSlot(this.#slots, slot);
      if ($compareAndSwapSlot(this.#slots, slot, old, old + delta)) return old;
    }
  }

  #stepAt(index: number): number {
    const slot = index | 0;
    if (slot !== index || slot < 0 || slot >= this.#length) {
      throw new RangeError(`Index ${index} is outside an AtomicIntArray of length ${this.#length}`);
    }
    $step(this);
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

  get(index: number): T {
    return $loadSlot(this.#slots, this.#stepAt(index));
  }

  set(index: number, value: T): void {
    $storeSlot(this.#slots, this.#stepAt(index), value);
  }

  getAndSet(index: number, value: T): T {
    return $exchangeSlot(this.#slots, this.#stepAt(index), value);
  }

  compareAndSet(index: number, expected: T, value: T): boolean {
    return $compareAndSwapSlot(this.#slots, this.#stepAt(index), expected, value);
  }

  #stepAt(index: number): number {
    const slot = index | 0;
    if (slot !== index || slot < 0 || slot >= this.#length) {
      throw new RangeError(`Index ${index} is outside an AtomicRefArray of length ${this.#length}`);
    }
    $step(this);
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

  _read(): [T, Tag] {
    $enter(this);
    const pair: [T, Tag] = [$load(this.#value), $load(this.#tag)];
    $leave(this);
    return pair;
  }

  _write(value: T, tag: Tag): void {
    $enter(this);
    $store(this.#value, value);
    $store(this.#tag, tag);
    $leave(this);
  }

  _writeIf(expected: T, value: T, expectedTag: Tag, tag: Tag, anyTag: boolean): boolean {
    $enter(this);
    const matches = (anyTag || $load(this.#tag) === expectedTag) && $compareAndSwap(this.#value, expected, value);
    if (matches) $store(this.#tag, tag);
    $leave(this);
    return matches;
  }
}

export class AtomicMarkableRef<T> extends TaggedRef<T, boolean> {
  get(): [T, boolean] {
    return this._read();
  }

  getReference(): T {
    return this._read()[0];
  }

  isMarked(): boolean {
    return this._read()[1];
  }

  set(value: T, mark: boolean): void {
    this._write(value, mark);
  }

  compareAndSet(expected: T, value: T, expectedMark: boolean, mark: boolean): boolean {
    return this._writeIf(expected, value, expectedMark, mark, false);
  }

  attemptMark(expected: T, mark: boolean): boolean {
    return this._writeIf(expected, expected, mark, mark, true);
  }
}

export class AtomicStampedRef<T> extends TaggedRef<T, number> {
  get(): [T, number] {
    return this._read();
  }

  getReference(): T {
    return this._read()[0];
  }

  getStamp(): number {
    return this._read()[1];
  }

  set(value: T, stamp: number): void {
    this._write(value, stamp);
  }

  compareAndSet(expected: T, value: T, expectedStamp: number, stamp: number): boolean {
    return this._writeIf(expected, value, expectedStamp, stamp, false);
  }
}
