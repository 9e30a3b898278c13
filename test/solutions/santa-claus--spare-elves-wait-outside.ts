// assignment: santa-claus
// expect: full
// why: Only one team and one group may be inside. Others wait at a door, which opens when the last of those has left.
import { Mutex, Semaphore } from "interleave";

class Room {
  door: Semaphore;
  exit = new Semaphore(0);
  inside = 0;
  isReady = false;

  constructor(readonly size: number) {
    this.door = new Semaphore(size);
  }
}

export default class NorthPole {
  private lock = new Mutex();
  private bell = new Semaphore(0);
  private stable: Room;
  private study: Room;
  private taken: Room;

  constructor(teamSize: number, groupSize: number) {
    this.stable = this.taken = new Room(teamSize);
    this.study = new Room(groupSize);
  }

  reindeer(): void {
    this.visit(this.stable);
  }

  elf(): void {
    this.visit(this.study);
  }

  nextGroup(): string {
    this.bell.acquire();
    this.lock.lock();
    this.taken = this.stable.isReady ? this.stable : this.study;
    this.taken.isReady = false;
    this.lock.unlock();
    return this.taken === this.stable ? "reindeer" : "elves";
  }

  dismiss(): void {
    this.taken.exit.release(this.taken.size);
  }

  private visit(room: Room): void {
    room.door.acquire();
    this.lock.lock();
    if (++room.inside === room.size) {
      room.isReady = true;
      this.bell.release();
    }
    this.lock.unlock();
    room.exit.acquire();
    this.lock.lock();
    if (--room.inside === 0) room.door.release(room.size);
    this.lock.unlock();
  }
}
