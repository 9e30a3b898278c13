// fails: Calls return on one thread
// why: the maker stores the state that it had already.
import { AtomicInt, pause } from "interleave";

const EMPTY = 0;
const MAKING = 1;
const READY = 2;

export default class Lazy<T> {
  private readonly state = new AtomicInt(EMPTY);
  private value: T | null = null;

  get(make: () => T): T {
    while (this.state.get("acquire") !== READY) {
      if (this.state.compareAndSet(EMPTY, MAKING, "relaxed")) {
        this.value = make();
        this.state.set(MAKING, "release");
      } else pause();
    }
    return this.value!;
  }

  await(): T {
    while (this.state.get("acquire") !== READY) pause();
    return this.value!;
  }
}
