// Which instructions a loop may hold, and still be nothing but a delay.
import { isLatch } from "./loops.ts";
import { traitsOf } from "./operations.ts";
import type { Instruction, Program } from "./program.ts";

const MAX_CALL_DEPTH = 4;
const MAX_CALLEE_BLOCKS = 40;

/** Apart from an exception that its first run would throw too. */
export function hasNoEffect(instruction: Instruction, program: Program, depth = 0): boolean {
  const { op } = instruction;
  if (op === "get") return isConstant(instruction.detail, program);
  if (op !== "call") return op === "pause" || op === "loop" || traitsOf(op).droppable === true;
  const callees = depth < MAX_CALL_DEPTH ? calleesOf(instruction, program) : [];
  return (
    callees.length > 0 &&
    callees.every((id) => {
      const { blocks } = program.functions[id];
      if (blocks.length > MAX_CALLEE_BLOCKS || blocks.some(isLatch)) return false;
      return blocks.every(({ instructions }) => instructions.every((inner) => hasNoEffect(inner, program, depth + 1)));
    })
  );
}

function isConstant(name: number, { names, shapes }: Program): boolean {
  if (names[name].assigned || names[name].text === "length") return false;
  return !shapes.some(({ members }) => members.some((member) => member.name === name && member.kind !== "method"));
}

/** All the functions that the call may run. None if they are not known. */
function calleesOf({ args: [callee], detail: name }: Instruction, program: Program): number[] {
  const literal = callee < 0 ? program.literals[~callee] : undefined;
  if (literal) return literal.kind === "function" ? [literal.id] : [];
  if (name < 0 || !isConstant(name, program) || program.shapes.some(({ fields }) => fields.includes(name))) return [];
  // An object literal may have a function under the same name.
  const { text } = program.names[name];
  if (program.literals.some((other) => other.kind === "value" && other.value === text)) return [];
  return program.shapes.flatMap(({ members }) =>
    members.flatMap((member) => (member.name === name ? member.functionId : [])),
  );
}
