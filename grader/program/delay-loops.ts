// A loop that has no effect and is sure to end is `sleep` written out. It is cut down to one turn, so that a delay costs
// no time, and one that keeps growing leaves no mark on the state. This works on instructions, so spelling does not matter.
import { haveNoEffect, isRepeatable } from "./effects.ts";
import { liveAtEntries } from "./live-registers.ts";
import { bodyOf, isGuardedLatch, isLatch, successorsOf } from "./loops.ts";
import { bitsOfOperator, plainOperator, traitsOf, type Operator } from "./operations.ts";
import { NONE, type Block, type CompiledFunction, type Instruction, type Operand, type Program } from "./program.ts";

const MAX_BLOCKS = 40;
const MAX_LOOPS_PER_FUNCTION = 50;

/** What a register holds at some point of a turn. Anything else is unknown. */
type Term =
  /** The same in every turn. */
  | { kind: "steady"; value?: number }
  /** What another register held when the turn began, plus a constant. In Java the sum wraps, at so many `bits`. */
  | { kind: "count"; register: number; offset: number; bits?: number }
  | Comparison;

interface Comparison {
  kind: "comparison";
  operator: Operator;
  isNegated: boolean;
  /** The count is the first of the instruction's operands, or else the second. */
  countIsFirst: boolean;
  counter: number;
  /** The other operand, if it is a constant. */
  bound?: number;
  /** Set if it compares two of Java's whole numbers. */
  bits?: number;
  made: { block: Block; instruction: Instruction };
}

export function shortenDelayLoops(program: Program): void {
  // A delay may call a function whose own delay has yet to be cut.
  for (const compiled of [...program.functions, ...program.functions.filter(({ fromLibrary }) => !fromLibrary)]) {
    const { blocks } = compiled;
    let liveIn: Set<number>[] | undefined;
    const liveAt = (block: number): Set<number> => (liveIn ??= liveAtEntries(blocks))[block];
    // An inner loop's blocks are made after the latch of the loop around it, so it comes first here.
    const latches = [...blocks.keys()]
      .filter((index) => isLatch(blocks[index]) && !isGuardedLatch(blocks[index]))
      .reverse();
    for (const latch of latches.slice(0, MAX_LOOPS_PER_FUNCTION)) {
      const body = bodyOf(blocks, latch, program, MAX_BLOCKS);
      if (body) shortenIfDelay(program, compiled, body, liveAt);
    }
  }
}

function shortenIfDelay(
  program: Program,
  compiled: CompiledFunction,
  body: number[],
  liveAt: (block: number) => Set<number>,
): void {
  const { blocks } = compiled;
  const bodyBlocks = body.map((index) => blocks[index]);
  if (!haveNoEffect(bodyBlocks, program)) return;
  const instructions = bodyBlocks.flatMap((block) => block.instructions);
  const exits = body.flatMap((from) =>
    successorsOf(blocks[from], program).flatMap((to) => (body.includes(to) ? [] : [{ from, to }])),
  );
  const written = new Set(instructions.map(({ result }) => result));
  if (exits.length !== 1 || [...liveAt(exits[0].to)].some((register) => written.has(register))) return;

  const [{ from, to }] = exits;
  const test = blocks[from].exit;
  const { atTest, atEnd } = followTurn(program, blocks, body, written, from);
  if (test.kind !== "branch" || !atTest || atTest.kind === "steady") return;
  const counter = atTest.kind === "count" ? atTest.register : atTest.counter;
  const next = atEnd.get(counter);
  if (next?.kind !== "count" || next.register !== counter || next.offset === 0) return;

  const latch = blocks[body.at(-1)!];
  const leavesIfTrue = (test.then === to) !== (atTest.kind === "comparison" && atTest.isNegated);
  /** Counting may pass its target by, or never compare with it, so whether the loop ends is asked as it runs. */
  const leaveOnReaching = (block: Block, at: number, count: Operand, target: Operand, stride = next.offset): void => {
    const result = compiled.registerCount++;
    const args = [count, target, literalOf(stride, program)];
    block.instructions.splice(at, 0, { op: "reaches", result, args, detail: NONE, site: NONE, saved: [] });
    latch.exit = { kind: "branch", value: result, then: to, otherwise: body[0] };
  };
  const leave = (): void => {
    latch.instructions.pop();
    latch.exit = { kind: "jump", target: to };
    // The one turn is kept only for what it may throw. Without its test, the delay's length is no part of the state.
    if (!instructions.some(({ op }) => traitsOf(op).throws)) blocks[from].exit = latch.exit;
  };
  // A count that wraps, and goes in odd steps, takes every value in time.
  const takesEveryValue = next.bits !== undefined && next.offset % 2 !== 0;
  if (atTest.kind === "count") {
    if (leavesIfTrue) return;
    return takesEveryValue ? leave() : leaveOnReaching(blocks[from], Infinity, test.value, literalOf(0, program));
  }
  const { block, instruction } = atTest.made;
  const at = block.instructions.indexOf(instruction);
  if (atTest.operator.startsWith("==")) {
    if (!leavesIfTrue) return;
    const [count, target] = atTest.countIsFirst ? instruction.args : instruction.args.toReversed();
    return takesEveryValue && atTest.bits === next.bits ? leave() : leaveOnReaching(block, at, count, target);
  }
  const isTrueWhenLarge = atTest.operator.startsWith(">") === atTest.countIsFirst;
  if ((isTrueWhenLarge === leavesIfTrue) !== next.offset > 0) return;
  if (next.bits && mayWrapFirst(atTest, leavesIfTrue, next.offset, next.bits)) return;
  // A comparison with NaN is never true.
  if (leavesIfTrue && !atTest.bits) leaveOnReaching(block, at, instruction.args[0], instruction.args[1], 0);
  else leave();
}

/** As in `i <= Integer.MAX_VALUE`. A bound that is no constant is taken to be well within the range. */
function mayWrapFirst({ operator, bound }: Comparison, leavesIfTrue: boolean, stride: number, bits: number): boolean {
  if (bound === undefined) return false;
  const leavesAtBound = operator.endsWith("=") === leavesIfTrue;
  const furthest = bound + stride - (leavesAtBound ? Math.sign(stride) : 0);
  return bits === 32 ? furthest >= 2 ** 31 || furthest < -(2 ** 31) : !leavesAtBound && Math.abs(bound) >= 2 ** 63;
}

/** The term that the block `tester` branches on, if every turn passes it, and the terms that a turn leaves. */
function followTurn(
  program: Program,
  blocks: Block[],
  body: number[],
  written: ReadonlySet<number>,
  tester: number,
): { atTest?: Term; atEnd: Map<number, Term | undefined> } {
  const terms = new Map<number, Term | undefined>();
  for (const register of written) terms.set(register, { kind: "count", register, offset: 0 });
  const termOf = (operand: Operand): Term | undefined => {
    if (operand >= 0) return terms.has(operand) ? terms.get(operand) : { kind: "steady" };
    const literal = program.literals[~operand];
    if (literal.kind !== "value" || !["number", "bigint"].includes(typeof literal.value)) return { kind: "steady" };
    const value = Number(literal.value);
    return Number.isFinite(value) ? { kind: "steady", value } : undefined;
  };
  let atTest: Term | undefined;
  let furthest = 0;
  for (const [position, index] of body.entries()) {
    const block = blocks[index];
    const isAlwaysRun = furthest <= position;
    for (const instruction of block.instructions) {
      const args = instruction.args.map(termOf);
      terms.set(instruction.result, isAlwaysRun ? resultOf(instruction, args, block, program) : undefined);
    }
    // An inner delay that ends in the first turn must end in every turn.
    if (block.exit.kind === "branch" && isLatch(block) && termOf(block.exit.value)?.kind !== "steady")
      return { atEnd: terms };
    if (index === tester && isAlwaysRun && block.exit.kind === "branch") atTest = termOf(block.exit.value);
    furthest = Math.max(furthest, ...successorsOf(block, program).map((next) => body.indexOf(next)));
  }
  return { atTest, atEnd: terms };
}

function resultOf(
  instruction: Instruction,
  args: (Term | undefined)[],
  block: Block,
  program: Program,
): Term | undefined {
  const { op, detail } = instruction;
  const [left, right] = args;
  const operator = op === "operator" ? plainOperator(detail) : undefined;
  if (op === "move" || operator === "toNumber") return left;
  if (operator === "negate" && left?.kind === "steady" && left.value) return { kind: "steady", value: -left.value };
  if (operator === "!" && left?.kind === "comparison") return { ...left, isNegated: !left.isNegated };
  if (args.every((term) => term?.kind === "steady"))
    return isRepeatable(instruction, program) ? { kind: "steady" } : undefined;

  const countIsFirst = left?.kind === "count";
  const [count, other] = countIsFirst ? [left, right] : [right, left];
  if (!operator || count?.kind !== "count" || other?.kind !== "steady") return undefined;
  const bits = bitsOfOperator(detail);
  if (/^[<>=]=*$/.test(operator)) {
    const compared = { counter: count.register, bound: other.value, bits };
    return { kind: "comparison", operator, isNegated: false, countIsFirst, ...compared, made: { block, instruction } };
  }
  if (other.value === undefined) return undefined;
  if (operator === "+") return { ...count, offset: count.offset + other.value, bits };
  return operator === "-" && countIsFirst ? { ...count, offset: count.offset - other.value, bits } : undefined;
}

function literalOf(value: number, { literals }: Program): Operand {
  return ~(literals.push({ kind: "value", value }) - 1);
}
