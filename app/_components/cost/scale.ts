// The arithmetic of a chart's axes.

/** Round whole numbers from 0, the last of which is at least `most`. There are at most six. */
export function ticksUpTo(most: number): number[] {
  const top = Math.max(most, 1);
  const power = 10 ** Math.max(0, Math.floor(Math.log10(top / 5)));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((each) => top / each <= 5)!;
  return Array.from({ length: Math.ceil(top / step) + 1 }, (_, index) => index * step);
}

/** Of values that rise, those whose places are at least `gap` apart. The last is always among them. */
export function spacedOut(values: number[], placeOf: (value: number) => number, gap: number): number[] {
  const kept: number[] = [];
  for (const value of values.toReversed()) {
    if (kept.length === 0 || placeOf(kept[0]) - placeOf(value) >= gap) kept.unshift(value);
  }
  return kept;
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: 2 });
}
