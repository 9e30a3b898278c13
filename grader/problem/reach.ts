import { z } from "zod";
import { MAX_THREADS } from "../program/limits.ts";
import { argsSchema, threadCountSchema } from "./scenarios.ts";

const MAX_ROUNDS = 100_000;
const MAX_SIZE = 2000;
const MAX_RETRIES = 2000;
const MAX_LISTED = 20;

const rangeSchema = z
  .tuple([z.int(), z.int()], "give the lowest and the highest, as in [0, 100]")
  .refine(([lowest, highest]) => lowest <= highest, "give the lowest first");
const operationsSchema = z.array(z.string().trim().min(1)).min(1).max(MAX_LISTED);

/** What a statement says that a solution must handle. The grader makes up runs that go that far, and no further. */
export const reachSchema = z
  .strictObject({
    /** The most threads. */
    threads: threadCountSchema.optional(),
    /** The constructor's arguments to try. The longest run uses the first. */
    args: z.array(argsSchema).min(1).max(MAX_LISTED).optional(),
    /** What `v` in an operation may be. */
    values: rangeSchema.optional(),
    /** What `k` may be. */
    keys: rangeSchema.optional(),
    /** How often one thread may make one operation on one object. */
    rounds: z.int().min(1).max(MAX_ROUNDS).optional(),
    /** How often one operation is repeated in a row, and so how large a structure grows. */
    size: z.int().min(1).max(MAX_SIZE).optional(),
    /** How many races in a row one call is made to lose. */
    retries: z.int().min(0).max(MAX_RETRIES).optional(),
    /** In place of the problem's. */
    operations: operationsSchema.optional(),
    /** The operations of thread 0, of thread 1, and so on. The last are those of all further threads too. */
    roles: z.array(operationsSchema).min(1).max(MAX_THREADS).optional(),
  })
  .refine(({ operations, roles }) => !operations || !roles, "give either operations or roles");

export type ReachSettings = z.infer<typeof reachSchema>;

export const DEFAULT_REACH = {
  threads: MAX_THREADS,
  values: [-1_000_000, 1_000_000],
  keys: [1, 3],
  rounds: 70_000,
  size: 1000,
  retries: 1000,
} satisfies ReachSettings;
