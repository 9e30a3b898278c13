import { assert, AtomicRef } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** A thread retires a node that it has in each of its own slots, and then empties or reuses the slots one by one. */
export default function main(slots: number): void {
  const hazards = new HazardPointers(1, slots);
  const source = new AtomicRef<Node | null>(null);
  assert(hazards.protect(0, source) === null, "protect() did not return null for an empty source");
  const nodes = Array.from({ length: slots }, (_, slot) => new Node(slot));
  nodes.forEach((node, slot) => {
    source.set(node);
    assert(hazards.protect(slot, source) === node, "protect() did not return the node in the source");
    source.set(null);
    hazards.retire(node);
  });
  hazards.reclaim();
  nodes.forEach((node, slot) => {
    node.read();
    if (slot % 2 === 0) hazards.clear(slot);
    else hazards.protect(slot, source);
    hazards.reclaim();
    assert(node.isFreed(), `reclaim() kept a node that slot ${slot} no longer protects`);
  });
}
