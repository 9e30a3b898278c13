import { assert, AtomicRef, spawn } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** A lock-free counter whose value is a node. Every thread reads it, replaces it and retires the old one. */
export default function main(threads: number, rounds: number): void {
  const hazards = new HazardPointers(threads, 1);
  const counter = new AtomicRef<Node | null>(new Node(0));
  const count = (): void => {
    const retired: Node[] = [];
    while (retired.length < rounds) {
      const node = hazards.protect(0, counter);
      assert(node !== null, "protect() returned null, but the source was never empty");
      if (!counter.compareAndSet(node, new Node(node.read() + 1))) continue;
      hazards.clear(0);
      hazards.retire(node);
      retired.push(node);
    }
    hazards.reclaim();
    const kept = retired.filter((node) => !node.isFreed()).length;
    assert(
      kept <= 2 * (threads - 1),
      `reclaim() kept ${kept} nodes, more than the other threads could have been using`,
    );
  };
  const others = Array.from({ length: threads - 1 }, () => spawn(count));
  count();
  for (const other of others) other.join();
  assert(counter.get()!.read() === threads * rounds, "The counter lost an increment");
}
