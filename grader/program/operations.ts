// The instruction set.
import { JAVA_OPERATORS } from "./java-numbers.ts";

export interface Traits {
  /** It may be left out when nothing uses its result. */
  droppable?: true;
  /** It may be a step, and is then tried again when the thread resumes. */
  steps?: true;
  /** It may run another function. */
  calls?: true;
  throws?: true;
}

const PURE: Traits = { droppable: true };
const EFFECT: Traits = {};
const ACCESS: Traits = { steps: true, calls: true, throws: true };

/** Apart from the first few, which the emitter writes out, each is the runtime's method of the same name. */
export const OPERATIONS = {
  move: PURE,
  operator: PURE,
  loop: EFFECT,
  /** Stands in for a dropped assignment to a local. Its argument, if any, is the value. Only traced code has it. */
  note: EFFECT,
  call: { calls: true, throws: true },
  callSpread: { calls: true, throws: true },

  native: PURE,
  nativeSpread: PURE,
  typeOf: PURE,
  isArray: PURE,
  /** Whether counting from the first argument, in steps of the third, ever gives the second. With 0 for the third, whether both are numbers. */
  reaches: PURE,
  newArray: PURE,
  newRecord: PURE,
  newObject: PURE,
  newClosure: PURE,
  captured: PURE,
  freeze: EFFECT,
  instantiate: { throws: true },
  constructorOf: PURE,
  instanceOf: { throws: true },
  get: ACCESS,
  set: ACCESS,
  initialize: ACCESS,
  getInherited: ACCESS,
  hasPrivate: PURE,
  getIndex: ACCESS,
  getElement: ACCESS,
  setIndex: ACCESS,
  hasKey: ACCESS,
  deleteKey: ACCESS,
  ownKeys: ACCESS,
  throw: { throws: true },
  /** A `throw` that a specification has in its own code. */
  throwAsSpecified: { throws: true },
  rethrow: { throws: true },
  caught: EFFECT,
  /** The site of the latest `throw`, and a `throw` that counts as made there. */
  thrownAt: EFFECT,
  throwAt: { throws: true },
  /** A `throw` that nothing catches: a failed `assert` in a Java program. */
  throwFatally: { throws: true },
  log: EFFECT,

  threadId: PURE,
  threadCount: PURE,
  /** One more than the highest id that a thread can get. In a program that is not `threadCount`. */
  threadCapacity: PURE,
  isProgram: PURE,
  /** Gives the new thread's id. It starts in `ThreadEntries.thread`, with the argument. */
  startThread: { steps: true },
  /** Where a new thread waits for its first move. */
  beginThread: { steps: true },
  /** A step that ends every thread. Nothing may follow it but a return from the thread's entry. */
  endProgram: { steps: true },
  /** For a program's wait with a long time-out of that many seconds, before it parks: true once it is due. */
  timeIsUp: EFFECT,
  pause: EFFECT,
  /** So many ticks of computation. Only code that is compiled to count them has it: any other has a pause. */
  spendTicks: { steps: true },
  /** A pause in which the thread gives up the processor. */
  standAside: EFFECT,
  /** Whether the thread may have done so already in this step. */
  hasStoodAside: EFFECT,
  randomInt: { droppable: true, steps: true },
  fence: { steps: true },
  fail: EFFECT,
  unsupported: EFFECT,
  forbidden: EFFECT,
  /** Forbids a call unless it is from the staff's files, which come after as many as the second argument says. */
  forbiddenInOwnFiles: EFFECT,

  /** See `wait-queues.ts`. */
  queueLength: PURE,
  queueFirst: PURE,
  queuePosition: PURE,
  queueAdd: PURE,
  queueRemove: PURE,

  newAtomicSlots: PURE,
  newThreadSlots: PURE,
  slotOf: { droppable: true, throws: true },
  load: EFFECT,
  store: EFFECT,
  exchange: EFFECT,
  compareAndSwap: EFFECT,
  step: { steps: true },
  /** These stand for `step` and `enter` in an atomic's methods, and name the kind of access and its ordering. */
  access: { steps: true },
  accessPair: { steps: true },
  expectPair: EFFECT,
  enter: { steps: true },
  leave: EFFECT,
  park: EFFECT,
  pick: EFFECT,
  wakesSpuriously: EFFECT,
  timeOut: EFFECT,
  clockJumps: { droppable: true, steps: true },
  swapUnordered: PURE,
  exchangeUnordered: EFFECT,
  addUnordered: EFFECT,
  /** Whether anyone will read the message of a specification's wait. */
  wantsReason: PURE,
  giveReason: EFFECT,
  waitInSpecification: { steps: true },

  /** No front end writes these three: see `machine/symmetry/guard.ts`. */
  refuseToken: EFFECT,
  truthOf: EFFECT,
  identical: EFFECT,

  newInstance: PURE,
  unbox: { throws: true },
  isInterned: PURE,
  isHole: PURE,
  isInstanceOfClass: PURE,
  checkNotNull: { throws: true },
  checkDivisor: { throws: true },
  isInstance: PURE,
  checkCast: { throws: true },
  newTypedArray: { throws: true },
  newArrayLike: { throws: true },
  arrayLength: { throws: true },
  arrayLoad: { steps: true, throws: true },
  arrayStore: { steps: true, throws: true },
  loadVolatile: { steps: true, throws: true },
  storeVolatile: { steps: true, throws: true },
  /** These four are for a field or an array that has a `VarHandle`. */
  loadPlainly: { steps: true, throws: true },
  storePlainly: { steps: true, throws: true },
  cellOf: { throws: true },
  checkStore: { throws: true },
  hiddenSlot: PURE,
  hasHiddenSlots: PURE,
  volatileSlot: PURE,
  initializeClass: { calls: true, throws: true },
  initializeEarly: { calls: true },
  settleClass: EFFECT,
  classOf: PURE,
  nameOfClass: PURE,
} satisfies Record<string, Traits>;

export type Opcode = keyof typeof OPERATIONS;

export function traitsOf(op: Opcode): Traits {
  return OPERATIONS[op];
}

export const OPERATORS = [
  "+",
  "-",
  "*",
  "/",
  "%",
  "**",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  ">>>",
  "<",
  "<=",
  ">",
  ">=",
  "==",
  "===",
  "!",
  "~",
  "negate",
  "toNumber",
  "toText",
  "isNullish",
  ...(Object.keys(JAVA_OPERATORS) as (keyof typeof JAVA_OPERATORS)[]),
] as const;

export type Operator = (typeof OPERATORS)[number];

/** Such as `+` for `int+`: the operator that gives the same wherever its result is a small integer. */
export function plainOperator(id: number): Operator {
  return OPERATORS[id].replace(/^(int|long)/, "") as Operator;
}

/** The width of the whole numbers that one of Java's operators works on. Undefined for any other. */
export function bitsOfOperator(id: number): 32 | 64 | undefined {
  return OPERATORS[id].startsWith("int") ? 32 : OPERATORS[id].startsWith("long") ? 64 : undefined;
}
