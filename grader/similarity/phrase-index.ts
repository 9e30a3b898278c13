/** Which works hold each phrase. It is all typed arrays, as a hostile class can have millions of phrases. */
export class PhraseIndex {
  /** A phrase's id is its place here. In order, and distinct. */
  private readonly hashes: Float64Array;
  /** The holders of phrase `id` are `holders[starts[id]]` up to `holders[starts[id + 1]]`, in order. */
  private readonly starts: Int32Array;
  private readonly holders: Int32Array;
  /** The ids of each work's phrases. */
  readonly held: Int32Array[];

  /** Takes the distinct hashes of each work. */
  constructor(works: Float64Array[]) {
    const all = new Float64Array(works.reduce((total, { length }) => total + length, 0));
    let filled = 0;
    for (const hashes of works) {
      all.set(hashes, filled);
      filled += hashes.length;
    }
    all.sort();
    this.starts = new Int32Array(all.length + 1);
    let count = 0;
    for (let at = 0; at < all.length; at++) {
      if (count > 0 && all[at] === all[count - 1]) continue;
      this.starts[count] = at;
      all[count++] = all[at];
    }
    this.starts[count] = all.length;
    this.hashes = all.subarray(0, count);
    this.held = works.map((hashes) => Int32Array.from(hashes, (hash) => this.idOf(hash)));
    this.holders = new Int32Array(all.length);
    const next = this.starts.slice(0, count);
    for (const [work, ids] of this.held.entries()) for (const id of ids) this.holders[next[id]++] = work;
  }

  /** Some work must hold it. */
  idOf(hash: number): number {
    return lowerBound(this.hashes, hash);
  }

  holdersOf(id: number): Int32Array {
    return this.holders.subarray(this.starts[id], this.starts[id + 1]);
  }

  /** The works below `limit` that hold all of these phrases, of which there is at least one. */
  holdersOfAll(hashes: number[], limit: number): Int32Array {
    const lists = [...new Set(hashes)].map((hash) => this.holdersOf(this.idOf(hash)));
    const [rarest, ...rest] = lists.sort((a, b) => a.length - b.length);
    return rarest.filter((work) => work < limit && rest.every((list) => list[lowerBound(list, work)] === work));
  }
}

function lowerBound(sorted: ArrayLike<number>, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
