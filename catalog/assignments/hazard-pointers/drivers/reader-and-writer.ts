import { assert, AtomicRef, spawn } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** One thread replaces the node in a source again and again, while another reads it twice. */
export default function main(writes: number, reclaims: boolean): void {
  const hazards = new HazardPointers(2, 1);
  const source = new AtomicRef<Node | null>(new Node(0));
  const reader = spawn(() => {
    for (let round = 0; round < 2; round++) {
      const node = hazards.protect(0, source);
      assert(node !== null, "protect() returned null, but the source was never empty");
      node.read();
    }
    hazards.clear(0);
  });
  for (let value = 1; value <= writes; value++) {
    hazards.retire(source.getAndSet(new Node(value))!);
    if (reclaims) hazards.reclaim();
  }
  reader.join();
}
