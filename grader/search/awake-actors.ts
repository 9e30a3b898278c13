import type { Machine } from "../machine/machine.ts";
import { actorOf, bufferOf, isFlush, moveOf, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";

/**
 * The actors of a program that are worth trying. With hundreds of threads most are asleep, so a sleeper is left out
 * until a word that it read has changed. That is only a guide: `wakeAll` comes before any run is called stuck.
 */
export class AwakeActors {
  list: Move[];
  /** For each: the position and the value of every word that it read as it went to sleep. */
  private readonly sleepers = new Map<Move, number[]>();

  constructor(private readonly machine: Machine) {
    this.list = machine.actorList();
  }

  /** Takes note of the machine's latest step. */
  follow(step: Step): void {
    const { machine, list, sleepers } = this;
    const actor = actorOf(step.move);
    if (step.outcome === "asleep") return this.putToSleep(actor, step);
    if (step.endsProgram) return this.wakeAll();
    if (sleepers.delete(actor)) list.push(actor);
    if (step.spawned >= 0) list.push(moveOf(step.spawned));
    if (step.returned || isFlush(actor)) this.update(actor);
    if (machine.runtime.model.delaysWrites) this.update(bufferOf(step.thread));
    if (!step.changesMemory) return;
    const { words } = machine.runtime;
    for (const [sleeper, read] of sleepers) {
      let at = 0;
      while (at < read.length && words[read[at]] === read[at + 1]) at += 2;
      if (at === read.length) continue;
      sleepers.delete(sleeper);
      list.push(sleeper);
    }
  }

  wakeAll(): void {
    this.sleepers.clear();
    this.list = this.machine.actorList();
  }

  get sleeperCount(): number {
    return this.sleepers.size;
  }

  sleeperAt(index: number): Move {
    return [...this.sleepers.keys()][index];
  }

  private putToSleep(actor: Move, { footprint }: Step): void {
    const read: number[] = [];
    for (let index = 0; index < footprint.length; index++)
      read.push(footprint.positionAt(index), this.machine.runtime.words[footprint.positionAt(index)]);
    if (!this.sleepers.has(actor)) this.list.splice(this.list.indexOf(actor), 1);
    this.sleepers.set(actor, read);
  }

  private update(actor: Move): void {
    const at = this.list.indexOf(actor);
    if (this.machine.hasWork(actor) === at >= 0) return;
    if (at < 0) this.list.push(actor);
    else this.list.splice(at, 1);
  }
}
