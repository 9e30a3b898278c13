// Each sender sends `each` values, and the receivers take equal shares of them. With one channel they call send() and
// receive(). With more they select among them all, and neighbouring threads list them in different orders.
import { assert, spawn } from "interleave";
import BufferedChannel from "./solution";

/** A value, and the number of the channel that it went through. */
type Passage = [value: number, channel: number];

function pass(channels: BufferedChannel[], first: number, send?: number): Passage {
  if (channels.length === 1) {
    if (send !== undefined) assert(channels[0].send(send), "send() did not return true, though the channel was open");
    const value = send ?? channels[0].receive();
    assert(value !== undefined, "receive() returned undefined, though the channel was open");
    return [value, 0];
  }
  const cases = channels.map((_, offset) => {
    const channel = channels[(first + offset) % channels.length];
    return send === undefined ? { channel } : { channel, send };
  });
  const { index, value } = BufferedChannel.select(cases);
  assert(value !== undefined, "select() gave no value, though every channel was open");
  assert(send === undefined || value === send, `select() was to send ${send}, but says that it sent ${value}`);
  return [value, (first + index) % channels.length];
}

export default function main(count: number, capacity: number, senders: number, receivers: number, each: number): void {
  const channels = Array.from({ length: count }, () => new BufferedChannel(capacity));
  const share = (senders * each) / receivers;
  const sending = Array.from({ length: senders }, (_, sender) =>
    spawn(() => Array.from({ length: each }, (_, turn) => pass(channels, sender, sender * each + turn))),
  );
  const receiving = Array.from({ length: receivers }, (_, receiver) =>
    spawn(() => Array.from({ length: share }, () => pass(channels, senders + receiver))),
  );

  const sent = sending.flatMap((task) => task.join());
  const seen = new Set<number>();
  for (const passages of receiving.map((task) => task.join())) {
    const latest = new Map<number, number>();
    for (const [value, channel] of passages) {
      assert(sent[value] !== undefined, `${value} was received, but never sent`);
      assert(!seen.has(value), `${value} was sent once, but received twice`);
      seen.add(value);
      assert(
        sent[value][1] === channel,
        `${value} was sent to channel ${sent[value][1]}, but came from channel ${channel}`,
      );
      const route = Math.floor(value / each) * count + channel;
      const earlier = latest.get(route) ?? -1;
      assert(earlier < value, `${earlier} came out of a channel before ${value}, which went in first`);
      latest.set(route, value);
    }
  }
}
