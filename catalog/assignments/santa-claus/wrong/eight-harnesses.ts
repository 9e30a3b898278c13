// fails: A busy year
// why: Santa hands out at most eight invitations, and waits for nine guests.
import { Mutex, Semaphore } from "interleave";

class Kind {
  readonly invited = new Semaphore(0);
  waiting = 0;

  constructor(readonly size: number) {}
}

export default class NorthPole {
  private readonly mutex = new Mutex();
  private readonly ready = new Semaphore(0);
  private readonly dismissed = new Semaphore(0);
  private readonly passedDoor = new Semaphore(0);
  private readonly team: Kind;
  private readonly elves: Kind;
  private guests = 0;

  constructor(teamSize: number, groupSize: number) {
    this.team = new Kind(teamSize);
    this.elves = new Kind(groupSize);
  }

  reindeer(): void {
    this.visit(this.team);
  }

  elf(): void {
    this.visit(this.elves);
  }

  nextGroup(): string {
    this.ready.acquire();
    this.mutex.lock();
    const kind = this.team.waiting >= this.team.size ? this.team : this.elves;
    kind.waiting -= kind.size;
    this.mutex.unlock();
    this.guests = kind.size;
    this.usher(kind.invited);
    return kind === this.team ? "reindeer" : "elves";
  }

  dismiss(): void {
    this.usher(this.dismissed);
  }

  private usher(door: Semaphore): void {
    door.release(Math.min(this.guests, 8));
    for (let guest = 0; guest < this.guests; guest++) this.passedDoor.acquire();
  }

  private visit(kind: Kind): void {
    this.mutex.lock();
    if (++kind.waiting % kind.size === 0) this.ready.release();
    this.mutex.unlock();
    kind.invited.acquire();
    this.passedDoor.release();
    this.dismissed.acquire();
    this.passedDoor.release();
  }
}
