// fails: No use after free
// why: The node can be freed between the load and the write to the slot.
import { AtomicRefArray, ThreadLocal, threadId } from "interleave";
import type { Node, Source } from "./node";

export default class HazardPointers {
  private readonly hazards: AtomicRefArray<Node | null>;
  private readonly retired = new ThreadLocal<Node[]>(() => []);

  constructor(
    threads: number,
    private readonly slots: number,
  ) {
    this.hazards = new AtomicRefArray<Node | null>(threads * slots, null);
  }

  protect(slot: number, source: Source): Node | null {
    const node = source.get();
    this.hazards.set(threadId() * this.slots + slot, node);
    return node;
  }

  clear(slot: number): void {
    this.hazards.set(threadId() * this.slots + slot, null);
  }

  retire(node: Node): void {
    if (this.retired.get().push(node) > 2 * this.hazards.length) this.reclaim();
  }

  reclaim(): void {
    const inUse = new Set<Node | null>();
    for (let index = 0; index < this.hazards.length; index++) inUse.add(this.hazards.get(index));
    const kept: Node[] = [];
    for (const node of this.retired.get()) {
      if (inUse.has(node)) kept.push(node);
      else node.free();
    }
    this.retired.set(kept);
  }
}
