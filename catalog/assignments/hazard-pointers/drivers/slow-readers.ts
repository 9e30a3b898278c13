import { assert, Semaphore, spawn } from "interleave";
import { Node } from "./node";
import HazardPointers from "./solution";

/** Every other thread fills its slots and stops, while thread 0 retires those nodes and many more. */
export default function main(threads: number, slots: number, retirements: number): void {
  const hazards = new HazardPointers(threads, slots);
  const nodes = Array.from({ length: retirements }, (_, value) => new Node(value));
  const stopped = new Semaphore(0);
  const readers = Array.from({ length: threads - 1 }, (_, reader) => {
    const own = nodes.slice(reader * slots, (reader + 1) * slots);
    const resume = new Semaphore(0);
    const task = spawn(() => {
      own.forEach((node, slot) => hazards.protect(slot, { get: () => node }));
      stopped.release();
      resume.acquire();
      own.forEach((node, slot) => {
        node.read();
        hazards.clear(slot);
      });
    });
    stopped.acquire();
    return { task, resume };
  });

  const limit = 2 * threads * slots;
  let garbage: Node[] = [];
  for (const node of nodes) {
    hazards.retire(node);
    garbage.push(node);
    if (garbage.length > limit) garbage = garbage.filter((retired) => !retired.isFreed());
    assert(garbage.length <= limit, `retire() left ${garbage.length} nodes unfreed, and at most ${limit} may be`);
  }
  hazards.reclaim();
  assert(
    nodes.slice(readers.length * slots).every((node) => node.isFreed()),
    "reclaim() kept a node that no thread has ever protected",
  );

  for (const { task, resume } of readers) {
    resume.release();
    task.join();
  }
  hazards.reclaim();
  assert(
    garbage.every((node) => node.isFreed()),
    "reclaim() kept a node although every slot is empty",
  );
}
