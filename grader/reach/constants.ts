import type { Block, Operand, Program } from "../program/program.ts";
import { APPLY } from "../runtime/operators.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { isReference } from "../runtime/words.ts";

const MAX_CONSTANTS = 24;

/**
 * The whole numbers over 2 that the submission's own code works with, smallest first: those that it spells out, those
 * that it has just set up, and what it computes from the two. The runtime must have run the constructor, and no call.
 */
export function constantsOf(runtime: Runtime): number[] {
  const { program } = runtime;
  const fields = numbersIn(runtime);
  const found = program.functions
    .flatMap(({ blocks, fromLibrary }) => (fromLibrary ? [] : blocks))
    .flatMap((block) => usedIn(block, program, fields));
  const all = [...new Set(found.map(Math.abs))].filter((value) => Number.isSafeInteger(value) && value > 2);
  return all.sort((a, b) => a - b).filter((_, index) => index % Math.ceil(all.length / MAX_CONSTANTS) === 0);
}

/** By name: the top-level variables, and the fields of the classes and of the object, that hold a number. */
function numbersIn(runtime: Runtime): Map<number, number> {
  const numbers = new Map<number, number>();
  for (const root of runtime.roots()) {
    runtime.program.shapes[runtime.shapeOf(root)].fields.forEach((name, index) => {
      const word = runtime.words[(root >> 2) + 1 + index];
      const value = isReference(word) ? undefined : runtime.pool.decode(word);
      if (typeof value === "number") numbers.set(name, value);
    });
  }
  return numbers;
}

/** Of a computation such as `(1 << 13) - 1`, what it starts from and its result count, and not the steps between. */
function usedIn({ instructions, exit }: Block, { literals }: Program, fields: Map<number, number>): number[] {
  const registers = new Map<number, unknown>();
  const valueOf = (operand: Operand): unknown => {
    if (operand >= 0) return registers.get(operand);
    const literal = literals[~operand];
    return literal.kind === "value" ? literal.value : undefined;
  };
  const used: unknown[] = [];
  for (const { op, args, detail, result } of instructions) {
    const values = args.map(valueOf);
    const isFolded = op === "operator" && values.every(isNumber);
    const folded = isFolded ? APPLY[detail](values[0], values[1]) : undefined;
    const field = op === "get" ? fields.get(detail) : undefined;
    used.push(field, ...values.filter((_, index) => args[index] < 0 || !isNumber(folded)));
    registers.set(result, field ?? (op === "move" ? values[0] : folded));
  }
  if (exit.kind !== "jump") used.push(valueOf(exit.value));
  return used.filter(isNumber);
}

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}
