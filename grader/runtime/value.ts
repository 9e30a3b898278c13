import type { Primitive } from "../program/program.ts";

/** An argument or result, outside any heap. */
export type Value = Primitive | Value[] | { [key: string]: Value };

export interface Call {
  method: string;
  args: Value[];
  /** Its caller reads an object that it returns. Nobody looks at what a `void` method returns. */
  readsResult?: boolean;
}

/** The result of a call that threw, whatever it threw. It is known by its identity. */
export const THREW: Value = Object.freeze({});

/** A function that a scenario passes is a record with just this key, which holds its text: see `program/lambdas.ts`. */
export const FUNCTION = "[function]";

export function textOfFunction(value: Value): string | undefined {
  const text = (value as Record<string, Value> | null | undefined)?.[FUNCTION];
  return typeof text === "string" ? text : undefined;
}

/** Whether it is, or has in it, an object or a function. */
export function isStructured(value: Value): boolean {
  return Array.isArray(value) ? value.some(isStructured) : typeof value === "object" && value !== null;
}

/** A `Set` or `Map` that a call returns is a record with just one of these keys, which holds its items or entries. */
const COLLECTIONS = ["[Set]", "[Map]"];

/** Equal values, and only those, have equal text. 0 and -0 count as equal, and the order in a `Set` or `Map` does not count. */
export function formatValue(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(formatValue).join(", ")}]`;
  if (value === THREW) return "an exception";
  if (textOfFunction(value) !== undefined) return textOfFunction(value)!;
  const keys = Object.keys(value).sort();
  const contents = keys.length === 1 && COLLECTIONS.includes(keys[0]) ? value[keys[0]] : undefined;
  if (Array.isArray(contents)) return `new ${keys[0].slice(1, -1)}([${contents.map(formatValue).sort().join(", ")}])`;
  return keys.length === 0
    ? "{}"
    : `{ ${keys.map((key) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${formatValue(value[key])}`).join(", ")} }`;
}

export function formatCall({ method, args }: Call): string {
  return `${method}(${args.map(formatValue).join(", ")})`;
}
