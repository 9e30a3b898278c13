import { AtomicInt } from "interleave";

const NONE = 0;

// Nodes are places in two arrays, counted from 1. The head of a list packs a place and a version into one integer.
export default class PooledStack {
  private readonly values: number[];
  private readonly links: number[];
  private readonly places: number;
  private readonly top = new AtomicInt(NONE);
  private readonly free: AtomicInt;

  constructor(capacity: number) {
    this.places = capacity + 1;
    this.values = new Array<number>(this.places).fill(0);
    this.links = this.values.map((_, place) => Math.max(place - 1, NONE));
    this.free = new AtomicInt(capacity);
  }

  push(value: number): void {
    const place = this.takeFrom(this.free);
    this.values[place] = value;
    this.putOn(this.top, place);
  }

  pop(): number | undefined {
    const place = this.takeFrom(this.top);
    if (place === NONE) return undefined;
    const value = this.values[place];
    this.putOn(this.free, place);
    return value;
  }

  /** A place comes back to a list only through here, so this is where the version rises. */
  private putOn(list: AtomicInt, place: number): void {
    for (;;) {
      const head = list.get();
      const first = head % this.places;
      this.links[place] = first;
      if (list.compareAndSet(head, head - first + this.places + place)) return;
    }
  }

  private takeFrom(list: AtomicInt): number {
    for (;;) {
      const head = list.get();
      const first = head % this.places;
      if (first === NONE || list.compareAndSet(head, head - first + this.links[first])) return first;
    }
  }
}
