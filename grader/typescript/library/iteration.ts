import { $hole, $isArray, $native, $ownKeys } from "interleave:intrinsics";

/** An iterator. `advance` gives the hole when there is no more. */
export class Cursor<T> {
  _advance: () => T;

  constructor(advance: () => T) {
    this._advance = advance;
  }

  next(): IteratorResult<T, undefined> {
    const value = this._take();
    return value === $hole() ? { value: undefined, done: true } : { value, done: false };
  }

  _take(): T {
    const value = this._advance();
    if (value === $hole()) this._advance = (): T => $hole();
    return value;
  }

  _iterate(): Cursor<T> {
    return this;
  }
}

type Source = unknown[] | Cursor<unknown>;

/** `for … of` calls this once, and then `nextItem` with 0, 1, 2 and so on. */
export function iterate(subject: unknown): Source {
  if ($isArray(subject)) return subject;
  const iterable = subject as { _iterate?(): Source } | null | undefined;
  if (iterable?._iterate === undefined) throw new TypeError("The value is not iterable");
  return iterable._iterate();
}

export function nextItem(source: Source, index: number): unknown {
  if ($isArray(source)) return index < source.length ? source[index] : $hole();
  return source._take();
}

export function iterateKeys(subject: unknown): Source {
  if (subject === null || subject === undefined) return [];
  const keys = $ownKeys(subject);
  if (typeof subject !== "object") return keys;
  let index = 0;
  return new Cursor(() => {
    while (index < keys.length && !(keys[index] in subject)) index++;
    return index < keys.length ? keys[index++] : $hole();
  });
}

export function append(array: unknown[], value: unknown): void {
  if (value === $hole()) array.length++;
  else array[array.length] = value;
}

export function appendAll(array: unknown[], items: Iterable<unknown>): void {
  for (const item of items) array[array.length] = item;
}

/** For destructuring: something to index, without taking more from an iterator than the pattern names. */
export function firstItems(subject: unknown, count: number): unknown[] {
  const source = iterate(subject);
  if ($isArray(source)) return source;
  const items: unknown[] = [];
  while (items.length < count) {
    const item = source._take();
    if (item === $hole()) break;
    items[items.length] = item;
  }
  return items;
}

export function itemsFrom(array: unknown[], start: number): unknown[] {
  const items: unknown[] = [];
  for (let index = start; index < array.length; index++) items[items.length] = array[index];
  return items;
}

/** A function that a scenario passes: see program/lambdas.ts. */
export function makeFunction(text: string): (first: unknown, second: unknown) => unknown {
  const parameters = $native<number>("lambda.parameters", text);
  // Callers such as `map` pass more than the function takes, and those may be objects.
  return (first, second) => $native("lambda.apply", text, parameters > 0 && first, parameters > 1 && second);
}

/** The caller's own copy of a result, made with ordinary reads: one that is still shared can change meanwhile. */
export function readResult(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || depth > 12) return value;
  // A `Map` or `Set` has no keys of its own. It is read as a record that holds a list of its contents.
  const collection = value as { _asResult?(depth: number): object };
  if (collection._asResult !== undefined) return collection._asResult(depth + 1);
  if (depth > 3) return value;
  if ($isArray(value)) {
    const items: unknown[] = [];
    for (let index = 0, { length } = value; index < length; index++) items[index] = readResult(value[index], depth + 1);
    return items;
  }
  const fields: Record<string, unknown> = {};
  for (const key of $ownKeys(value)) fields[key] = readResult((value as typeof fields)[key], depth + 1);
  return fields;
}
