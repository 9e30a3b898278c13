// A select waits on two channels, and a plain call on one of them, the `shared` one. Then both channels become ready.
// If the select takes the other channel, the plain call must still be woken.
import { assert, spawn } from "interleave";
import BufferedChannel from "./solution";

export default function main(isSending: boolean, shared: number): void {
  const channels = [new BufferedChannel(1), new BufferedChannel(1)];
  if (isSending) for (const channel of channels) channel.send(1);
  const makeReady = (channel: BufferedChannel): unknown => (isSending ? channel.receive() : channel.send(1));

  const cases = channels.map((channel) => (isSending ? { channel, send: 1 } : { channel }));
  const selecting = spawn(() => BufferedChannel.select(cases));
  const plain = spawn(() => (isSending ? channels[shared].send(1) : channels[shared].receive() === 1));
  makeReady(channels[shared]);
  makeReady(channels[1 - shared]);

  const { index, value } = selecting.join();
  assert(value === 1, `select() gave the value ${value}, but only 1 is ever sent`);
  if (index === shared) makeReady(channels[shared]);
  assert(plain.join(), isSending ? "send() failed on an open channel" : "receive() did not return the 1 that was sent");
}
