import {
  addToQueue,
  positionInQueue,
  removeFromQueue,
  threadsInQueue,
  type WaitQueue,
} from "../program/wait-queues.ts";
import { JavaOperations } from "./java-operations.ts";
import { HOLE, isInteger, isTruthy, type Word } from "./words.ts";

/** The queues of waiting threads that both libraries keep. */
export abstract class QueueOperations extends JavaOperations {
  /** A static field of the library is a hole until it is first written. */
  private queueIn(word: Word): WaitQueue {
    if (word === HOLE) return 0;
    return isInteger(word) ? word >> 1 : (this.pool.decode(word) as WaitQueue);
  }

  queueLength(queue: Word): Word {
    return queue === 0 ? 0 : threadsInQueue(this.queueIn(queue)).length << 1;
  }

  queueFirst(queue: Word): Word {
    return (threadsInQueue(this.queueIn(queue))[0] ?? -1) << 1;
  }

  queuePosition(queue: Word, thread: Word): Word {
    return positionInQueue(this.queueIn(queue), thread >> 1) << 1;
  }

  queueAdd(queue: Word, thread: Word, keepsOrder: Word): Word {
    return this.encode(addToQueue(this.queueIn(queue), thread >> 1, isTruthy(keepsOrder)));
  }

  queueRemove(queue: Word, position: Word): Word {
    return this.encode(removeFromQueue(this.queueIn(queue), position >> 1));
  }
}
