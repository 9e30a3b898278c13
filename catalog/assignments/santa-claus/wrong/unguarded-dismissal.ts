// fails: No data races
// why: Santa marks the group before he takes the mutex under which its members look.
import { Mutex } from "interleave";

class Group {
  members = 0;
  isDismissed = false;
}

class Line {
  private readonly groups = [new Group()];

  constructor(private readonly size: number) {}

  join(): Group {
    const group = this.groups[this.groups.length - 1];
    if (++group.members === this.size) this.groups.push(new Group());
    return group;
  }

  takeFullGroup(): Group | undefined {
    return this.groups.length > 1 ? this.groups.shift() : undefined;
  }
}

export default class NorthPole {
  private readonly mutex = new Mutex();
  private readonly arrived = this.mutex.newCondition();
  private readonly dismissed = this.mutex.newCondition();
  private readonly stable: Line;
  private readonly workshop: Line;
  private current: Group | undefined;

  constructor(teamSize: number, groupSize: number) {
    this.stable = new Line(teamSize);
    this.workshop = new Line(groupSize);
  }

  reindeer(): void {
    this.visit(this.stable);
  }

  elf(): void {
    this.visit(this.workshop);
  }

  nextGroup(): string {
    this.mutex.lock();
    let kind: string | undefined;
    while ((kind = this.take()) === undefined) this.arrived.wait();
    this.mutex.unlock();
    return kind;
  }

  dismiss(): void {
    this.current!.isDismissed = true;
    this.mutex.lock();
    this.dismissed.signalAll();
    this.mutex.unlock();
  }

  private take(): string | undefined {
    if ((this.current = this.stable.takeFullGroup())) return "reindeer";
    if ((this.current = this.workshop.takeFullGroup())) return "elves";
    return undefined;
  }

  private visit(line: Line): void {
    this.mutex.lock();
    const group = line.join();
    this.arrived.signal();
    while (!group.isDismissed) this.dismissed.wait();
    this.mutex.unlock();
  }
}
