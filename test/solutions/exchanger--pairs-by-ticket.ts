// assignment: exchanger
// expect: full
// why: Tickets 2k and 2k + 1 meet in room k of a chain that grows as needed.
import { AtomicInt, AtomicRef, pause } from "interleave";

class Room {
  readonly next = new AtomicRef<Room | null>(null);
  readonly gifts = [new AtomicRef<number | null>(null), new AtomicRef<number | null>(null)];

  constructor(readonly index: number) {}

  walkTo(index: number): Room {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- as a student would write it
    let room: Room = this;
    while (room.index < index) {
      room.next.compareAndSet(null, new Room(room.index + 1));
      room = room.next.get()!;
    }
    return room;
  }
}

export default class Exchanger {
  private readonly tickets = new AtomicInt(0);
  private readonly recent = new AtomicRef(new Room(0));

  exchange(value: number): number {
    const start = this.recent.get();
    const ticket = this.tickets.getAndAdd(1);
    const room = start.walkTo(ticket >> 1);
    this.recent.compareAndSet(start, room);
    room.gifts[ticket & 1].set(value);
    for (;;) {
      const gift = room.gifts[~ticket & 1].get();
      if (gift !== null) return gift;
      pause();
    }
  }
}
