import { $call, $getElement, $hole, $isArray } from "interleave:intrinsics";
import { global_String, sameValueZero } from "./globals.ts";
import { append, Cursor } from "./iteration.ts";

// Each read or write of an element or of the length is a step of its own, so no method is atomic.
// Writing the hole to an element removes it.

type Items = unknown[];
type Compare = (left: unknown, right: unknown) => number;

function toInteger(value: number | undefined): number {
  return Math.trunc(value as number) || 0;
}

/** An index that counts from the end when negative, kept within 0 to `length`. */
function clampIndex(index: number | undefined, length: number, fallback: number): number {
  if (index === undefined) return fallback;
  const integer = toInteger(index);
  return integer < 0 ? Math.max(length + integer, 0) : Math.min(integer, length);
}

function withLength(length: number): Items {
  const array: Items = [];
  array.length = length;
  return array;
}

/** Visits the elements that are there until `visit` returns true, and says whether it did. */
function visitPresent(array: Items, length: number, visit: (item: unknown, index: number) => unknown): boolean {
  for (let index = 0; index < length; index++) {
    const item = $getElement(array, index);
    if (item !== $hole() && visit(item, index) === true) return true;
  }
  return false;
}

function search(array: Items, step: 1 | -1, test: unknown, self: unknown): [number, unknown] {
  const { length } = array;
  for (let index = step > 0 ? 0 : length - 1; index >= 0 && index < length; index += step) {
    const item = array[index];
    if ($call(test, self, item, index, array)) return [index, item];
  }
  return [-1, undefined];
}

function fold(array: Items, step: 1 | -1, combine: unknown, initial: Items): unknown {
  const { length } = array;
  let total = $getElement(initial, 0);
  for (let index = step > 0 ? 0 : length - 1; index >= 0 && index < length; index += step) {
    const item = $getElement(array, index);
    if (item !== $hole()) total = total === $hole() ? item : $call(combine, undefined, total, item, index, array);
  }
  if (total === $hole()) throw new TypeError("Reduce of empty array with no initial value");
  return total;
}

/** Puts `items` in place of `count` elements, and gives the new length. */
function replaceRange(array: Items, length: number, start: number, count: number, items: Items): number {
  const growth = items.length - count;
  if (growth < 0)
    for (let index = start + count; index < length; index++) array[index + growth] = $getElement(array, index);
  if (growth > 0)
    for (let index = length - 1; index >= start + count; index--) array[index + growth] = $getElement(array, index);
  for (let index = 0; index < items.length; index++) array[start + index] = items[index];
  array.length = length + growth;
  return length + growth;
}

function copyRange(array: Items, start: number, end: number): Items {
  const copy: Items = [];
  for (let index = start; index < end; index++) append(copy, $getElement(array, index));
  return copy;
}

function flattenInto(flat: Items, item: unknown, depth: number): void {
  if (depth >= 0 && $isArray(item)) visitPresent(item, item.length, (inner) => flattenInto(flat, inner, depth - 1));
  else append(flat, item);
}

function compareAsText(left: unknown, right: unknown): number {
  const first = global_String(left);
  const second = global_String(right);
  return first < second ? -1 : first > second ? 1 : 0;
}

function mergeSort(items: Items, compare: Compare): Items {
  if (items.length < 2) return items;
  const left = mergeSort(copyRange(items, 0, items.length >> 1), compare);
  const right = mergeSort(copyRange(items, items.length >> 1, items.length), compare);
  const merged: Items = [];
  for (let l = 0, r = 0; l + r < items.length;) {
    const takesRight = l === left.length || (r < right.length && compare(right[r], left[l]) < 0);
    append(merged, takesRight ? right[r++] : left[l++]);
  }
  return merged;
}

function cursorOver<T>(array: Items, pick: (index: number) => T): Cursor<T> {
  let index = 0;
  return new Cursor(() => (index < array.length ? pick(index++) : $hole()));
}

export class ArrayMethods {
  at(this: Items, index: number): unknown {
    const integer = toInteger(index);
    return this[integer < 0 ? this.length + integer : integer];
  }

  push(this: Items, ...items: Items): number {
    let { length } = this;
    for (let index = 0; index < items.length; index++) this[length++] = items[index];
    return length;
  }

  pop(this: Items): unknown {
    const { length } = this;
    if (length === 0) return undefined;
    const last = this[length - 1];
    this.length = length - 1;
    return last;
  }

  shift(this: Items): unknown {
    const { length } = this;
    if (length === 0) return undefined;
    const first = this[0];
    replaceRange(this, length, 0, 1, []);
    return first;
  }

  unshift(this: Items, ...items: Items): number {
    return replaceRange(this, this.length, 0, 0, items);
  }

  splice(this: Items, ...args: Items): Items {
    const { length } = this;
    const start = clampIndex(args[0] as number, length, 0);
    const wanted = args.length === 1 ? length : toInteger(args[1] as number);
    const count = Math.min(Math.max(wanted, 0), length - start);
    const removed = copyRange(this, start, start + count);
    replaceRange(this, length, start, count, copyRange(args, 2, args.length));
    return removed;
  }

  slice(this: Items, start?: number, end?: number): Items {
    const { length } = this;
    return copyRange(this, clampIndex(start, length, 0), clampIndex(end, length, length));
  }

  concat(this: Items, ...others: Items): Items {
    const joined = copyRange(this, 0, this.length);
    for (const other of others) {
      if (!$isArray(other)) append(joined, other);
      else for (let index = 0, { length } = other; index < length; index++) append(joined, $getElement(other, index));
    }
    return joined;
  }

  fill(this: Items, value: unknown, start?: number, end?: number): Items {
    const { length } = this;
    for (let index = clampIndex(start, length, 0); index < clampIndex(end, length, length); index++)
      this[index] = value;
    return this;
  }

  reverse(this: Items): Items {
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      const item = $getElement(this, low);
      this[low] = $getElement(this, high);
      this[high] = item;
    }
    return this;
  }

  sort(this: Items, compare: Compare = compareAsText): Items {
    const { length } = this;
    const present = this.filter(() => true);
    const sorted = mergeSort(
      present.filter((item) => item !== undefined),
      compare,
    );
    for (let index = 0; index < length; index++) this[index] = index < present.length ? sorted[index] : $hole();
    return this;
  }

  toReversed(this: Items): Items {
    return [...this].reverse();
  }

  toSorted(this: Items, compare?: Compare): Items {
    return [...this].sort(compare);
  }

  toSpliced(this: Items, ...args: Items): Items {
    const copy = [...this];
    copy.splice(...(args as [number]));
    return copy;
  }

  with(this: Items, index: number, value: unknown): Items {
    const copy = [...this];
    const position = toInteger(index) < 0 ? copy.length + toInteger(index) : toInteger(index);
    if (position < 0 || position >= copy.length) throw new RangeError(`Invalid index : ${index}`);
    copy[position] = value;
    return copy;
  }

  indexOf(this: Items, wanted: unknown, start?: number): number {
    const { length } = this;
    for (let index = clampIndex(start, length, 0); index < length; index++)
      if ($getElement(this, index) === wanted) return index;
    return -1;
  }

  lastIndexOf(this: Items, wanted: unknown, ...start: number[]): number {
    const { length } = this;
    const from = start.length === 0 ? length : toInteger(start[0]);
    for (let index = from < 0 ? length + from : Math.min(from, length - 1); index >= 0; index--) {
      if ($getElement(this, index) === wanted) return index;
    }
    return -1;
  }

  includes(this: Items, wanted: unknown, start?: number): boolean {
    const { length } = this;
    for (let index = clampIndex(start, length, 0); index < length; index++)
      if (sameValueZero(this[index], wanted)) return true;
    return false;
  }

  find(this: Items, test: unknown, self?: unknown): unknown {
    return search(this, 1, test, self)[1];
  }

  findIndex(this: Items, test: unknown, self?: unknown): number {
    return search(this, 1, test, self)[0];
  }

  findLast(this: Items, test: unknown, self?: unknown): unknown {
    return search(this, -1, test, self)[1];
  }

  findLastIndex(this: Items, test: unknown, self?: unknown): number {
    return search(this, -1, test, self)[0];
  }

  forEach(this: Items, visit: unknown, self?: unknown): void {
    visitPresent(this, this.length, (item, index) => void $call(visit, self, item, index, this));
  }

  some(this: Items, test: unknown, self?: unknown): boolean {
    return visitPresent(this, this.length, (item, index) => !!$call(test, self, item, index, this));
  }

  every(this: Items, test: unknown, self?: unknown): boolean {
    return !visitPresent(this, this.length, (item, index) => !$call(test, self, item, index, this));
  }

  map(this: Items, convert: unknown, self?: unknown): Items {
    const mapped = withLength(this.length);
    visitPresent(this, mapped.length, (item, index) => void (mapped[index] = $call(convert, self, item, index, this)));
    return mapped;
  }

  filter(this: Items, test: unknown, self?: unknown): Items {
    const kept: Items = [];
    visitPresent(this, this.length, (item, index) => {
      if ($call(test, self, item, index, this)) append(kept, item);
    });
    return kept;
  }

  flat(this: Items, depth = 1): Items {
    const flat: Items = [];
    flattenInto(flat, this, Math.max(toInteger(depth), 0));
    return flat;
  }

  flatMap(this: Items, convert: unknown, self?: unknown): Items {
    const flat: Items = [];
    visitPresent(this, this.length, (item, index) => flattenInto(flat, $call(convert, self, item, index, this), 0));
    return flat;
  }

  reduce(this: Items, combine: unknown, ...initial: Items): unknown {
    return fold(this, 1, combine, initial);
  }

  reduceRight(this: Items, combine: unknown, ...initial: Items): unknown {
    return fold(this, -1, combine, initial);
  }

  join(this: Items, separator = ","): string {
    let text = "";
    for (let index = 0, { length } = this; index < length; index++) {
      text += (index > 0 ? separator : "") + global_String(this[index] ?? "");
    }
    return text;
  }

  toString(this: Items): string {
    return this.join();
  }

  keys(this: Items): Cursor<number> {
    return cursorOver(this, (index) => index);
  }

  values(this: Items): Cursor<unknown> {
    return cursorOver(this, (index) => this[index]);
  }

  entries(this: Items): Cursor<[number, unknown]> {
    return cursorOver(this, (index) => [index, this[index]]);
  }
}

export function Array_new(args: Items): Items {
  return args.length === 1 && typeof args[0] === "number" ? withLength(args[0]) : args;
}

export function Array_of(...items: Items): Items {
  return items;
}

export function Array_isArray(value: unknown): boolean {
  return $isArray(value);
}

export function Array_from(source: Items & { _iterate?: unknown }, convert?: unknown, self?: unknown): Items {
  const items: Items = [];
  const add = (item: unknown): void =>
    append(items, convert === undefined ? item : $call(convert, self, item, items.length));
  if (source._iterate !== undefined || Array_isArray(source)) for (const item of source) add(item);
  else for (let index = 0, length = toInteger(source.length); index < length; index++) add(source[index]);
  return items;
}
