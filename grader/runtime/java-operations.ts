import {
  INITIALISED,
  INTERNED_CLASSES,
  type InternedType,
  type JavaException,
  type JavaTables,
} from "../program/java-tables.ts";
import { NONE, SHAPE, type ErrorName } from "../program/program.ts";
import { Fault } from "./fault.ts";
import { ELEMENT_TYPE, STORE, USED } from "./heap.ts";
import type { Image } from "./image.ts";
import { MemberAccess } from "./member-access.ts";
import {
  FALSE,
  HOLE,
  isInteger,
  isReference,
  isTruthy,
  NULL,
  referenceTo,
  sizeIn,
  SUSPENDED,
  THROWN,
  TRUE,
  UNDEFINED,
  type Word,
} from "./words.ts";

const THREADS_ARE_PLAIN = "the tests make their own threads, and interleave.Threads.id() gives each its number";
const MAX_EARLY_WORK = 300_000;

/** The JVM's rules for arrays, casts, volatile fields and classes. A TypeScript program has none of these operations. */
export abstract class JavaOperations extends MemberAccess {
  private readonly java: JavaTables;

  constructor(image: Image, traced: boolean) {
    super(image, traced);
    this.java = image.program.java!;
  }

  abstract step(object: Word): Word;
  abstract access(object: Word, kind: Word, ordering: Word): Word;
  abstract load(object: Word, slot: Word): Word;
  abstract store(object: Word, slot: Word, value: Word): Word;

  protected override shapeOfValue(value: Word): number {
    if (!this.java || isReference(value)) return super.shapeOfValue(value);
    return this.java.internedShapes[typeof this.pool.decode(value) as InternedType];
  }

  protected override nothingThere(verb: "read" | "set", object: Word, key: string): Word {
    return this.java ? this.nullPointer() : super.nothingThere(verb, object, key);
  }

  /** Java gets here by calling a method of an interface that the JDK's class has and the library's lacks. */
  override raise(name: ErrorName, message: string): Word {
    if (!this.java) return super.raise(name, message);
    throw new Fault(
      "forbidden",
      `${this.siteLabel()} is not supported on this object. Call it through the object's own class.`,
      this.site,
    );
  }

  private nullPointer(): Word {
    const subject = this.program.sites[this.site]?.subject;
    return this.throwNew("NullPointerException", subject ? `${subject} is null` : null);
  }

  private throwNew(name: JavaException, message: string | null): Word {
    const exception = this.newInstance(this.java.exceptionShapes[name]);
    this.words[(exception >> 2) + 1] = this.encode(message);
    return this.throw(exception);
  }

  /** One that only wraps another, as `ExceptionInInitializerError` does, is told by its cause. */
  protected describeJavaException(exception: Word, tellsCause = true): string {
    const { label } = this.program.shapes[this.shapeOf(exception)];
    const [message, cause] = this.words.subarray((exception >> 2) + 1);
    if (message !== NULL) return `${label}: ${this.pool.decode(this.unbox(message))}`;
    return tellsCause && cause !== NULL ? `${label}, caused by ${this.describeJavaException(cause, false)}` : label;
  }

  /** The primitive in a boxed number or `Boolean`, or the text of a `String`. */
  unbox(box: Word): Word {
    if (isReference(box)) return this.words[(box >> 2) + 1];
    if (box === NULL) return this.nullPointer();
    const value = this.pool.decode(box);
    return typeof value === "bigint" ? Number(value) << 1 : box;
  }

  isInterned(word: Word): Word {
    return !isReference(word) && (typeof this.pool.decode(word)) in INTERNED_CLASSES ? TRUE : FALSE;
  }

  isHole(word: Word): Word {
    return word === HOLE ? TRUE : FALSE;
  }

  checkNotNull(value: Word): Word {
    return value === NULL ? this.nullPointer() : UNDEFINED;
  }

  checkDivisor(divisor: Word): Word {
    return divisor === 0 ? this.throwNew("ArithmeticException", "/ by zero") : UNDEFINED;
  }

  private typeOfValue(value: Word): number {
    const shape = this.shapeOfValue(value);
    return shape === SHAPE.array ? this.words[(value >> 2) + ELEMENT_TYPE] >> 1 : this.java.typeOfShape[shape];
  }

  isInstance(value: Word, type: number): Word {
    return value !== NULL && this.java.types[this.typeOfValue(value)].supertypes.includes(type) ? TRUE : FALSE;
  }

  isInstanceOfClass(value: Word, classWord: Word): Word {
    return this.isInstance(value, this.typeOfClass(classWord));
  }

  private typeOfClass(classWord: Word): number {
    const { shapes, classes } = this.program;
    return this.java.typeOfShape[classes[shapes[this.shapeOf(classWord)].classId].instanceShape];
  }

  checkCast(value: Word, type: number): Word {
    if (value === NULL || this.isInstance(value, type) === TRUE) return UNDEFINED;
    const [from, to] = [this.typeOfValue(value), type].map((id) => this.java.types[id].name);
    const advice = from === "java.lang.Thread" ? ` (${THREADS_ARE_PLAIN})` : "";
    return this.throwNew("ClassCastException", `class ${from} cannot be cast to class ${to}${advice}`);
  }

  newTypedArray(length: Word, type: number): Word {
    const count = Number(this.pool.decode(length));
    if (count < 0) return this.throwNew("NegativeArraySizeException", String(count));
    this.checkLength(count);
    const initial = this.pool.encode(this.java.types[type].elements!.initial);
    const store = this.allocate(SHAPE.store, count, initial);
    for (let slot = 1; this.java.types[type].hasCells && slot <= count; slot++) {
      const cell = this.allocate(SHAPE.atomicSlots, 1, initial);
      this.words[store + slot] = referenceTo(cell);
    }
    const address = this.allocate(SHAPE.array, ELEMENT_TYPE + this.java.hiddenSlots, 0);
    this.words[address + USED] = length;
    this.words[address + STORE] = referenceTo(store);
    this.words[address + ELEMENT_TYPE] = type << 1;
    return referenceTo(address);
  }

  newArrayLike(array: Word, length: Word): Word {
    return array === NULL ? this.nullPointer() : this.newTypedArray(length, this.typeOfValue(array));
  }

  /** It never changes, so reading it is no step. */
  arrayLength(array: Word): Word {
    return array === NULL ? this.nullPointer() : this.words[(array >> 2) + USED];
  }

  private hasElement(array: Word, index: Word): boolean {
    return array !== NULL && isInteger(index) && index >= 0 && index < this.words[(array >> 2) + USED];
  }

  private noSuchElement(array: Word, index: Word): Word {
    if (array === NULL) return this.nullPointer();
    const message = `Index ${this.pool.decode(index)} out of bounds for length ${this.usedIn(array >> 2)}`;
    return this.throwNew("ArrayIndexOutOfBoundsException", message);
  }

  arrayLoad(array: Word, index: Word): Word {
    if (!this.hasElement(array, index)) return this.noSuchElement(array, index);
    return this.hasCell(array, index)
      ? this.loadPlainly(this.peek(array >> 2, index), 0)
      : this.readEntry(array >> 2, index);
  }

  arrayStore(array: Word, index: Word, value: Word): Word {
    if (!this.hasElement(array, index)) return this.noSuchElement(array, index);
    const { initial, type } = this.java.types[this.typeOfValue(array)].elements!;
    if (type !== NONE && this.checkStore(array, value) === THROWN) return THROWN;
    // One instruction stores both bytes and booleans.
    const stored = initial !== false ? value : isTruthy(value) ? TRUE : FALSE;
    return this.hasCell(array, index)
      ? this.storePlainly(this.peek(array >> 2, index), stored, 0)
      : this.writeEntry(array >> 2, index, stored);
  }

  /** For an array of references. */
  checkStore(array: Word, value: Word): Word {
    const { type } = this.java.types[this.typeOfValue(array)].elements!;
    if (value === NULL || this.isInstance(value, type) === TRUE) return UNDEFINED;
    return this.throwNew("ArrayStoreException", this.java.types[this.typeOfValue(value)].name);
  }

  /** The element decides, because an array that the tests pass in has no type. */
  hasCell(array: Word, index: Word): boolean {
    return this.java.hasPlainMode && this.isCell(this.peek(array >> 2, index));
  }

  private isCell(word: Word): boolean {
    return isReference(word) && this.shapeOf(word) === SHAPE.atomicSlots;
  }

  cellOf(array: Word, index: Word): Word {
    return this.hasElement(array, index) ? this.peek(array >> 2, index) : this.noSuchElement(array, index);
  }

  override contentsOf(reference: Word): Word[] {
    const contents = super.contentsOf(reference);
    if (!this.java?.hasPlainMode) return contents;
    return contents.map((word) => (this.isCell(word) ? this.words[(word >> 2) + 1] : word));
  }

  loadPlainly(object: Word, slot: number): Word {
    if (object === NULL) return this.nullPointer();
    return this.accessPlainly(object, "load") === SUSPENDED ? SUSPENDED : this.load(object, slot << 1);
  }

  storePlainly(object: Word, value: Word, slot: number): Word {
    if (object === NULL) return this.nullPointer();
    return this.accessPlainly(object, "store") === SUSPENDED ? SUSPENDED : this.store(object, slot << 1, value);
  }

  private accessPlainly(object: Word, kind: "load" | "store"): Word {
    return this.access(object, this.pool.encode(kind), this.pool.encode("plain"));
  }

  protected accessVolatile(object: Word, kind: "load" | "store"): Word;
  protected accessVolatile(object: Word): Word {
    return this.step(object);
  }

  loadVolatile(object: Word, slot: number): Word {
    if (object === NULL) return this.nullPointer();
    return this.accessVolatile(object, "load") === SUSPENDED ? SUSPENDED : this.load(object, slot << 1);
  }

  storeVolatile(object: Word, value: Word, slot: number): Word {
    if (object === NULL) return this.nullPointer();
    return this.accessVolatile(object, "store") === SUSPENDED ? SUSPENDED : this.store(object, slot << 1, value);
  }

  hasHiddenSlots(object: Word): Word {
    return isReference(object) && this.java.hasHiddenSlots[this.shapeOf(object)] ? TRUE : FALSE;
  }

  /** Counted from the object's end. */
  hiddenSlot(object: Word, index: number): Word {
    return (sizeIn(this.words[object >> 2]) - 2 - index) << 1;
  }

  /** The slot of the volatile field of that name and type in the class's instances, or -1. */
  volatileSlot(classWord: Word, name: Word, typeWord: Word): Word {
    const { shapes, classes, names } = this.program;
    const [text, type] = [this.pool.decode(name), this.pool.decode(typeWord)];
    const { fields } = shapes[classes[shapes[this.shapeOf(classWord)].classId].instanceShape];
    return fields.findLastIndex((field) => names[field].volatileType === type && names[field].text === text) << 1;
  }

  /** A class is marked `true` once it is known to be initialised for every thread. Using it is then no step. */
  initializeClass(classWord: Word, functionId: number, depth: number): Word {
    if (this.words[(classWord >> 2) + 1] === TRUE) return UNDEFINED;
    return this.code.functions[functionId](this, depth + 1, UNDEFINED);
  }

  /** For the constructor. If the initialiser fails or takes long, all is undone, and left to the class's first use. */
  initializeEarly(classWord: Word, functionId: number, depth: number): Word {
    if (this.words[(classWord >> 2) + 1] !== 0) return UNDEFINED;
    const statics = this.words.slice(0, this.image.initialHeap.length);
    const spare = Math.max(0, this.fuel - MAX_EARLY_WORK);
    this.fuel -= spare;
    try {
      if (this.initializeClass(classWord, functionId, depth) === THROWN) this.words.set(statics);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.words.set(statics);
    }
    this.fuel += spare;
    return UNDEFINED;
  }

  /** For the end of the constructor. */
  settleClass(classWord: Word): Word {
    if (this.words[(classWord >> 2) + 1] === INITIALISED << 1) this.words[(classWord >> 2) + 1] = TRUE;
    return UNDEFINED;
  }

  /** Null for an array, and for a class. */
  classOf(object: Word): Word {
    const { kind, classId } = this.program.shapes[this.shapeOfValue(object)];
    return kind === "instance" ? this.image.classWords[classId] : NULL;
  }

  nameOfClass(classWord: Word): Word {
    return this.encode(this.java.types[this.typeOfClass(classWord)].name);
  }
}
