// Finds a method's loops from its jumps.
import type { Bytecode } from "../class-file/bytecode.ts";

/** `end` is its last jump back to `head`. */
export interface Loop {
  head: number;
  end: number;
}

export function targetsOf(instruction: Bytecode): number[] {
  if (instruction.op === "switch") return [instruction.target, ...instruction.cases.map(({ target }) => target)];
  return "target" in instruction ? [instruction.target] : [];
}

/**
 * An outer loop comes before those inside it. Two have one head if one is the first statement of the other. A jump back
 * then ends the inner one if nothing before it jumps further than to the next instruction. Otherwise it is a `continue`.
 */
export function findLoops(instructions: Bytecode[]): Loop[] {
  const targets = instructions.map(targetsOf);
  const lastJumps = new Map<number, number>();
  instructions.forEach(({ pc }, index) => targets[index].forEach((head) => head <= pc && lastJumps.set(head, index)));
  return instructions.flatMap(({ pc: head }, first) => {
    const last = lastJumps.get(head) ?? -1;
    const loops: Loop[] = [];
    for (let index = first, furthest = head; index <= last; index++) {
      furthest = targets[index].reduce((most, target) => Math.max(most, target), furthest);
      if (targets[index].includes(head) && (index === last || furthest <= instructions[index + 1].pc))
        loops.unshift({ head, end: instructions[index].pc });
    }
    return loops;
  });
}
