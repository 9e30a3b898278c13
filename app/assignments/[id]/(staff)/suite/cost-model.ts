// A test's `cost` as the form holds it.
import { listOf, numberOf, type Lines } from "./typed-values.ts";

/** A list as it was stored, or as text with commas or spaces between the numbers. */
export type Numbers = number[] | string;

export interface FormCost {
  measure?: string;
  bound?: string;
  threads?: Numbers;
  sizes?: Numbers;
  operations?: Lines;
  fill?: string;
}

function numbersOf(typed: Numbers | undefined): unknown[] | undefined {
  if (typeof typed !== "string") return typed;
  const items = typed.split(/[\s,;]+/).filter(Boolean);
  return items.length > 0 ? items.map(numberOf) : undefined;
}

export function savedCost(cost: FormCost): object {
  return {
    ...cost,
    bound: cost.bound ?? "",
    threads: numbersOf(cost.threads),
    sizes: numbersOf(cost.sizes),
    operations: listOf(cost.operations),
    fill: cost.fill?.trim() || undefined,
  };
}
