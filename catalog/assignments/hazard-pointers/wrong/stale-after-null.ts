// fails: A reader that finds nothing protects nothing
// why: When the source has become empty, protect() returns and leaves the node that it last tried in the slot.
import { AtomicRefArray, threadId, ThreadLocal } from "interleave";
import type { Node, Source } from "./node";

export default class HazardPointers {
  private readonly hazards: AtomicRefArray<Node | null>;
  private readonly retired = new ThreadLocal<Set<Node>>(() => new Set());

  constructor(
    threads: number,
    private readonly slots: number,
  ) {
    this.hazards = new AtomicRefArray<Node | null>(threads * slots, null);
  }

  protect(slot: number, source: Source): Node | null {
    let node: Node | null = null;
    while (true) {
      this.hazards.set(threadId() * this.slots + slot, node);
      const again = source.get();
      if (again === null) return null;
      if (again === node) return node;
      node = again;
    }
  }

  clear(slot: number): void {
    this.hazards.set(threadId() * this.slots + slot, null);
  }

  retire(node: Node): void {
    const mine = this.retired.get();
    mine.add(node);
    if (mine.size > 2 * this.hazards.length) this.reclaim();
  }

  reclaim(): void {
    const mine = this.retired.get();
    const kept = new Set<Node>();
    for (let i = this.hazards.length - 1; i >= 0; i--) {
      const node = this.hazards.get(i);
      if (node !== null && mine.delete(node)) kept.add(node);
    }
    for (const node of mine) node.free();
    this.retired.set(kept);
  }
}
