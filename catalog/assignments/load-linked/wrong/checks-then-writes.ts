// fails: Linearizable
// why: Two threads can both find their links whole, and both write.
import { AtomicRef, ThreadLocal } from "interleave";

interface Box {
  readonly value: number;
}

export default class LinkedCell {
  private readonly current: AtomicRef<Box>;
  private readonly link = new ThreadLocal<Box | null>(() => null);

  constructor(initial: number) {
    this.current = new AtomicRef<Box>({ value: initial });
  }

  loadLinked(): number {
    const box = this.current.get();
    this.link.set(box);
    return box.value;
  }

  store(value: number): void {
    this.current.set({ value });
  }

  storeConditional(value: number): boolean {
    if (!this.validate()) return false;
    this.store(value);
    return true;
  }

  validate(): boolean {
    return this.current.get() === this.link.get();
  }
}
