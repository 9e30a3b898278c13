// fails: No use after free
// why: The second node is no safer than the first was.
import { AtomicRef, threadId } from "interleave";
import type { Node, Source } from "./node";

export default class HazardPointers {
  private readonly hazards: AtomicRef<Node | null>[][];
  private readonly kept: Node[][];

  constructor(threads: number, slots: number) {
    this.hazards = Array.from({ length: threads }, () =>
      Array.from({ length: slots }, () => new AtomicRef<Node | null>(null)),
    );
    this.kept = this.hazards.map(() => []);
  }

  protect(slot: number, source: Source): Node | null {
    const hazard = this.hazards[threadId()][slot];
    let node = source.get();
    hazard.set(node);
    if (source.get() !== node) {
      node = source.get();
      hazard.set(node);
    }
    return node;
  }

  clear(slot: number): void {
    this.hazards[threadId()][slot].set(null);
  }

  retire(node: Node): void {
    const kept = this.kept[threadId()];
    if (this.isInASlot(node)) kept.push(node);
    else node.free();
    if (kept.length > this.hazards.length * this.hazards[0].length) this.reclaim();
  }

  reclaim(): void {
    const kept = this.kept[threadId()];
    for (const node of kept.splice(0)) {
      if (this.isInASlot(node)) kept.push(node);
      else node.free();
    }
  }

  private isInASlot(node: Node): boolean {
    return this.hazards.some((row) => row.some((hazard) => hazard.get() === node));
  }
}
