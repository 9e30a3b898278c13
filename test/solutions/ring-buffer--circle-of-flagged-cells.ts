// assignment: ring-buffer
// expect: full
// why: A circular linked list of cells with a full flag each, so the two threads share no position.
import { AtomicBool, pause } from "interleave";

class Cell {
  readonly isFull = new AtomicBool(false);
  value = 0;
  next: Cell = this;
}

class Cursor {
  private longestStall = 0;

  constructor(private cell: Cell) {}

  advanceWhen(isFull: boolean): Cell {
    const { cell } = this;
    let stall = 0;
    while (cell.isFull.get() !== isFull) {
      this.longestStall = Math.max(this.longestStall, ++stall);
      if (stall % 61 === 0) pause();
    }
    this.cell = cell.next;
    return cell;
  }
}

export default class RingBuffer {
  private readonly producer: Cursor;
  private readonly consumer: Cursor;

  constructor(capacity: number) {
    const cells = Array.from({ length: capacity }, () => new Cell());
    cells.forEach((cell, index) => (cell.next = cells[(index + 1) % capacity]));
    this.producer = new Cursor(cells[0]);
    this.consumer = new Cursor(cells[0]);
  }

  put(value: number): void {
    const cell = this.producer.advanceWhen(false);
    cell.value = value;
    cell.isFull.set(true);
  }

  take(): number {
    const cell = this.consumer.advanceWhen(true);
    const { value } = cell;
    cell.isFull.set(false);
    return value;
  }
}
