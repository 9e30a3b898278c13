// One actor gets `count` messages. Its handler is held up until they have all been sent.
import { assert, Semaphore, threadId } from "interleave";
import ActorSystem from "./solution";

const FIRST_MESSAGES = [0, -1, 7, 7, 1_000_000, -1_000_000];

export default function main(workers: number, count: number): void {
  const system = new ActorSystem(workers);
  const sender = threadId();
  const allSent = new Semaphore(0);
  const handled: number[] = [];
  const actor = system.create((message) => {
    assert(threadId() !== sender, "a handler ran on the main thread, and not on a worker");
    allSent.acquire();
    handled.push(message);
  });

  const messages = Array.from({ length: count }, (_, position) => FIRST_MESSAGES[position] ?? position);
  for (const message of messages) actor.send(message);
  allSent.release(2 * count + 1);
  system.shutdown();

  const total = handled.length;
  assert(total === count, `when shutdown() returned, the handler had dealt with ${total} of ${count} messages`);
  messages.forEach((message, position) => {
    const actual = handled[position];
    assert(actual === message, `the handler got ${actual} when the oldest message was ${message}`);
  });
}
