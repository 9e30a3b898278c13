// A specification's own `throw` is an outcome of its call. What the language or its library throws there is a mistake.
import type { CompiledFunction, Program } from "../program/program.ts";

export function markOwnThrows(program: Program): Program {
  for (const { blocks, fromLibrary } of program.functions)
    for (const instruction of fromLibrary ? [] : blocks.flatMap(({ instructions }) => instructions))
      if (instruction.op === "throw") instruction.op = "throwAsSpecified";
  return program;
}

/** As does a method that has not been written yet. */
export function alwaysThrows({ blocks }: CompiledFunction): boolean {
  const reached = new Set([0]);
  for (const index of reached) {
    const { instructions, exit, handler } = blocks[index];
    if (handler >= 0) reached.add(handler);
    if (instructions.some(({ op }) => op === "throwAsSpecified")) continue;
    if (exit.kind === "return") return false;
    for (const next of exit.kind === "jump" ? [exit.target] : [exit.then, exit.otherwise]) reached.add(next);
  }
  return true;
}
