import { assert, threadCount, threadId, waitUntil } from "interleave";

export default class Banker {
  #free: number[];
  /** By thread: what it holds, and how much more it may ask for. */
  readonly #held: number[][];
  readonly #needs: number[][];

  constructor(private readonly total: number[]) {
    this.#free = [...total];
    this.#held = Array.from({ length: threadCount() }, () => total.map(() => 0));
    this.#needs = this.#held.map((none) => [...none]);
  }

  claim(maximum: number[]): void {
    assert(
      this.#held[threadId()].every((units) => units === 0),
      "a thread claims only while it holds nothing",
    );
    assert(fits(maximum, this.total), "a claim is at most the total");
    this.#needs[threadId()] = [...maximum];
  }

  request(amounts: number[]): void {
    const me = threadId();
    assert(fits(amounts, this.#needs[me]), "a thread stays within its claim");
    waitUntil(
      () => fits(amounts, this.#free) && this.#couldFinishAfter(me, amounts),
      () =>
        fits(amounts, this.#free)
          ? `Thread ${me} was granted [${amounts.join(", ")}] of the free [${this.#free.join(", ")}], which leaves no order in which all threads could finish`
          : `Thread ${me} was granted [${amounts.join(", ")}] when only [${this.#free.join(", ")}] was free`,
    );
    this.#free = minus(this.#free, amounts);
    this.#held[me] = plus(this.#held[me], amounts);
    this.#needs[me] = minus(this.#needs[me], amounts);
  }

  release(amounts: number[]): void {
    const me = threadId();
    assert(fits(amounts, this.#held[me]), "a thread releases only what it holds");
    this.#free = plus(this.#free, amounts);
    this.#held[me] = minus(this.#held[me], amounts);
    this.#needs[me] = plus(this.#needs[me], amounts);
  }

  /** The state was safe before the grant, so it stays safe just if the thread that asks can still finish. */
  #couldFinishAfter(me: number, amounts: number[]): boolean {
    const need = minus(this.#needs[me], amounts);
    const others = this.#held.map((_, thread) => thread).filter((thread) => thread !== me);
    let free = minus(this.#free, amounts);
    while (!fits(need, free)) {
      const next = others.findIndex((thread) => fits(this.#needs[thread], free));
      if (next < 0) return false;
      free = plus(free, this.#held[others.splice(next, 1)[0]]);
    }
    return true;
  }
}

function fits(amounts: number[], limits: number[]): boolean {
  return amounts.every((units, kind) => units <= limits[kind]);
}

function plus(left: number[], right: number[]): number[] {
  return left.map((units, kind) => units + right[kind]);
}

function minus(left: number[], right: number[]): number[] {
  return left.map((units, kind) => units - right[kind]);
}
