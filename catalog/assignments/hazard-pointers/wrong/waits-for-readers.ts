// fails: Garbage is bounded
// why: A reader that stops holds up retire() for ever.
import { AtomicRef, pause, threadId } from "interleave";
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
    while (hazard.get() !== node) {
      hazard.set(node);
      node = source.get();
    }
    return node;
  }

  clear(slot: number): void {
    this.hazards[threadId()][slot].set(null);
  }

  retire(node: Node): void {
    const kept = this.kept[threadId()];
    while (this.hazards.some((row, thread) => thread !== threadId() && row.some((hazard) => hazard.get() === node)))
      pause();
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
