import { OPERATORS, type Opcode } from "../../program/operations.ts";
import { NONE, type Block, type CompiledFunction, type Instruction, type Operand } from "../../program/program.ts";
import { Image } from "../../runtime/image.ts";
import { TokenPool } from "./token-words.ts";

const ALL = 0;

/**
 * By operation: the first operand from which on tokens are allowed. Such an operand is only copied, or only asked for
 * its type, or else `TokenRuntime` has a rule for it. An operation that is not listed gets no token.
 */
const TAKES_TOKENS_FROM: Partial<Record<Opcode, number>> = {
  move: ALL,
  note: ALL,
  call: 1,
  newArray: ALL,
  newClosure: ALL,
  set: 1,
  initialize: 1,
  setIndex: 2,
  arrayStore: 2,
  storeVolatile: 1,
  expectPair: ALL,

  get: ALL,
  typeOf: ALL,
  isArray: ALL,
  isHole: ALL,
  isInterned: ALL,
  isInstance: ALL,
  checkCast: ALL,
  checkNotNull: ALL,
  checkStore: 1,
  unbox: ALL,

  operator: ALL,
  native: ALL,
  load: 1,
  store: 1,
  exchange: 1,
  compareAndSwap: 1,
  park: 2,
  queueLength: ALL,
  queueFirst: ALL,
  queuePosition: ALL,
  queueAdd: ALL,
  queueRemove: ALL,
};

const GUARDED = new WeakMap<Image, Image>();

/** The same program, with the same steps and addresses, in which no use of a token goes unseen. */
export function guarded(image: Image): Image {
  const { program } = image;
  if (!GUARDED.has(image))
    GUARDED.set(image, new Image({ ...program, functions: program.functions.map(guardFunction) }, new TokenPool()));
  return GUARDED.get(image)!;
}

function guardFunction(compiled: CompiledFunction): CompiledFunction {
  const spare = compiled.registerCount;
  return { ...compiled, registerCount: spare + 1, blocks: compiled.blocks.map((block) => guardBlock(block, spare)) };
}

/** Emitted code does `===` and tests for truth on bare words, so those become operations of the runtime. */
function guardBlock({ instructions, exit, handler }: Block, spare: number): Block {
  const added = (op: Opcode, operand: Operand): Instruction => {
    return { op, args: [operand], result: spare, detail: NONE, site: NONE, saved: [] };
  };
  const guardedInstructions = instructions.flatMap((instruction): Instruction[] => {
    const { op, args, detail } = instruction;
    if (op === "operator" && OPERATORS[detail] === "===") return [{ ...instruction, op: "identical", detail: NONE }];
    if (op === "operator" && OPERATORS[detail] === "!")
      return [added("truthOf", args[0]), { ...instruction, args: [spare] }];
    const registers = args.slice(0, TAKES_TOKENS_FROM[op]).filter((operand) => operand >= 0);
    return [...registers.map((register) => added("refuseToken", register)), instruction];
  });
  if (exit.kind !== "branch") return { instructions: guardedInstructions, exit, handler };
  return {
    instructions: [...guardedInstructions, added("truthOf", exit.value)],
    exit: { ...exit, value: spare },
    handler,
  };
}
