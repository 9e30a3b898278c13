import { traitsOf } from "./operations.ts";
import { FIRST_PARAMETER, NONE, type Block, type CompiledFunction, type Instruction } from "./program.ts";

/**
 * Drops work whose result nothing needs, and records which registers each suspension must keep.
 * A register is live only if it leads to an effect, so a retry counter or a back-off delay that feeds
 * nothing but itself and `sleep` leaves no mark on the state, and spin loops repeat.
 */
export function keepOnlyLiveRegisters(compiled: CompiledFunction): void {
  const { blocks } = compiled;
  const liveIn = liveAtEntries(blocks);
  const given = FIRST_PARAMETER + compiled.parameterCount + Number(compiled.hasRest);
  for (const [index, block] of blocks.entries()) {
    const kept: Instruction[] = [];
    const filled = walkBackwards(block, liveIn, kept);
    if (index === 0) for (let register = 0; register < given; register++) filled.add(register);
    block.instructions = withNotes(block.instructions, new Set(kept), filled);
  }
}

/** By block: the registers that are live where it begins. */
export function liveAtEntries(blocks: Block[]): Set<number>[] {
  const liveIn = blocks.map(() => new Set<number>());
  for (let changed = true; changed;) {
    changed = false;
    for (let index = blocks.length - 1; index >= 0; index--) {
      const live = walkBackwards(blocks[index], liveIn);
      changed ||= live.size !== liveIn[index].size;
      liveIn[index] = live;
    }
  }
  return liveIn;
}

/**
 * The kept instructions, and a note for each dropped assignment to a local, so that a trace never shows a stale value.
 * `filled` are the registers that hold what the source says they do; a note from any other has no value.
 */
function withNotes(all: Instruction[], kept: Set<Instruction>, filled: Set<number>): Instruction[] {
  return all.flatMap((instruction): Instruction[] => {
    const { op, args, result, saved, local } = instruction;
    if (kept.has(instruction)) {
      if (traitsOf(op).steps || traitsOf(op).calls) filled = new Set(saved);
      filled.add(result);
      return [instruction];
    }
    const known = args.filter((operand) => operand < 0 || filled.has(operand));
    filled.delete(result);
    return local === undefined ? [] : [{ ...instruction, op: "note", args: known }];
  });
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
