import { Mutex, Semaphore } from "interleave";

class Kind {
  readonly invited = new Semaphore(0);
  waiting = 0;

  constructor(readonly size: number) {}
}

/** Any of the waiting elves may answer Santa's invitation. He waits for his guests to come in, and later to go. */
export default class NorthPole {
  private readonly mutex = new Mutex();
  /** One permit for each full team or group that Santa has yet to take. */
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
    door.release(this.guests);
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
