import type { Node, Source } from "./node";

export default class HazardPointers {
  constructor(threads: number, slots: number) {}

  protect(slot: number, source: Source): Node | null {
    // Make sure that nobody frees the node that you return.
    return source.get();
  }

  clear(slot: number): void {
    // The caller has finished with the node in this slot.
  }

  retire(node: Node): void {
    // Remember the node, and free some if there are too many.
  }

  reclaim(): void {
    // Free each node that the caller has retired, unless it is protected.
  }
}
