import { z } from "zod";
import { keyword } from "../problem/yaml-file.ts";
import { MAX_PROGRAM_THREADS } from "../program/limits.ts";
import { DRIVER_MEASURE_NAMES, MEASURE_NAMES, type MeasureName } from "../support/check-names.ts";
import { UsageError } from "../support/usage-error.ts";
import { parseBound, type Scale } from "./bound.ts";

const MAX_BOUND_LENGTH = 200;
const MAX_POINTS = 12;
const MAX_SIZE = 100_000;
const MAX_OPERATIONS = 20;
const DEFAULT_THREADS = [2, 4, 8];
const DEFAULT_SIZES = [16, 64, 256];

function risingSchema(least: number, most: number): z.ZodType<number[]> {
  return z
    .array(z.int().min(least).max(most))
    .min(1)
    .max(MAX_POINTS)
    .refine((xs) => xs.every((x, index) => index === 0 || x > xs[index - 1]), "list them in rising order, each once");
}

const fieldsSchema = z.strictObject({
  measure: keyword(MEASURE_NAMES),
  /** An expression in `n` and `size`. */
  bound: z.union([z.string().trim().min(1).max(MAX_BOUND_LENGTH), z.number()]).transform(String),
  /** Where to measure. One of the two may list several numbers, and is the axis of the plot. */
  threads: risingSchema(1, MAX_PROGRAM_THREADS).optional(),
  sizes: risingSchema(0, MAX_SIZE).optional(),
  /** What is measured, in place of the problem's operations. Each is charged as a whole, as `lock() unlock()` is. */
  operations: z.array(z.string().trim().min(1)).min(1).max(MAX_OPERATIONS).optional(),
  /** The operation that adds one item. By default the problem's first. */
  fill: z.string().trim().min(1).optional(),
});

export type CostSettings = z.infer<typeof fieldsSchema>;

export const costSchema = fieldsSchema.superRefine((cost, context) => {
  if ((cost.threads?.length ?? 0) > 1 && (cost.sizes?.length ?? 0) > 1)
    context.addIssue({ code: "custom", message: "list several threads or several sizes, not both" });
  try {
    targetsOf(cost);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    context.addIssue({ code: "custom", path: ["bound"], message: error.message });
  }
});

export type Axis = "threads" | "size";

/** One place on the axis, and the most that may be spent there. */
export interface Target extends Scale {
  x: number;
  bound: number;
}

export function isDriverMeasure(measure: MeasureName): boolean {
  return (DRIVER_MEASURE_NAMES as readonly string[]).includes(measure);
}

export function axisOf({ measure, threads, sizes }: CostSettings): Axis {
  if (sizes && sizes.length > 1) return "size";
  if (threads && threads.length > 1) return "threads";
  return measure === "remote-accesses" ? "threads" : "size";
}

/** `otherwise` is the `n` of a test that lists no threads. Throws a `UsageError` if the bound makes no sense. */
export function targetsOf(cost: CostSettings, otherwise: number = DEFAULT_THREADS[0]): Target[] {
  const { at, uses } = parseBound(cost.bound);
  const axis = axisOf(cost);
  if (axis === "threads" && !cost.sizes && uses.has("size"))
    throw new UsageError(`The bound "${cost.bound}" uses size, but the test lists no sizes.`);
  const xs = axis === "threads" ? (cost.threads ?? DEFAULT_THREADS) : (cost.sizes ?? DEFAULT_SIZES);
  return xs.map((x) => {
    const n = axis === "threads" ? x : (cost.threads?.[0] ?? otherwise);
    const size = axis === "size" ? x : (cost.sizes?.[0] ?? 0);
    const bound = at({ n, size });
    if (!Number.isFinite(bound) || bound < 0)
      throw new UsageError(
        `The bound "${cost.bound}" is ${bound} where ${axis === "size" ? "size" : "n"} is ${x}. It must be a finite number, 0 or more.`,
      );
    return { x, n, size, bound: roundToHundredths(bound) };
  });
}

/** Costs and bounds are compared as they are shown. */
export function roundToHundredths(value: number): number {
  return Math.round(value * 100) / 100;
}
