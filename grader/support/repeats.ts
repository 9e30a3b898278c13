export interface Repeat<Item> {
  items: Item[];
  times: number;
}

export interface RepeatOptions<Item> {
  isSame(first: Item, second: Item): boolean;
  maxPeriod: number;
  /** A repetition of fewer items than this, in all, is not worth pointing out. */
  minLength: number;
}

/** Cuts a list into parts that are repeated, and the parts between them, which occur once. */
export function findRepeats<Item>(
  list: readonly Item[],
  { isSame, maxPeriod, minLength }: RepeatOptions<Item>,
): Repeat<Item>[] {
  const parts: Repeat<Item>[] = [];
  for (let start = 0; start < list.length;) {
    let best = { period: 1, times: 1 };
    for (let period = 1; period <= maxPeriod; period++) {
      if (best.times > 1 && period % best.period === 0 && period < best.period * best.times) continue;
      let end = start + period;
      while (end < list.length && isSame(list[end], list[end - period])) end++;
      const times = Math.floor((end - start) / period);
      if (times > 1 && times * period >= Math.max(minLength, best.times * best.period + 1)) best = { period, times };
    }
    const items = list.slice(start, start + best.period);
    if (best.times === 1 && parts.at(-1)?.times === 1) parts.at(-1)!.items.push(...items);
    else parts.push({ items, times: best.times });
    start += best.period * best.times;
  }
  return parts;
}
