import { AtomicRef, ThreadLocal } from "interleave";

interface Box {
  readonly value: number;
}

/** Each write makes a new box, and a link is the box that was loaded. No call tries twice. */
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
    const box = this.link.get();
    return box !== null && this.current.compareAndSet(box, { value });
  }

  validate(): boolean {
    return this.current.get() === this.link.get();
  }
}
