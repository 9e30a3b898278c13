// The main thread closes a channel of capacity 1 while each sender sends a value, and receivers take all that they can.
// A thread that selects has a second case, which is never ready.
import { assert, AtomicBool, spawn } from "interleave";
import BufferedChannel from "./solution";

export default function main(senders: number, receivers: number, usesSelect: boolean): void {
  const [channel, empty, full] = [1, 1, 1].map((capacity) => new BufferedChannel(capacity));
  full.send(-1);
  const isClosing = new AtomicBool();

  const send = (value: number): boolean => {
    const cases = [
      { channel: full, send: value },
      { channel, send: value },
    ];
    const isSent = usesSelect ? BufferedChannel.select(cases).value !== undefined : channel.send(value);
    assert(isSent || isClosing.get(), `the value ${value} was refused before close() was called`);
    return isSent;
  };
  const drain = (): number[] => {
    const values: number[] = [];
    for (;;) {
      const value = usesSelect ? BufferedChannel.select([{ channel }, { channel: empty }]).value : channel.receive();
      if (value === undefined) break;
      assert(value >= 0 && value < senders, `${value} was received, but never sent`);
      assert(!values.includes(value), `${value} was sent once, but received twice`);
      values.push(value);
    }
    assert(isClosing.get(), "a receiver got no value before close() was called");
    return values;
  };

  const sending = Array.from({ length: senders }, (_, value) => spawn(() => send(value)));
  const receiving = Array.from({ length: receivers }, () => spawn(drain));
  isClosing.set(true);
  channel.close();

  const accepted = sending.map((task) => task.join());
  const received = receivers === 0 ? drain() : receiving.flatMap((task) => task.join());
  accepted.forEach((isSent, value) => {
    const times = received.filter((other) => other === value).length;
    if (!isSent) assert(times === 0, `the closed channel refused ${value}, and yet it was received`);
    else assert(times > 0, `the channel accepted ${value}, but told every receiver that it was closed and empty`);
    assert(times <= 1, `${value} was sent once, but received twice`);
  });
}
