import { NONE, SHAPE } from "../program/program.ts";
import { isContainer } from "./heap.ts";
import { MEMBER, type Image } from "./image.ts";
import { LocalOperations } from "./local-operations.ts";
import {
  FALSE,
  HOLE,
  isInteger,
  isNullish,
  isReference,
  LENGTH,
  READ_ONLY,
  shapeIn,
  SHARED,
  SUSPENDED,
  THROWN,
  TRUE,
  UNDEFINED,
  type Word,
} from "./words.ts";

const WORK_PER_KEY = 30;

function isArrayIndex(key: string): boolean {
  return /^(0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;
}

/**
 * JavaScript's rules for fields, elements and keys. Each operation makes at most one access to a shared object,
 * and leaves it to the back end, which may answer `SUSPENDED`.
 */
export abstract class MemberAccess extends LocalOperations {
  members: Int32Array;
  protected readonly shapeCount: number;

  constructor(image: Image, traced: boolean) {
    super(image, traced);
    this.members = image.members;
    this.shapeCount = image.program.shapes.length;
  }

  /** `member` is an index into `members`. */
  protected abstract loadField(address: number, member: number): Word;
  protected abstract storeField(address: number, member: number, value: Word): Word;
  protected abstract loadEntry(address: number, key: Word): Word;
  protected abstract storeEntry(address: number, key: Word, value: Word): Word;
  /** Null when the thread must be suspended first. */
  protected abstract loadContents(address: number): Word[] | null;

  protected shapeOfValue(value: Word): number {
    if (isReference(value)) return this.shapeOf(value);
    return typeof this.pool.decode(value) === "string" ? SHAPE.string : SHAPE.primitive;
  }

  protected readEntry(address: number, key: Word): Word {
    return this.words[address] & SHARED ? this.loadEntry(address, key) : this.peek(address, key);
  }

  protected writeEntry(address: number, key: Word, value: Word): Word {
    if (this.words[address] & READ_ONLY) return this.readOnly();
    if (this.words[address] & SHARED) return this.storeEntry(address, key, value);
    this.poke(address, key, value);
    return UNDEFINED;
  }

  private readOnly(): Word {
    return this.raise("TypeError", "Cannot change a frozen object");
  }

  protected nothingThere(verb: "read" | "set", object: Word, key: string): Word {
    return this.raise(
      "TypeError",
      `Cannot ${verb} properties of ${this.pool.decode(object)} (${verb === "read" ? "reading" : "setting"} '${key}')`,
    );
  }

  get(object: Word, name: number, depth: number): Word {
    if (isReference(object)) {
      const address = object >> 2;
      const header = this.words[address];
      const member = name * this.shapeCount + shapeIn(header);
      const entry = this.members[member];
      const kind = entry & 7;
      if (kind === MEMBER.method) return entry >> 3;
      if (kind <= MEMBER.mutable) {
        const value =
          kind !== MEMBER.final && header & SHARED
            ? this.loadField(address, member)
            : this.words[address + (entry >> 3)];
        return value !== HOLE ? value : this.isInDeadZone(object, name) ? this.tooEarly(name) : UNDEFINED;
      }
    }
    if (isNullish(object)) return this.nothingThere("read", object, this.program.names[name].text);
    return this.getOther(object, this.shapeOfValue(object), name, depth);
  }

  /** An empty slot is an error for a variable. A static field whose initialiser has not run is merely undefined. */
  private isInDeadZone(object: Word, name: number): boolean {
    return this.program.shapes[this.shapeOf(object)].kind === "variables" || !this.program.names[name].isPublic;
  }

  private tooEarly(name: number): Word {
    return this.raise("ReferenceError", `Cannot access '${this.program.names[name].text}' before initialization`);
  }

  private getOther(object: Word, shape: number, name: number, depth: number): Word {
    const entry = this.members[name * this.shapeCount + shape];
    switch (entry & 7) {
      case MEMBER.method:
        return entry >> 3;
      case MEMBER.accessor: {
        const { getter } = this.image.accessors[entry >> 3];
        return getter === NONE ? UNDEFINED : this.code.functions[getter](this, depth + 1, UNDEFINED, object);
      }
      case MEMBER.entry: {
        const value = this.readEntry(object >> 2, entry >> 3);
        return value === HOLE ? UNDEFINED : value;
      }
      case MEMBER.inherited:
        return this.get(entry >> 3, name, depth);
      default: {
        if (shape === SHAPE.string && this.program.names[name].text === "length")
          return (this.pool.decode(object) as string).length << 1;
        return this.isPrivate(name) ? this.lacksPrivate(name) : UNDEFINED;
      }
    }
  }

  private isPrivate(name: number): boolean {
    const { text, isPublic } = this.program.names[name];
    return !isPublic && text.startsWith("#");
  }

  private lacksPrivate(name: number): Word {
    return this.raise(
      "TypeError",
      `Cannot use ${this.program.names[name].text} on an object whose class did not declare it`,
    );
  }

  /** `super.name` */
  getInherited(self: Word, shapeWord: Word, name: number, depth: number): Word {
    const { kind, classId } = this.program.shapes[shapeWord >> 1];
    const isField = (this.members[name * this.shapeCount + (shapeWord >> 1)] & 7) <= MEMBER.mutable;
    if (isField && kind === "class") return this.get(this.image.classWords[classId], name, depth);
    return this.getOther(self, shapeWord >> 1, name, depth);
  }

  /** The slot of one of the library's own fields, counted from 0. */
  slotOf(object: Word, name: number): Word {
    const entry = isReference(object) ? this.members[name * this.shapeCount + this.shapeOf(object)] : MEMBER.missing;
    return (entry & 7) === MEMBER.final ? ((entry >> 3) - 1) << 1 : this.lacksPrivate(name);
  }

  hasPrivate(object: Word, name: number): Word {
    return isReference(object) && this.members[name * this.shapeCount + this.shapeOf(object)] !== MEMBER.missing
      ? TRUE
      : FALSE;
  }

  initialize(object: Word, value: Word, name: number): Word {
    const address = object >> 2;
    const member = name * this.shapeCount + this.shapeOf(object);
    if (this.words[address] & READ_ONLY && this.program.names[name].isPublic) return this.readOnly();
    if (this.words[address] & SHARED) return this.storeField(address, member, value);
    this.words[address + (this.members[member] >> 3)] = value;
    return UNDEFINED;
  }

  set(object: Word, value: Word, name: number, depth: number): Word {
    const { text } = this.program.names[name];
    if (!isReference(object)) return this.setOnPrimitive(object, text);
    const entry = this.members[name * this.shapeCount + this.shapeOf(object)];
    const kind = entry & 7;
    if (kind <= MEMBER.mutable) {
      const isEarly = this.words[(object >> 2) + (entry >> 3)] === HOLE && this.isInDeadZone(object, name);
      return isEarly ? this.tooEarly(name) : this.initialize(object, value, name);
    }
    if (kind === MEMBER.entry) return this.setIndex(object, entry >> 3, value, depth);
    if (kind === MEMBER.inherited)
      this.refuse(
        `the static field '${text}' is assigned through a subclass, which is not supported: name the class that declares it`,
      );
    if (kind !== MEMBER.accessor) return this.isPrivate(name) ? this.lacksPrivate(name) : this.cannotAdd(text);
    const { setter } = this.image.accessors[entry >> 3];
    if (setter === NONE) return this.raise("TypeError", `Cannot set property ${text}, which has only a getter`);
    return this.code.functions[setter](this, depth + 1, UNDEFINED, object, value);
  }

  private setOnPrimitive(object: Word, key: string): Word {
    if (isNullish(object)) return this.nothingThere("set", object, key);
    return this.raise("TypeError", `Cannot create property '${key}' on a ${typeof this.pool.decode(object)}`);
  }

  private cannotAdd(key: string): never {
    return this.refuse(
      `'${key}' is assigned on an object that has no such field of its own, which is not supported: declare the field in its class`,
    );
  }

  /** The key as an array or a record stores it; any other key as a string. */
  private normalKey(shape: number, key: Word): Word {
    const isIndexed = shape === SHAPE.array || shape === SHAPE.string;
    if (isIndexed && isInteger(key) && key >= 0) return key;
    const text = String(this.primitive(key));
    return this.encode(isIndexed && isArrayIndex(text) && Number(text) < 2 ** 30 ? Number(text) : text);
  }

  private isEntry(shape: number, key: Word): boolean {
    return shape === SHAPE.record || (shape === SHAPE.array && (isInteger(key) || key === LENGTH));
  }

  getIndex(object: Word, key: Word, depth: number): Word {
    const value = this.getElement(object, key, depth);
    return value === HOLE ? UNDEFINED : value;
  }

  getElement(object: Word, anyKey: Word, depth: number): Word {
    if (isNullish(object)) return this.nothingThere("read", object, String(this.primitive(anyKey)));
    const shape = this.shapeOfValue(object);
    const key = this.normalKey(shape, anyKey);
    if (this.isEntry(shape, key)) return this.readEntry(object >> 2, key);
    if (isInteger(key)) return this.encode((this.pool.decode(object) as string)[key >> 1]);
    const name = this.image.nameOfKey.get(key);
    return name === undefined ? HOLE : this.get(object, name, depth);
  }

  setIndex(object: Word, anyKey: Word, value: Word, depth: number): Word {
    if (!isReference(object)) return this.setOnPrimitive(object, String(this.primitive(anyKey)));
    const shape = this.shapeOf(object);
    const key = this.normalKey(shape, anyKey);
    if (shape === SHAPE.array) {
      if (!this.isEntry(shape, key)) {
        const text = String(this.primitive(key));
        if (isArrayIndex(text)) this.checkLength(Number(text));
        this.refuse(`an array is written at index ${text}, but an index must be a whole number, 0 or more`);
      }
      const length = key === LENGTH ? Number(this.primitive(value)) : (key >> 1) + 1;
      if (length >>> 0 !== length) return this.raise("RangeError", "Invalid array length");
      this.checkLength(length);
      return this.writeEntry(object >> 2, key, key === LENGTH ? length << 1 : value);
    }
    if (shape === SHAPE.record) return this.writeEntry(object >> 2, key, value);
    const name = this.image.nameOfKey.get(key);
    if (name === undefined || value === HOLE) this.cannotAdd(String(this.primitive(key)));
    return this.set(object, value, name, depth);
  }

  hasKey(object: Word, anyKey: Word): Word {
    if (!isReference(object)) return this.raise("TypeError", "The right-hand side of in is not an object");
    const shape = this.shapeOf(object);
    const key = this.normalKey(shape, anyKey);
    if (!this.isEntry(shape, key)) {
      const name = this.image.nameOfKey.get(key);
      return name === undefined ? FALSE : this.hasPrivate(object, name);
    }
    const value = this.readEntry(object >> 2, key);
    return value === SUSPENDED ? value : value === HOLE ? FALSE : TRUE;
  }

  deleteKey(object: Word, anyKey: Word): Word {
    if (isNullish(object)) return this.raise("TypeError", "Cannot convert undefined or null to object");
    const shape = this.shapeOfValue(object);
    if (!isContainer(shape))
      this.refuse("delete is supported only on object literals and arrays: assign undefined instead");
    const key = this.normalKey(shape, anyKey);
    if (shape === SHAPE.array && key === LENGTH) return this.raise("TypeError", "Cannot delete an array's length");
    if (!this.isEntry(shape, key) || (this.words[object >> 2] & READ_ONLY && this.peek(object >> 2, key) === HOLE))
      return TRUE;
    const outcome = this.writeEntry(object >> 2, key, HOLE);
    return outcome === SUSPENDED || outcome === THROWN ? outcome : TRUE;
  }

  ownKeys(object: Word): Word {
    if (isNullish(object)) return this.raise("TypeError", "Cannot convert undefined or null to object");
    const shape = this.shapeOfValue(object);
    let keys: string[];
    if (isContainer(shape)) {
      const contents = this.words[object >> 2] & SHARED ? this.loadContents(object >> 2) : this.contentsOf(object);
      if (contents === null) return SUSPENDED;
      this.fuel -= 4 * contents.length;
      keys = contents.flatMap((word, index) => {
        if (shape === SHAPE.array) return word === HOLE ? [] : [String(index)];
        return index % 2 === 0 ? [String(this.pool.decode(word))] : [];
      });
    } else if (shape === SHAPE.string) keys = Object.keys(this.pool.decode(object) as string);
    else keys = this.listedFields(shape);
    this.fuel -= WORK_PER_KEY * keys.length;
    const indices = keys.filter(isArrayIndex).sort((left, right) => Number(left) - Number(right));
    return this.arrayOf([...indices, ...keys.filter((key) => !isArrayIndex(key))].map((key) => this.encode(key)));
  }

  /** An error's first two fields are its name and message, which JavaScript does not list. */
  private listedFields(shape: number): string[] {
    const { shapes, classes, names, errorShapes } = this.program;
    const errorClass = classes[shapes[errorShapes.TypeError].classId].parent;
    const fields = shapes[shape].fields.slice(this.descendsFrom(shape, errorClass) ? 2 : 0);
    return fields.filter((name) => names[name].isPublic).map((name) => names[name].text);
  }
}
