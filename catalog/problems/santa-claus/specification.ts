import { assert, waitUntil } from "interleave";

class Group {
  isDismissed = false;

  constructor(
    readonly kind: Kind,
    public places: number,
  ) {}
}

class Kind {
  waiting = 0;

  constructor(
    readonly name: string,
    readonly size: number,
  ) {}
}

/** Santa picks only the kind of group. Waiters then take its places in any order, which leaves open who is in it. */
export default class NorthPole {
  readonly #reindeer: Kind;
  readonly #elves: Kind;
  #group: Group | null = null;

  constructor(teamSize: number, groupSize: number) {
    this.#reindeer = new Kind("reindeer", teamSize);
    this.#elves = new Kind("elves", groupSize);
  }

  reindeer(): void {
    assert(this.#reindeer.waiting < this.#reindeer.size, "there are only as many reindeer as make one team");
    this.#visit(this.#reindeer, "A reindeer left before Santa had taken it out with a full team and dismissed it");
  }

  elf(): void {
    this.#visit(this.#elves, "An elf left without having been in a group that Santa let in and dismissed");
  }

  nextGroup(): string {
    assert(this.#group === null, "Santa must dismiss one group before he takes the next");
    const isReady = (kind: Kind): boolean => kind.waiting >= kind.size;
    waitUntil(
      () => isReady(this.#reindeer) || isReady(this.#elves),
      "nextGroup() returned when neither a full team of reindeer nor a full group of elves was waiting",
    );
    const kind = isReady(this.#reindeer) ? this.#reindeer : this.#elves;
    const group = (this.#group = new Group(kind, kind.size));
    waitUntil(() => group.places === 0, "nextGroup() returned before its group was complete");
    return kind.name;
  }

  dismiss(): void {
    assert(this.#group !== null, "Santa must take a group before he dismisses it");
    this.#group!.isDismissed = true;
    this.#group = null;
  }

  #visit(kind: Kind, tooEarly: string): void {
    kind.waiting++;
    waitUntil(() => this.#group?.kind === kind && this.#group.places > 0, tooEarly);
    const group = this.#group!;
    kind.waiting--;
    group.places--;
    waitUntil(() => group.isDismissed, tooEarly);
  }
}
