// Each sender sends `each` messages to every actor. When they have finished, the main thread sends every actor one more.
// The handlers keep their state in plain variables.
import { assert, spawn, threadId } from "interleave";
import ActorSystem from "./solution";

class Recorder {
  isBusy = false;
  readonly messages: number[] = [];
  readonly threads: number[] = [];

  handle(message: number): void {
    assert(!this.isBusy, `an actor's handler was called with ${message} while it was dealing with another message`);
    this.isBusy = true;
    this.messages.push(message);
    this.threads.push(threadId());
    this.isBusy = false;
  }
}

function checkOrder(messages: number[], last: number, each: number): void {
  const total = messages.length;
  assert(
    total === last + 1,
    `when shutdown() returned, an actor had handled ${total} messages, but was sent ${last + 1}`,
  );
  const seen = new Set<number>();
  for (const message of messages) {
    assert(message >= 0 && message <= last, `an actor got the message ${message}, which was never sent`);
    assert(!seen.has(message), `an actor got the message ${message} twice`);
    const isInOrder = message === last ? seen.size === last : message % each === 0 || seen.has(message - 1);
    assert(isInOrder, `an actor got the message ${message} before one that had been sent earlier`);
    seen.add(message);
  }
}

export default function main(workers: number, actorCount: number, senders: number, each: number): void {
  const system = new ActorSystem(workers);
  const recorders = Array.from({ length: actorCount }, () => new Recorder());
  const actors = recorders.map((recorder) => system.create((message) => recorder.handle(message)));
  const sending = Array.from({ length: senders }, (_, sender) =>
    spawn(() => {
      for (let turn = 0; turn < each; turn++) for (const actor of actors) actor.send(sender * each + turn);
      return threadId();
    }),
  );
  const outsiders = [threadId(), ...sending.map((task) => task.join())];
  for (const actor of actors) actor.send(senders * each);
  system.shutdown();

  for (const { messages } of recorders) checkOrder([...messages], senders * each, each);
  const used = new Set(recorders.flatMap(({ threads }) => threads));
  assert(!outsiders.some((id) => used.has(id)), "a handler ran on a sender's thread, and not on a worker");
  assert(used.size <= workers, `handlers ran on ${used.size} threads, but the system may have only ${workers}`);
}
