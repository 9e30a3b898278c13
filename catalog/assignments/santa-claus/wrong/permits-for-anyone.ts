// fails: Groups leave together
// why: a reindeer or an elf who comes late takes a permit that was meant for one whom Santa dismissed.
import { Mutex, Semaphore } from "interleave";

class Kind {
  readonly dismissed = new Semaphore(0);
  waiting = 0;

  constructor(readonly size: number) {}
}

export default class NorthPole {
  private readonly mutex = new Mutex();
  private readonly ready = new Semaphore(0);
  private readonly team: Kind;
  private readonly elves: Kind;
  private current: Kind | undefined;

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
    this.current = kind;
    return kind === this.team ? "reindeer" : "elves";
  }

  dismiss(): void {
    this.current!.dismissed.release(this.current!.size);
  }

  private visit(kind: Kind): void {
    this.mutex.lock();
    if (++kind.waiting % kind.size === 0) this.ready.release();
    this.mutex.unlock();
    kind.dismissed.acquire();
  }
}
