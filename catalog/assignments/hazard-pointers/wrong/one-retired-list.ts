// fails: Every thread retires
// why: All threads share one plain list, so two can free the same node.
import { AtomicRefArray, threadId } from "interleave";
import type { Node, Source } from "./node";

export default class HazardPointers {
  private readonly hazards: AtomicRefArray<Node | null>;
  private retired: Node[] = [];

  constructor(
    threads: number,
    private readonly slots: number,
  ) {
    this.hazards = new AtomicRefArray<Node | null>(threads * slots, null);
  }

  protect(slot: number, source: Source): Node | null {
    for (;;) {
      const node = source.get();
      this.hazards.set(threadId() * this.slots + slot, node);
      if (source.get() === node) return node;
    }
  }

  clear(slot: number): void {
    this.hazards.set(threadId() * this.slots + slot, null);
  }

  retire(node: Node): void {
    if (this.retired.push(node) > 2 * this.hazards.length) this.reclaim();
  }

  reclaim(): void {
    const inUse = new Set<Node | null>();
    for (let index = 0; index < this.hazards.length; index++) inUse.add(this.hazards.get(index));
    const kept: Node[] = [];
    for (const node of this.retired) {
      if (inUse.has(node)) kept.push(node);
      else node.free();
    }
    this.retired = kept;
  }
}
