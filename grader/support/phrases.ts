export function joinWords(words: readonly string[], conjunction = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** "thread 1", or "threads 0 and 2". */
export function nameThreads(threads: readonly number[]): string {
  return `${threads.length === 1 ? "thread" : "threads"} ${joinWords(threads.toSorted((a, b) => a - b).map(String))}`;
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
