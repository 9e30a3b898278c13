import { $isArray, $ownKeys, $toText, $unsupported } from "interleave:intrinsics";

type Properties = Record<string, unknown>;

function isObject(value: unknown): boolean {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function toPrimitive(value: unknown, hint: "number" | "string"): unknown {
  if (!isObject(value)) return value;
  if (typeof value === "function")
    $unsupported("Using a function as a number or a string is not supported. Did you mean to call it?");
  const object = value as { valueOf?(): unknown; toString?(): unknown };
  if (hint === "number" && typeof object.valueOf === "function") {
    const primitive = object.valueOf();
    if (!isObject(primitive)) return primitive;
  }
  return typeof object.toString === "function" ? object.toString() : "[object Object]";
}

/** Objects have no prototype to inherit `toString` from. */
export function orDefaultToString(method: unknown): unknown {
  return method ?? ((): string => "[object Object]");
}

export function looselyEqual(left: unknown, right: unknown): boolean {
  if (isObject(left) === isObject(right) || left == null || right == null) return left == right;
  return toPrimitive(left, "number") == toPrimitive(right, "number");
}

export function global_String(...values: unknown[]): string {
  return values.length === 0 ? "" : $toText(toPrimitive(values[0], "string"));
}

export function global_Number(...values: unknown[]): number {
  return values.length === 0 ? 0 : +(toPrimitive(values[0], "number") as number);
}

export function global_Boolean(value: unknown): boolean {
  return !!value;
}

export function global_parseInt(text: string, radix?: number): number {
  return Number.parseInt(text, radix);
}

export function global_parseFloat(text: string): number {
  return Number.parseFloat(text);
}

export function global_isNaN(value: unknown): boolean {
  return Number.isNaN(global_Number(value));
}

export function global_isFinite(value: unknown): boolean {
  return Number.isFinite(global_Number(value));
}

export function Object_keys(object: Properties): string[] {
  return $ownKeys(object);
}

export function Object_values(object: Properties): unknown[] {
  return $ownKeys(object).map((key) => object[key]);
}

export function Object_entries(object: Properties): [string, unknown][] {
  return $ownKeys(object).map((key) => [key, object[key]]);
}

export function Object_fromEntries(entries: Iterable<[string, unknown]>): Properties {
  const object: Properties = {};
  for (const [key, value] of entries) object[key] = value;
  return object;
}

export function Object_assign(target: Properties, ...sources: Properties[]): Properties {
  requireObject(target);
  for (const source of sources) copyProperties(target, source);
  return target;
}

export function Object_hasOwn(object: Properties, key: unknown): boolean {
  return ($isArray(object) && key === "length") || $ownKeys(object).includes(global_String(key));
}

export function Object_is(left: unknown, right: unknown): boolean {
  if (left === 0 && right === 0) return 1 / left === 1 / right;
  return sameValueZero(left, right);
}

export function sameValueZero(left: unknown, right: unknown): boolean {
  return left === right || (left !== left && right !== right);
}

export function requireObject(value: unknown): void {
  if (value === null || value === undefined) throw new TypeError(`Cannot use ${value} as an object`);
}

export function copyProperties(target: Properties, source?: Properties | null, except: unknown[] = []): Properties {
  if (source === null || source === undefined) return target;
  for (const key of $ownKeys(source)) if (!except.some((taken) => $toText(taken) === key)) target[key] = source[key];
  return target;
}

export function addEnumMember(members: Properties, name: string, value: string | number): void {
  members[name] = value;
  if (typeof value === "number") members[value] = name;
}
