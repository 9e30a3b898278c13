import type { Opcode } from "./operations.ts";
import type { Block, CompiledFunction } from "./program.ts";

const WRITTEN_OUT: readonly Opcode[] = ["move", "operator", "loop", "note"];
const SIZE_PER_OPERATION = 4;
/** Code up to this size is one operation. */
const SHORT = 32;
/** From about this size on, the engine leaves a function unoptimised. */
const VERY_LONG = 2000;
const UNOPTIMISED_SLOWDOWN = 4;

function sizeOf(blocks: readonly Block[]): number {
  let size = 0;
  for (const { instructions } of blocks)
    for (const { op, args } of instructions)
      size += (WRITTEN_OUT.includes(op) ? 1 : SIZE_PER_OPERATION) + (args.length >> 2);
  return size;
}

/**
 * The operations that one turn of a loop, or one call, is charged for its own code. Were it always one, an endless
 * loop with a long body would take hours to reach the limit. Branches that are not taken count too, as the charge is
 * fixed before the code runs.
 */
export function costOf(blocks: readonly Block[]): number {
  return 1 + Math.ceil(Math.max(0, sizeOf(blocks) - SHORT) / SIZE_PER_OPERATION);
}

/** What the cost of a whole function, and of each loop in it, is multiplied by. */
export function slowdownOf(blocks: readonly Block[]): number {
  return sizeOf(blocks) > VERY_LONG ? UNOPTIMISED_SLOWDOWN : 1;
}

/** As `MAX_CODE_SIZE` counts it. */
export function codeSizeOf({ registerCount, blocks }: CompiledFunction): number {
  return registerCount * blocks.reduce((total, { instructions }) => total + instructions.length + 1, 0);
}
