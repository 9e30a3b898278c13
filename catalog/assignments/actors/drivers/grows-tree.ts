// The main thread sends one message and calls shutdown(). Each actor then makes `children` more, down to a given depth,
// and sends a message to each of them and one to itself.
import { assert, AtomicInt } from "interleave";
import ActorSystem from "./solution";

const REMINDER = -1;

export default function main(workers: number, depth: number, children: number): void {
  const system = new ActorSystem(workers);
  const reminded = new AtomicInt();

  function plant(levelsBelow: number): void {
    let hasGrown = false;
    const actor: { send(message: number): void } = system.create((message) => {
      if (message === REMINDER) {
        assert(hasGrown, "an actor got a message from itself while its handler was still running");
        reminded.incrementAndGet();
        return;
      }
      actor.send(REMINDER);
      if (message > 0) for (let child = 0; child < children; child++) plant(message - 1);
      hasGrown = true;
    });
    actor.send(levelsBelow);
  }

  plant(depth);
  system.shutdown();
  const finished = reminded.get();
  let total = 1;
  for (let level = 0; level < depth; level++) total = total * children + 1;
  assert(finished === total, `when shutdown() returned, ${finished} of ${total} actors had handled all their messages`);
}
