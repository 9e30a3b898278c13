// What "interleave" means on one thread, in plain JavaScript that shares nothing with the compiled library.

class Cell {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get() {
    return this.#value;
  }
  set(value) {
    this.#value = value;
  }
  getAndSet(value) {
    return [this.#value, (this.#value = value)][0];
  }
  compareAndSet(expected, value) {
    if (![this.#value].includes(expected)) return false;
    this.#value = value;
    return true;
  }
}

class AtomicInt extends Cell {
  constructor(value = 0) {
    super(value);
  }
  getAndAdd(delta) {
    return super.getAndSet(super.get() + delta);
  }
  addAndGet(delta) {
    return this.getAndAdd(delta) + delta;
  }
  getAndIncrement() {
    return this.getAndAdd(1);
  }
  incrementAndGet() {
    return this.addAndGet(1);
  }
  getAndDecrement() {
    return this.getAndAdd(-1);
  }
  decrementAndGet() {
    return this.addAndGet(-1);
  }
  wait(expected) {
    if (super.get() === expected) throw new Error("It would sleep for ever.");
  }
  notify() {
    return undefined;
  }
  notifyAll() {
    return undefined;
  }
}

class AtomicBool extends Cell {
  constructor(value = false) {
    super(value);
  }
}

class AtomicIntArray {
  #cells;
  constructor(length) {
    this.#cells = new Array(length).fill(0).map(() => new AtomicInt());
    this.length = length;
  }
  #at(index) {
    if (!(index in this.#cells)) throw new RangeError();
    return this.#cells[index];
  }
  get(index) {
    return this.#at(index).get();
  }
  set(index, value) {
    this.#at(index).set(value);
  }
  getAndSet(index, value) {
    return this.#at(index).getAndSet(value);
  }
  compareAndSet(index, expected, value) {
    return this.#at(index).compareAndSet(expected, value);
  }
  getAndAdd(index, delta) {
    return this.#at(index).getAndAdd(delta);
  }
}

class Pair {
  #pair;
  constructor(...pair) {
    this.#pair = pair;
  }
  get() {
    return [...this.#pair];
  }
  getReference() {
    return this.#pair[0];
  }
  getStamp() {
    return this.#pair[1];
  }
  isMarked() {
    return this.#pair[1];
  }
  set(...pair) {
    this.#pair = pair;
  }
  compareAndSet(expected, value, expectedTag, tag) {
    if (this.#pair[0] !== expected || this.#pair[1] !== expectedTag) return false;
    this.#pair = [value, tag];
    return true;
  }
  attemptMark(expected, mark) {
    return this.compareAndSet(expected, expected, this.#pair[1], mark);
  }
}

class Mutex {
  #held = false;
  #require(operation) {
    if (!this.#held) throw new Error(`${operation}() was called by a thread that does not hold the mutex`);
  }
  lock() {
    this.#held = true;
  }
  tryLock() {
    return !this.#held && (this.#held = true);
  }
  unlock() {
    this.#require("unlock");
    this.#held = false;
  }
  newCondition() {
    return Object.fromEntries(["wait", "signal", "signalAll"].map((name) => [name, () => this.#require(name)]));
  }
}

class Semaphore {
  #permits;
  constructor(permits) {
    this.#permits = permits;
  }
  acquire() {
    this.#permits--;
  }
  tryAcquire() {
    return this.#permits >= 1 && this.#permits-- >= 1;
  }
  release(permits = 1) {
    if (permits < 0) throw new RangeError();
    this.#permits += permits;
  }
}

class BinarySemaphore {
  #available;
  constructor(available) {
    this.#available = available;
  }
  acquire() {
    this.#available = false;
  }
  tryAcquire() {
    return [this.#available, this.acquire()][0];
  }
  release() {
    this.#available = true;
  }
}

class ThreadLocal {
  #read;
  constructor(initial) {
    this.#read = () => {
      this.set(initial());
      return this.get();
    };
  }
  get() {
    return this.#read();
  }
  set(value) {
    this.#read = () => value;
  }
}

const nothing = () => undefined;

export const interleave = {
  AtomicInt,
  AtomicBool,
  AtomicRef: Cell,
  AtomicIntArray,
  AtomicMarkableRef: Pair,
  AtomicStampedRef: Pair,
  Mutex,
  Semaphore,
  BinarySemaphore,
  ThreadLocal,
  threadId: () => 0,
  threadCount: () => 1,
  randomInt: () => 0,
  pause: nothing,
  sleep: nothing,
  fence: nothing,
  assert: nothing,
};
