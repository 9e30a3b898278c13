// fails: Linearizable
// why: All threads keep their link in one plain field, so one thread's load mends another's link.
import { AtomicRef } from "interleave";

interface Box {
  readonly value: number;
}

export default class LinkedCell {
  private readonly current: AtomicRef<Box>;
  private link: Box | null = null;

  constructor(initial: number) {
    this.current = new AtomicRef<Box>({ value: initial });
  }

  loadLinked(): number {
    const box = this.current.get();
    this.link = box;
    return box.value;
  }

  store(value: number): void {
    this.current.set({ value });
  }

  storeConditional(value: number): boolean {
    const box = this.link;
    return box !== null && this.current.compareAndSet(box, { value });
  }

  validate(): boolean {
    return this.current.get() === this.link;
  }
}
