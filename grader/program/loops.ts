import type { Block, Program } from "./program.ts";

/** Where a block can go next, exceptions aside. A branch on `true`, as in `while (true)`, goes one way. */
export function successorsOf({ exit }: Block, { literals }: Program): number[] {
  if (exit.kind !== "branch") return exit.kind === "jump" ? [exit.target] : [];
  const literal = exit.value < 0 ? literals[~exit.value] : undefined;
  if (literal?.kind !== "value") return [exit.then, exit.otherwise];
  return [literal.value ? exit.then : exit.otherwise];
}

/** A latch ends a turn of a loop, and jumps back to its head. */
export function isLatch({ instructions }: Block): boolean {
  return instructions.at(-1)?.op === "loop";
}

/**
 * The blocks of the loop that ends at the latch, from its head on, each after all that lead to it within one turn.
 * Null if there is another loop inside it, or it has more than `maxBlocks`.
 */
export function bodyOf(blocks: Block[], latch: number, program: Program, maxBlocks: number): number[] | null {
  const [head] = successorsOf(blocks[latch], program);
  const predecessors = blocks.map((): number[] => []);
  blocks.forEach((block, index) => successorsOf(block, program).forEach((next) => predecessors[next].push(index)));
  const seen = new Set<number>();
  const body: number[] = [];
  const visit = (index: number): boolean => {
    if (seen.has(index)) return true;
    if (seen.add(index).size > maxBlocks || (index !== latch && isLatch(blocks[index]))) return false;
    if (index !== head && !predecessors[index].every(visit)) return false;
    // What follows a `break` or a `continue` is never reached, and so is no part of the loop.
    if (index === head || predecessors[index].some((earlier) => body.includes(earlier))) body.push(index);
    return true;
  };
  return visit(latch) && body.at(-1) === latch ? body : null;
}
