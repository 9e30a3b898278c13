import { assert, AtomicRef, spawn } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** Thread 0 takes the only node out of the source while a reader tries to protect it. */
export default function main(): void {
  const hazards = new HazardPointers(2, 1);
  const node = new Node(0);
  const current = new AtomicRef<Node | null>(node);
  const reader = spawn(() => hazards.protect(0, { get: () => current.get() }));
  current.set(null);
  hazards.retire(node);
  const found = reader.join();
  hazards.reclaim();
  if (found !== null) found.read();
  else assert(node.isFreed(), "reclaim() kept a node that nobody protects: the reader's protect() had returned null");
}
