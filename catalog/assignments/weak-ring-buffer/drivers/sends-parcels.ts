// The producer fills in each parcel's plain field, and the consumer reads it. Only the buffer orders the two.
import { assert, spawn } from "interleave";
import RingBuffer from "./solution";

class Parcel {
  contents = 0;
}

export default function main(capacity: number, parcels: number): void {
  const buffer = new RingBuffer<Parcel>(capacity);
  const consumer = spawn(() => {
    for (let expected = 1; expected <= parcels; expected++) {
      const parcel = buffer.take();
      assert(parcel instanceof Parcel, `take() returned no parcel when parcel ${expected} was due`);
      const { contents } = parcel;
      assert(contents === expected, `take() returned parcel ${contents} when parcel ${expected} was due`);
    }
  });
  for (let contents = 1; contents <= parcels; contents++) {
    const parcel = new Parcel();
    parcel.contents = contents;
    buffer.put(parcel);
  }
  consumer.join();
}
