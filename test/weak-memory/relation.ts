/** A relation on at most 32 events, which are numbered from 0. */
export class Relation {
  /** Bit `b` of row `a` says that `a` is related to `b`. */
  private constructor(private readonly rows: number[]) {}

  static on<Event>(events: Event[], holds: (a: Event, b: Event) => boolean): Relation {
    if (events.length > 32) throw new Error("A relation holds at most 32 events.");
    return new Relation(events.map((a) => events.reduce((row, b, bit) => (holds(a, b) ? row | (1 << bit) : row), 0)));
  }

  or(...others: Relation[]): Relation {
    return new Relation(this.rows.map((row, a) => others.reduce((all, other) => all | other.rows[a], row)));
  }

  and(other: Relation): Relation {
    return new Relation(this.rows.map((row, a) => row & other.rows[a]));
  }

  minus(other: Relation): Relation {
    return new Relation(this.rows.map((row, a) => row & ~other.rows[a]));
  }

  /** Composition: a step of this relation, and then one of each of the others. */
  followedBy(...others: Relation[]): Relation {
    return new Relation(this.rows.map((row) => others.reduce((reached, other) => other.imageOf(reached), row)));
  }

  private imageOf(events: number): number {
    let image = 0;
    for (let rest = events; rest !== 0; rest &= rest - 1) image |= this.rows[31 - Math.clz32(rest & -rest)];
    return image;
  }

  inverse(): Relation {
    return new Relation(this.rows.map((_, a) => this.rows.reduce((all, row, b) => all | (((row >> a) & 1) << b), 0)));
  }

  /** The reflexive closure. */
  optional(): Relation {
    return new Relation(this.rows.map((row, a) => row | (1 << a)));
  }

  /** The transitive closure, by Warshall's algorithm. */
  repeated(): Relation {
    const rows = [...this.rows];
    for (let via = 0; via < rows.length; via++)
      for (let a = 0; a < rows.length; a++) if (rows[a] & (1 << via)) rows[a] |= rows[via];
    return new Relation(rows);
  }

  isEmpty(): boolean {
    return this.rows.every((row) => row === 0);
  }

  isIrreflexive(): boolean {
    return this.rows.every((row, a) => (row & (1 << a)) === 0);
  }

  isAcyclic(): boolean {
    return this.repeated().isIrreflexive();
  }
}
