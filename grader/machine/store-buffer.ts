import { HOLE, isInteger, LENGTH, type Word } from "../runtime/words.ts";

/** A thread's plain writes that have not reached memory, oldest first: an object, a key and a value for each. */
export type StoreBuffer = Word[];

export const WRITE_SIZE = 3;
/** A fuller buffer flushes its oldest write, and the search then no longer counts as a proof. */
export const MAX_BUFFERED_WRITES = 8;

/** What the buffer's own thread reads, given what memory holds. */
export function readThrough(buffer: StoreBuffer, object: Word, key: Word, inMemory: Word, isArray: boolean): Word {
  let value = inMemory;
  for (let index = 0; index < buffer.length; index += WRITE_SIZE) {
    if (buffer[index] !== object) continue;
    const writtenKey = buffer[index + 1];
    const written = buffer[index + 2];
    if (writtenKey === key) value = written;
    else if (isArray && key === LENGTH && written !== HOLE && writtenKey >= value) value = writtenKey + 2;
    else if (isArray && writtenKey === LENGTH && isInteger(key) && key >= written) value = HOLE;
  }
  return value;
}
