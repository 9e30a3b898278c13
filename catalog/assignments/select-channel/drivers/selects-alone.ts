// One thread selects among `count` channels of capacity 1, of which one or all are ready.
import { assert } from "interleave";
import BufferedChannel from "./solution";

type Cases = { channel: BufferedChannel; send?: number }[];

function expect(cases: Cases, index: number, value: number | undefined, situation: string): void {
  const selected = BufferedChannel.select(cases);
  assert(
    selected.index === index,
    `select() chose case ${selected.index}, but only case ${index} was ready: ${situation}`,
  );
  assert(selected.value === value, `select() gave the value ${selected.value} and not ${value}: ${situation}`);
}

/** The channel at each position holds that number, if `isFull` says so. */
function channelsOf(count: number, isFull: (position: number) => boolean): BufferedChannel[] {
  return Array.from({ length: count }, (_, position) => {
    const channel = new BufferedChannel(1);
    if (isFull(position)) channel.send(position);
    return channel;
  });
}

const receives = (channels: BufferedChannel[]): Cases => channels.map((channel) => ({ channel }));
const sends = (channels: BufferedChannel[]): Cases => channels.map((channel, send) => ({ channel, send }));

function withOneReady(count: number, ready: number): void {
  const empty = channelsOf(count, (position) => position === ready);
  expect(receives(empty), ready, ready, "its channel held a value");
  empty[ready].close();
  expect(receives(empty), ready, undefined, "its channel was closed and empty");

  const full = channelsOf(count, (position) => position !== ready);
  expect(sends(full), ready, ready, "its channel had room");
  full[ready].close();
  expect(sends(full), ready, undefined, "it sends to a closed channel");
  expect(receives([full[ready]]), 0, ready, "its channel was closed, but still held a value");
}

function withAllReady(count: number, isSending: boolean): void {
  const channels = channelsOf(count, () => !isSending);
  const { index, value } = BufferedChannel.select(isSending ? sends(channels) : receives(channels));
  assert(index >= 0 && index < count, `select() chose case ${index} of ${count}`);
  assert(value === index, `select() chose case ${index}, whose value is ${index}, but gave ${value}`);
  channels.forEach((channel, position) => {
    channel.close();
    const left = channel.receive();
    const expected = (position === index) === isSending ? position : undefined;
    assert(
      left === expected,
      `after select() chose case ${index}, case ${position}'s channel gave ${left} and not ${expected}`,
    );
  });
}

export default function main(count: number): void {
  for (let ready = 0; ready < count; ready++) withOneReady(count, ready);
  withAllReady(count, false);
  withAllReady(count, true);

  const channel = new BufferedChannel(1);
  const both = [{ channel }, { channel, send: -1 }];
  expect(both, 1, -1, "both cases have the same channel, which was empty");
  expect(both, 0, -1, "both cases have the same channel, which was full");
}
