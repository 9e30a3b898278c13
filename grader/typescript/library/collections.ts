import { $call, $hole } from "interleave:intrinsics";
import { sameValueZero } from "./globals.ts";
import { Cursor, readResult } from "./iteration.ts";

class Entry<K, V> {
  _next: Entry<K, V> | null = null;
  _removed = false;

  constructor(
    readonly _key: K,
    public _value: V,
    public _previous: Entry<K, V> | null,
  ) {}
}

/** A list in order of insertion. A hash table's layout would depend on addresses, and so split equal states. */
class Table<K, V> {
  _first: Entry<K, V> | null = null;
  _last: Entry<K, V> | null = null;
  _size = 0;

  get size(): number {
    return this._size;
  }

  has(key: K): boolean {
    return this._find(key) !== null;
  }

  delete(key: K): boolean {
    const entry = this._find(key);
    if (entry === null) return false;
    const previous = entry._previous;
    const next = entry._next;
    entry._removed = true;
    if (previous === null) this._first = next;
    else previous._next = next;
    if (next === null) this._last = previous;
    else next._previous = previous;
    this._size--;
    return true;
  }

  clear(): void {
    for (let entry = this._first; entry !== null; entry = entry._next) entry._removed = true;
    this._first = this._last = null;
    this._size = 0;
  }

  keys(): Cursor<K> {
    return this._cursor((entry) => entry._key);
  }

  values(): Cursor<V> {
    return this._cursor((entry) => entry._value);
  }

  entries(): Cursor<[K, V]> {
    return this._cursor((entry) => [entry._key, entry._value]);
  }

  forEach(visit: unknown, self?: unknown): void {
    const cursor = this._cursor((entry) => entry);
    for (let entry = cursor._take(); entry !== $hole(); entry = cursor._take())
      $call(visit, self, entry._value, entry._key, this);
  }

  _find(key: K): Entry<K, V> | null {
    let entry = this._first;
    while (entry !== null && !sameValueZero(entry._key, key)) entry = entry._next;
    return entry;
  }

  _put(key: K, value: V): void {
    const existing = this._find(key);
    if (existing !== null) {
      existing._value = value;
      return;
    }
    const last = this._last;
    const entry = new Entry(withoutNegativeZero(key), value, last);
    if (last === null) this._first = entry;
    else last._next = entry;
    this._last = entry;
    this._size++;
  }

  /** It sees later changes: from a removed entry it steps back to one that is still in the list. */
  _cursor<T>(pick: (entry: Entry<K, V>) => T): Cursor<T> {
    let at: Entry<K, V> | null = null;
    return new Cursor(() => {
      while (at !== null && at._removed) at = at._previous;
      at = at === null ? this._first : at._next;
      return at === null ? $hole() : pick(at);
    });
  }
}

function withoutNegativeZero<T>(value: T): T {
  return value === 0 ? (0 as T) : value;
}

export class Map<K, V> extends Table<K, V> {
  constructor(entries?: Iterable<[K, V]> | null) {
    super();
    for (const entry of entries ?? []) this.set(entry[0], entry[1]);
  }

  get(key: K): V | undefined {
    return this._find(key)?._value;
  }

  set(key: K, value: V): this {
    this._put(key, value);
    return this;
  }

  override toString(): string {
    return "[object Map]";
  }

  _asResult(depth: number): object {
    const entries: unknown[] = [];
    for (let entry = this._first; entry !== null; entry = entry._next)
      entries[entries.length] = [readResult(entry._key, depth), readResult(entry._value, depth)];
    return { "[Map]": entries };
  }

  _iterate(): Cursor<[K, V]> {
    return this._cursor((entry) => [entry._key, entry._value]);
  }
}

export class Set<T> extends Table<T, T> {
  constructor(values?: Iterable<T> | null) {
    super();
    for (const value of values ?? []) this.add(value);
  }

  add(value: T): this {
    this._put(value, withoutNegativeZero(value));
    return this;
  }

  override toString(): string {
    return "[object Set]";
  }

  _asResult(depth: number): object {
    const items: unknown[] = [];
    for (let entry = this._first; entry !== null; entry = entry._next)
      items[items.length] = readResult(entry._key, depth);
    return { "[Set]": items };
  }

  _iterate(): Cursor<T> {
    return this._cursor((entry) => entry._key);
  }
}
