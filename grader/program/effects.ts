// Which instructions a loop may hold, and still be nothing but a delay.
import { isLatch } from "./loops.ts";
import { traitsOf, type Opcode } from "./operations.ts";
import type { Block, Instruction, Operand, Program } from "./program.ts";

const MAX_CALL_DEPTH = 4;
const MAX_CALLEE_BLOCKS = 40;

/** Whether one of these throws depends only on its first operand. */
const CHECKS: readonly Opcode[] = ["arrayLength", "unbox", "checkNotNull", "checkDivisor", "checkCast"];
const IDLE: readonly Opcode[] = ["pause", "standAside", "loop", "initializeClass"];
const REPEATABLE: readonly Opcode[] = [
  ...CHECKS,
  "move",
  "operator",
  "native",
  "get",
  "reaches",
  "threadId",
  "threadCount",
  "initializeClass",
];

/** Whether an operand holds the same each time that the instruction uses it. */
type IsSame = (operand: Operand, user: Instruction) => boolean;

/** Apart from an exception that an instruction's first run would throw too. */
export function haveNoEffect(blocks: Block[], program: Program): boolean {
  return allHaveNoEffect(blocks, program, () => true, 0);
}

/** For an instruction that has no effect: whether it gives the same whenever its operands are the same. */
export function isRepeatable(instruction: Instruction, program: Program): boolean {
  if (instruction.op !== "call") return REPEATABLE.includes(instruction.op);
  return calleesOf(instruction, program)
    .flatMap((id) => program.functions[id].blocks)
    .every(({ instructions }) => instructions.every((inner) => isRepeatable(inner, program)));
}

/** `isSameOnEntry` answers for the registers that the blocks do not write. */
function allHaveNoEffect(
  blocks: Block[],
  program: Program,
  isSameOnEntry: (register: number) => boolean,
  depth: number,
): boolean {
  const all = blocks.flatMap(({ instructions }) => instructions);
  const isSame: IsSame = (operand, user) => {
    if (operand < 0) return true;
    const writes = ({ result }: Instruction): boolean => result === operand;
    if (!all.some(writes)) return isSameOnEntry(operand);
    const { instructions } = blocks.find((block) => block.instructions.includes(user))!;
    const only = all.filter(writes).length === 1 ? all.slice(0, all.indexOf(user)).find(writes) : undefined;
    const writer = instructions.slice(0, instructions.indexOf(user)).findLast(writes) ?? only;
    return writer !== undefined && ["get", "move"].includes(writer.op) && isSame(writer.args[0], writer);
  };
  return all.every((instruction) => hasNoEffect(instruction, program, isSame, depth));
}

function hasNoEffect(instruction: Instruction, program: Program, isSame: IsSame, depth: number): boolean {
  const { op, args } = instruction;
  // Reading a field of an object that changes from turn to turn might throw only in a later one.
  if (op === "get") return isConstant(instruction.detail, program) && isSame(args[0], instruction);
  if (CHECKS.includes(op)) return isSame(args[0], instruction);
  if (op !== "call") return IDLE.includes(op) || traitsOf(op).droppable === true;
  const callees = depth < MAX_CALL_DEPTH ? calleesOf(instruction, program) : [];
  return (
    callees.length > 0 &&
    callees.every((id) => {
      const { blocks } = program.functions[id];
      if (blocks.length > MAX_CALLEE_BLOCKS || blocks.some(isLatch)) return false;
      // A call's operands are the callee's first registers.
      const isSameOnEntry = (register: number): boolean =>
        register >= args.length || isSame(args[register], instruction);
      return allHaveNoEffect(blocks, program, isSameOnEntry, depth + 1);
    })
  );
}

function isConstant(name: number, { names, shapes, java }: Program): boolean {
  if (names[name].assigned || (!java && names[name].text === "length")) return false;
  return !shapes.some(({ members }) => members.some((member) => member.name === name && member.kind !== "method"));
}

/** All the functions that the call may run. None if they are not known. */
function calleesOf({ args: [callee], detail: name }: Instruction, program: Program): number[] {
  const literal = callee < 0 ? program.literals[~callee] : undefined;
  if (literal) return literal.kind === "function" ? [literal.id] : [];
  if (name < 0 || !isConstant(name, program) || program.shapes.some(({ fields }) => fields.includes(name))) return [];
  // An object literal may have a function under the same name.
  const { text } = program.names[name];
  if (!program.java && program.literals.some((other) => other.kind === "value" && other.value === text)) return [];
  return program.shapes.flatMap(({ members }) =>
    members.flatMap((member) => (member.name === name ? member.functionId : [])),
  );
}
