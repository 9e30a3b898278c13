import { MAX_CALL_DEPTH, MAX_LOCAL_WORK, MAX_POOLED_CHARACTERS, MAX_STRING_LENGTH } from "../program/limits.ts";
import { NATIVES } from "../program/natives.ts";
import { NONE, SHAPE, type ErrorName, type Primitive, type Program } from "../program/program.ts";
import type { Code, Executable } from "./emit.ts";
import { Fault, OutOfFuel } from "./fault.ts";
import { Heap } from "./heap.ts";
import type { Image } from "./image.ts";
import { APPLY, LOOSE_EQUALITY, REMAINDER } from "./operators.ts";
import { SHORT_STRING, type Pool } from "./pool.ts";
import {
  FALSE,
  HOLE,
  isNullish,
  isReference,
  READ_ONLY,
  referenceTo,
  THROWN,
  TRUE,
  UNDEFINED,
  type Word,
} from "./words.ts";

/** What a new entry in the pool counts for in local work, besides its length. */
const POOL_ENTRY_COST = 100;
const POOL_LOOKUP_COST = 20;
const DIGIT_COST = 6;
/** Any other use of a string pays for its length. */
const READS_ONE_CHARACTER = new Set(["string.at", "string.charAt", "string.charCodeAt"]);

/** A remainder of fractions or huge numbers is long division, with a step for each bit of the quotient. */
function remainderCost(dividend: number, divisor: number): number {
  const bits = Math.log2(Math.abs(dividend)) - Math.log2(Math.abs(divisor));
  return Number.isFinite(bits) && bits > 0 ? bits >> 3 : 0;
}

const notAFunction: Executable = (runtime) =>
  (runtime as LocalOperations).raise("TypeError", `${(runtime as LocalOperations).siteLabel()} is not a function`);

/** The operations of emitted code that touch nothing shared: arithmetic, allocation, calls and exceptions. */
export abstract class LocalOperations extends Heap {
  readonly program: Program;
  readonly pool: Pool;
  protected readonly code: Code;
  /** The latest place in the submission that the running thread has reached. */
  site: number = NONE;
  /** Local work left before the next shared access. */
  fuel: number = MAX_LOCAL_WORK;
  /** The part of the step's work that is for slow operations, beyond the one that each counts for. */
  protected surcharge = 0;
  protected paysForNewValues = true;
  protected exception: Word = UNDEFINED;
  protected exceptionSite: number = NONE;

  constructor(
    readonly image: Image,
    traced: boolean,
  ) {
    super();
    this.program = image.program;
    this.pool = image.pool;
    this.code = image.code(traced);
  }

  encode(value: Primitive): Word {
    if (typeof value === "string" && value.length > SHORT_STRING) this.checkString(value);
    const { size } = this.pool;
    const word = this.pool.encode(value);
    if (this.pool.size > size && this.paysForNewValues) this.fuel -= POOL_ENTRY_COST;
    else if (typeof value === "number" && word & 1) this.fuel -= POOL_LOOKUP_COST;
    if (typeof value === "string") this.fuel -= value.length >> 3;
    return word;
  }

  private charge(extra: number): void {
    this.fuel -= extra;
    this.surcharge += extra;
  }

  private checkString(text: string): void {
    if (text.length > MAX_STRING_LENGTH)
      this.exceed(`a string grew past ${MAX_STRING_LENGTH.toLocaleString("en")} characters`);
    if (this.pool.characters + text.length > MAX_POOLED_CHARACTERS && !this.pool.has(text))
      this.exceed(
        `the code has made more than ${MAX_POOLED_CHARACTERS.toLocaleString("en")} characters of long strings`,
      );
  }

  protected primitive(word: Word): Primitive {
    if (isReference(word))
      this.refuse("an object or symbol is used as a number, string or key, which is not supported");
    const value = this.pool.decode(word);
    if (typeof value === "string") this.fuel -= value.length >> 2;
    return value;
  }

  operate(operator: number, left: Word, right: Word, site: number): Word {
    if (site !== NONE) this.site = site;
    this.fuel--;
    if (operator === LOOSE_EQUALITY && (isReference(left) || isReference(right))) {
      if (isReference(left) === isReference(right) || isNullish(left) || isNullish(right))
        return left === right ? TRUE : FALSE;
      if (this.shapeOf(isReference(left) ? left : right) === SHAPE.symbol) return FALSE;
    }
    const [first, second] = [this.primitive(left), this.primitive(right)];
    if (operator === REMAINDER) this.charge(remainderCost(Number(first), Number(second)));
    return this.encode(APPLY[operator](first, second));
  }

  native(args: Word[], id: number): Word {
    const [name, apply] = NATIVES[id];
    this.fuel -= 1 + args.length;
    if (name.startsWith("Number.is") && isReference(args[0])) return FALSE;
    const { fuel } = this;
    const values = args.map((word) => this.primitive(word));
    if (name === "java.textLength" || (READS_ONE_CHARACTER.has(name) && typeof values[1] === "number"))
      this.fuel = fuel;
    // The engine searches backwards naively, in time that is the product of the lengths.
    if (name === "string.lastIndexOf")
      this.fuel -= Math.floor((String(values[0]).length * String(values[1]).length) / 16);
    const result = apply(...values);
    if (typeof values[0] === "number" && typeof result === "string") this.charge(DIGIT_COST * result.length);
    return this.encode(result);
  }

  nativeSpread(list: Word, id: number): Word {
    return this.native(this.argumentsIn(list), id);
  }

  typeOf(word: Word): Word {
    if (!isReference(word)) return this.encode(typeof this.pool.decode(word));
    if (this.shapeOf(word) === SHAPE.symbol) return this.encode("symbol");
    return this.encode(this.shapeOf(word) === SHAPE.closure || this.classIdOf(word) !== NONE ? "function" : "object");
  }

  isArray(word: Word): Word {
    return isReference(word) && this.shapeOf(word) === SHAPE.array ? TRUE : FALSE;
  }

  reaches(from: Word, target: Word, stride: Word): Word {
    const [start, end, step] = [from, target, stride].map((word) => (isReference(word) ? NaN : this.pool.decode(word)));
    if (step === 0) return Number.isNaN(Number(start)) || Number.isNaN(Number(end)) ? FALSE : TRUE;
    if (typeof start !== "number" || typeof end !== "number" || !Number.isInteger(step)) return FALSE;
    // A delay that doubles without a cap gets to `Infinity`, and is still only a delay.
    const turns = (end - start) / Number(step);
    return turns >= 0 && turns === Math.floor(turns) ? TRUE : FALSE;
  }

  newArray(items: Word[]): Word {
    return this.arrayOf(items);
  }

  newRecord(entries = 0): Word {
    return referenceTo(this.allocateContainer(SHAPE.record, 2 * entries));
  }

  /** A box for a variable, or a symbol. */
  newObject(shape: number): Word {
    return referenceTo(this.allocate(shape, 1, HOLE));
  }

  newClosure(captures: Word[], functionId: number): Word {
    const address = this.allocate(SHAPE.closure, captures.length + 1, functionId << 1);
    for (let index = 0; index < captures.length; index++) this.words[address + 2 + index] = captures[index];
    return referenceTo(address);
  }

  captured(closure: Word, index: number): Word {
    return this.words[(closure >> 2) + 2 + index];
  }

  freeze(object: Word): Word {
    this.words[object >> 2] |= READ_ONLY;
    return object;
  }

  executable(callee: Word): Executable {
    if (!isReference(callee) || this.shapeOf(callee) !== SHAPE.closure) return notAFunction;
    return this.code.functions[this.words[(callee >> 2) + 1] >> 1];
  }

  argumentsIn(list: Word): Word[] {
    const words = this.contentsOf(list);
    this.fuel -= words.length;
    return words;
  }

  private classIdOf(word: Word): number {
    const shape = isReference(word) ? this.program.shapes[this.shapeOf(word)] : undefined;
    return shape?.kind === "class" ? shape.classId : NONE;
  }

  instantiate(classWord: Word): Word {
    const id = this.classIdOf(classWord);
    if (id === NONE) return this.raise("TypeError", "Only a class can be used with new");
    return this.newInstance(this.program.classes[id].instanceShape);
  }

  newInstance(shape: number): Word {
    const address = this.allocate(shape, this.program.shapes[shape].fields.length, UNDEFINED);
    const slots = this.image.initialSlots[shape];
    for (let index = 0; index < slots.length; index++) this.words[address + slots[index].slot] = slots[index].word;
    return referenceTo(address);
  }

  constructorOf(classWord: Word): Word {
    return this.image.functionWords[this.program.classes[this.classIdOf(classWord)].constructorId];
  }

  instanceOf(object: Word, classWord: Word): Word {
    const wanted = this.classIdOf(classWord);
    if (wanted === NONE) return this.raise("TypeError", "The right-hand side of instanceof is not a class");
    return isReference(object) && this.descendsFrom(this.shapeOf(object), wanted) ? TRUE : FALSE;
  }

  protected descendsFrom(shape: number, wanted: number): boolean {
    const { kind, classId } = this.program.shapes[shape];
    let id = kind === "instance" ? classId : NONE;
    while (id !== NONE && id !== wanted) id = this.program.classes[id].parent;
    return id === wanted;
  }

  throw(value: Word): Word {
    this.exceptionSite = this.site;
    return this.rethrow(value);
  }

  rethrow(value: Word): Word {
    this.exception = value;
    return THROWN;
  }

  caught(): Word {
    return this.exception;
  }

  thrownAt(): Word {
    return this.exceptionSite << 1;
  }

  throwAt(value: Word, site: Word): Word {
    this.exceptionSite = site >> 1;
    return this.rethrow(value);
  }

  /** Throws an error that the submission can catch. */
  raise(name: ErrorName, message: string): Word {
    const error = this.newInstance(this.program.errorShapes[name]);
    this.words[(error >> 2) + 1] = this.encode(name);
    this.words[(error >> 2) + 2] = this.encode(message.slice(0, MAX_STRING_LENGTH));
    return this.throw(error);
  }

  siteLabel(): string {
    return (
      this.program.sites[this.site]?.label.map((part) => (typeof part === "string" ? part : "…")).join("") ??
      "The value"
    );
  }

  fail(message: Word): never {
    return this.refuse(String(this.primitive(message)));
  }

  unsupported(message: Word): never {
    return this.fail(message);
  }

  forbidden(message: Word): never {
    throw new Fault("forbidden", String(this.primitive(message)), this.site);
  }

  forbiddenInOwnFiles(message: Word, ownFiles: Word): void {
    if ((this.program.sites[this.site]?.file ?? 0) < Number(this.primitive(ownFiles))) this.forbidden(message);
  }

  protected refuse(message: string): never {
    throw new Fault("exception", message, this.site);
  }

  protected exceed(limit: string): never {
    throw new Fault("limit", limit, this.site);
  }

  overflow(): never {
    return this.exceed(
      `calls are nested more than ${MAX_CALL_DEPTH.toLocaleString("en")} deep, which looks like endless recursion`,
    );
  }

  outOfFuel(): void {
    const work = MAX_LOCAL_WORK.toLocaleString("en");
    throw new OutOfFuel(
      `the code loops or allocates without end: it did ${work} operations without returning, or reading anything that another thread changes`,
      this.site,
    );
  }
}
