// A channel has room for one more value, and two threads each send one. One of them must wait for a receive().
import { assert, AtomicBool, AtomicInt, spawn } from "interleave";
import BufferedChannel from "./solution";

export default function main(capacity: number, usesSelect: boolean): void {
  const channel = new BufferedChannel(capacity);
  for (let value = 1; value < capacity; value++) channel.send(value);
  const returned = new AtomicInt();
  const isReceiving = new AtomicBool();
  const send = (): void => {
    if (usesSelect) BufferedChannel.select([{ channel, send: 0 }]);
    else channel.send(0);
    assert(
      returned.incrementAndGet() === 1 || isReceiving.get(),
      `a channel of capacity ${capacity} accepted ${capacity + 1} values before anything was received`,
    );
  };
  spawn(send);
  spawn(send);
  isReceiving.set(true);
  channel.receive();
}
