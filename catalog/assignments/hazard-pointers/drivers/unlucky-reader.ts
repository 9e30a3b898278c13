import { assert, AtomicBool, AtomicRef, Semaphore, spawn, threadId } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** Just after each of the reader's first looks at the source, thread 0 replaces the node and tries to free it. */
export default function main(changes: number): void {
  const hazards = new HazardPointers(2, 1);
  const current = new AtomicRef(new Node(0));
  const looked = new Semaphore(0);
  const changed = new Semaphore(0);
  const finished = new AtomicBool(false);
  const reader = spawn(() => {
    let looks = 0;
    const get = (): Node => {
      const node = current.get();
      if (threadId() !== 0 && looks++ < changes) {
        looked.release();
        changed.acquire();
      }
      return node;
    };
    const node = hazards.protect(0, { get });
    assert(node !== null, "protect() returned null, but the source was never empty");
    node.read();
    finished.set(true);
    looked.release();
  });
  for (let value = 1; ; value++) {
    looked.acquire();
    if (finished.get()) break;
    hazards.retire(current.getAndSet(new Node(value)));
    hazards.reclaim();
    changed.release();
  }
  reader.join();
}
