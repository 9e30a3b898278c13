export type Primitive = undefined | null | boolean | number | string;

/** A compiled submission: plain data, so that it can be sent to a worker thread. */
export interface Program {
  sourceHash: string;
  functions: CompiledFunction[];
  literals: Literal[];
  names: Name[];
  shapes: Shape[];
  classes: CompiledClass[];
  sites: Site[];
  /** The function that runs the file's top level. */
  main: number;
  exportedClass: number;
  exportedSite: number;
  /** The library function with which a caller reads an object that a call has returned. */
  readResult: number;
  /** Instance shapes of the errors that the runtime itself throws. */
  errorShapes: Record<ErrorName, number>;
}

export type ErrorName = "TypeError" | "RangeError" | "ReferenceError";

/** A register when 0 or more, otherwise `~index` into the program's literals. */
export type Operand = number;

export const CALLEE_REGISTER = 0;
export const THIS_REGISTER = 1;
export const FIRST_PARAMETER = 2;
export const NONE = -1;
/** The detail of a call that the compiler added, such as the one behind `for … of`. */
export const IMPLICIT_CALL = -2;

export type Literal =
  { kind: "value"; value: Primitive } | { kind: "function" | "class"; id: number } | { kind: "globals" | "hole" };

export interface Name {
  text: string;
  /** Whether a computed key can reach it. `#private` names and variables cannot be. */
  isPublic: boolean;
  /** A `#private` field of the library, which marks its own steps. */
  isInternal: boolean;
  /** Whether anything other than its initialisation writes it. */
  assigned: boolean;
}

/** Every program starts with these shapes. Strings and other primitives have one only for their methods. */
export const SHAPE = {
  store: 0,
  array: 1,
  record: 2,
  closure: 3,
  globals: 4,
  atomicSlots: 5,
  threadSlots: 6,
  string: 7,
  primitive: 8,
  symbol: 9,
} as const;

export interface Shape {
  kind: "builtin" | "instance" | "class" | "variables";
  label: string;
  /** The name in each slot, in order. */
  fields: number[];
  members: Member[];
  classId: number;
}

export interface Member {
  name: number;
  kind: "method" | "getter" | "setter";
  functionId: number;
}

export interface CompiledClass {
  instanceShape: number;
  staticShape: number;
  constructorId: number;
  parent: number;
}

/** A place in the submission. A number in the label stands for the latest index used at that site. */
export interface Site {
  line: number;
  column: number;
  /** Characters from the start of the file. */
  offset: number;
  label: (string | number)[];
}

/** A stretch of the submission, as offsets. */
export interface Extent {
  from: number;
  to: number;
}

/** A named variable of the submission, and where it is in scope. Only traces use it. */
export interface Local extends Extent {
  name: string;
  isBoxed: boolean;
}

export interface CompiledFunction {
  name: string;
  extent: Extent;
  locals: Local[];
  fromLibrary: boolean;
  returnsVoid: boolean;
  parameterCount: number;
  /** Further arguments arrive as an array, in the register after the parameters. */
  hasRest: boolean;
  registerCount: number;
  blocks: Block[];
}

export interface Block {
  instructions: Instruction[];
  exit: Exit;
  /** The block that catches what this one throws. */
  handler: number;
}

export type Exit =
  | { kind: "jump"; target: number }
  | { kind: "branch"; value: Operand; then: number; otherwise: number }
  | { kind: "return"; value: Operand };

export interface Instruction {
  op: Operation;
  result: number;
  args: Operand[];
  /** An index whose table depends on the operation: a name, shape, function, operator or native. A loop's cost. */
  detail: number;
  site: number;
  /** The registers to keep when the thread is suspended here. */
  saved: number[];
  /** The index of the local that it gives a value, or a box. */
  local?: number;
}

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
  rethrow: { throws: true },
  caught: EFFECT,
  log: EFFECT,

  threadId: PURE,
  threadCount: PURE,
  pause: EFFECT,
  randomInt: { droppable: true, steps: true },
  fence: { steps: true },
  fail: EFFECT,
  unsupported: EFFECT,
  forbidden: EFFECT,

  newAtomicSlots: PURE,
  newThreadSlots: PURE,
  slotOf: { droppable: true, throws: true },
  load: EFFECT,
  store: EFFECT,
  exchange: EFFECT,
  compareAndSwap: EFFECT,
  step: { steps: true },
  enter: { steps: true },
  leave: EFFECT,
  park: EFFECT,
  pick: EFFECT,
  wakesSpuriously: EFFECT,
  waitInSpecification: { steps: true },
} satisfies Record<string, Traits>;

export type Operation = keyof typeof OPERATIONS;

export function traitsOf(op: Operation): Traits {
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
] as const;

export type Operator = (typeof OPERATORS)[number];
