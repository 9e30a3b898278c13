import type { JavaTables } from "./java-tables.ts";
import type { Opcode } from "./operations.ts";
import type { Extent, Site } from "./source.ts";

/** Only Java makes a bigint, for a `long` that a number cannot hold. */
export type Primitive = undefined | null | boolean | number | bigint | string;

/** What a front end writes and a back end runs. Plain data, so that it can be sent to a worker thread. */
export interface Program {
  sourceHash: string;
  /** The names of the submission's files. */
  files: string[];
  /** How many of them are the student's. The staff's come after those. */
  ownFiles: number;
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
  /** Makes a closure of the text of a scenario's function. Only in TypeScript, and only where one may be passed. */
  makeFunction?: number;
  java?: JavaTables;
  /** Only for code that runs from a `main`, and not under a scenario. */
  entries?: ThreadEntries;
}

/** The library functions in which a program's threads begin. Each starts with `beginThread`. */
export interface ThreadEntries {
  /** It gets the program's arguments, as an array. */
  main: number;
  /** It gets what `startThread` was given. */
  thread: number;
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
  /**
   * For a volatile Java field, whose accesses are atomic steps: the first letter of its descriptor, with `L` for an array
   * too. It is internal as well.
   */
  volatileType?: string;
  /** A Java field's descriptor. Only traces use it. */
  type?: string;
  /** Traces leave the Java field out: it is the library's, the compiler's, or a constant. */
  isUnseen?: boolean;
  /** For Java under C11: whoever has the object may read this field, however it came by it. */
  isSafeToRace?: boolean;
  /** Where a TypeScript variable is declared. Only traces use it. */
  file?: number;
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
  /** What each slot starts with, in Java. */
  defaults?: Primitive[];
  members: Member[];
  classId: number;
  /** Where its class is declared, which is `NONE` in the library. Only traces use it. */
  file?: number;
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

/** A named variable of the submission, and where it is in scope. Only traces use it. */
export interface Local extends Extent {
  name: string;
  isBoxed: boolean;
  /** In Java, its descriptor. */
  type?: string;
}

export interface CompiledFunction {
  name: string;
  extent: Extent;
  locals: Local[];
  fromLibrary: boolean;
  returnsVoid: boolean;
  /** Its declared result may be `null`. */
  returnsNull?: boolean;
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
  op: Opcode;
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
