import { AtomicInt, pause } from "interleave";

const EMPTY = 0;
const MAKING = 1;
const READY = 2;

export default class Lazy<T> {
  private readonly state = new AtomicInt(EMPTY);
  private value: T | null = null;

  get(make: () => T): T {
    while (this.state.get("acquire") !== READY) {
      // The claim only picks a winner, and hands nothing over.
      if (this.state.compareAndSet(EMPTY, MAKING, "relaxed")) {
        this.value = make();
        this.state.set(READY, "release");
      } else pause();
    }
    return this.value!;
  }

  await(): T {
    while (this.state.get("acquire") !== READY) pause();
    return this.value!;
  }
}
