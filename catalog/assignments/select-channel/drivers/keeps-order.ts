// One thread keeps a channel full while `count` values pass through it, closes it, and takes out the rest.
import { assert } from "interleave";
import BufferedChannel from "./solution";

const FIRST_VALUES = [0, -1, 7, 7, 1_000_000, -1_000_000];

export default function main(capacity: number, count: number): void {
  const channel = new BufferedChannel(capacity);
  let received = 0;
  const receiveNext = (): void => {
    const expected = FIRST_VALUES[received] ?? received;
    const value = channel.receive();
    assert(value === expected, `receive() returned ${value}, but the oldest value in the channel was ${expected}`);
    received++;
  };

  for (let sent = 0; sent < count; sent++) {
    if (sent >= capacity) receiveNext();
    assert(channel.send(FIRST_VALUES[sent] ?? sent), "send() did not return true, though the channel was open");
  }
  channel.close();
  channel.close();
  assert(!channel.send(1), "send() returned true after close()");
  while (received < count) receiveNext();
  assert(!channel.send(1), "send() returned true on a channel that was closed and empty");
  for (let again = 0; again < 2; again++) {
    const value = channel.receive();
    assert(value === undefined, `receive() returned ${value} from a channel that was closed and empty`);
  }
}
