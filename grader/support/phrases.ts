export function joinWords(words: readonly string[], conjunction = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** "thread 1", or "threads 0 and 2". */
export function nameThreads(threads: readonly number[]): string {
  return `${threads.length === 1 ? "thread" : "threads"} ${joinWords(threads.toSorted((a, b) => a - b).map(String))}`;
}

const MIN_RANGE = 4;
const MAX_NAMED = 6;

/** The same for any number of them: "threads 0 and 3 to 130", or "threads 1, 3, 5, 7, 9 and 60 others". */
export function nameThreadsBriefly(threads: readonly number[]): string {
  const ranges: number[][] = [];
  for (const thread of threads.toSorted((a, b) => a - b)) {
    if (ranges.at(-1)?.at(-1) === thread - 1) ranges.at(-1)!.push(thread);
    else ranges.push([thread]);
  }
  const parts = ranges.flatMap((range) => (range.length < MIN_RANGE ? range.map((thread) => [thread]) : [range]));
  const named = parts.length > MAX_NAMED ? parts.slice(0, MAX_NAMED - 1) : parts;
  const others = threads.length - named.flat().length;
  const words = named.map((part) => (part.length === 1 ? String(part[0]) : `${part[0]} to ${part.at(-1)}`));
  return `${threads.length === 1 ? "thread" : "threads"} ${joinWords(others > 0 ? [...words, `${others} others`] : words)}`;
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function shortened(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Ends the text as a sentence. It may start with a method's name, so its first letter is left alone. */
export function withFullStop(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}
