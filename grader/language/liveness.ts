import { NONE, traitsOf, type Block, type CompiledFunction, type Instruction } from "./program.ts";

/**
 * Drops work whose result nothing needs, and records which registers each suspension must keep.
 * A register is live only if it leads to an effect, so a retry counter or a back-off delay that feeds
 * nothing but itself and `sleep` leaves no mark on the state, and spin loops repeat.
 */
export function keepOnlyLiveRegisters(compiled: CompiledFunction): void {
  const { blocks } = compiled;
  const liveIn = blocks.map(() => new Set<number>());
  for (let changed = true; changed;) {
    changed = false;
    for (let index = blocks.length - 1; index >= 0; index--) {
      const live = walkBackwards(blocks[index], liveIn);
      changed ||= live.size !== liveIn[index].size;
      liveIn[index] = live;
    }
  }
  for (const block of blocks) {
    const kept: Instruction[] = [];
    walkBackwards(block, liveIn, kept);
    block.instructions = kept.reverse();
  }
}

/** The unreduced alternative, against which the analysis is tested. */
export function keepAllRegisters(compiled: CompiledFunction): void {
  const all = Array.from({ length: compiled.registerCount }, (_, register) => register);
  for (const block of compiled.blocks) for (const instruction of block.instructions) instruction.saved = all;
}

function walkBackwards(block: Block, liveIn: Set<number>[], kept?: Instruction[]): Set<number> {
  const { exit } = block;
  const successors = exit.kind === "jump" ? [exit.target] : exit.kind === "branch" ? [exit.then, exit.otherwise] : [];
  const live = new Set(successors.flatMap((successor) => [...liveIn[successor]]));
  if (exit.kind !== "jump" && exit.value >= 0) live.add(exit.value);

  for (const instruction of block.instructions.toReversed()) {
    const traits = traitsOf(instruction.op);
    if (!live.delete(instruction.result) && traits.droppable) continue;
    if (traits.throws && block.handler !== NONE) for (const register of liveIn[block.handler]) live.add(register);
    if (kept && traits.calls && !traits.steps) instruction.saved = [...live];
    for (const operand of instruction.args) if (operand >= 0) live.add(operand);
    if (kept && traits.steps) instruction.saved = [...live];
    kept?.push(instruction);
  }
  return live;
}
