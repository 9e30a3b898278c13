const STEP = 0x9e3779b9 | 0;
/** Room for `bitOf` to list a mask's bits. Picking from a list has no branch that the processor must guess. */
const SET_BITS = new Int8Array(32);

function drawn(state: number, bound: number): number {
  let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
}

/** A small seeded generator: a Weyl sequence through MurmurHash3's finaliser. The same seed gives the same run anywhere. */
export class Prng {
  private state = 0;

  constructor(seed: number) {
    this.reseed(seed);
  }

  reseed(seed: number): void {
    this.state = Math.imul(seed | 0, 0x2545f491) ^ Math.floor(seed / 2 ** 32);
  }

  /** An integer from 0 to `bound - 1`. */
  below(bound: number): number {
    return drawn((this.state = (this.state + STEP) | 0), bound);
  }

  /** Passes over some draws, any of which `drawSkipped` can still give. Returns what it needs for that. */
  skip(count: number): number {
    const { state } = this;
    this.state = (state + Math.imul(count, STEP)) | 0;
    return state;
  }

  drawSkipped(skipped: number, index: number, bound: number): number {
    return drawn((skipped + Math.imul(index + 1, STEP)) | 0, bound);
  }

  /** One of the set bits, or -1 if there is none. */
  bitOf(mask: number): number {
    let count = 0;
    for (let rest = mask; rest !== 0; rest &= rest - 1) SET_BITS[count++] = 31 - Math.clz32(rest & -rest);
    const index = this.below(count);
    return count === 0 ? -1 : SET_BITS[index];
  }
}
