import { MAX_LOCAL_WORK } from "../program/limits.ts";
import { NONE, SHAPE } from "../program/program.ts";
import { Fault, Uncaught } from "./fault.ts";
import { MEMBER } from "./image.ts";
import { QueueOperations } from "./queue-operations.ts";
import { formatValue, textOfFunction, type Call, type Value } from "./value.ts";
import {
  FALSE,
  FIRST_ADDRESS,
  HOLE,
  isInteger,
  isReference,
  NAN,
  referenceTo,
  sizeIn,
  strictlyEqual,
  THROWN,
  TRUE,
  UNDEFINED,
  type Word,
} from "./words.ts";

const NO_THREADS = "This code may not start threads. The tests start them, and call your methods from each.";
const MAX_VALUE_DEPTH = 12;
const MAX_VALUE_SIZE = 10_000;

/** A compare-and-set matches as `===` does, except that NaN matches itself, so that a retry loop can end. */
export function matches(current: Word, expected: Word): boolean {
  return strictlyEqual(current, expected) || (current === NAN && expected === NAN);
}

/** What both back ends share, and what each must add: see the library's `intrinsics.d.ts` for the meanings. */
export abstract class Runtime extends QueueOperations {
  /** The running thread. Constructors run as thread 0. */
  thread = 0;
  /** How many there can be. */
  abstract readonly threads: number;
  /** Set if a program runs, and no scenario: what `threadCount` gives. */
  declaredThreads: number | undefined;
  instance: Word = UNDEFINED;
  private valueSize = 0;

  abstract exchange(object: Word, slot: Word, value: Word): Word;
  abstract compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word;
  abstract enter(object: Word): Word;
  abstract leave(object: Word): Word;
  abstract park(object: Word, reason: Word, holder: Word): Word;
  abstract pick(count: Word): Word;
  abstract wakesSpuriously(): Word;
  abstract timeOut(): Word;
  abstract clockJumps(): Word;
  abstract swapUnordered(object: Word, slot: Word, expected: Word, value: Word): Word;
  abstract randomInt(bound: Word): Word;
  abstract fence(ordering: Word): Word;
  abstract pause(): Word;
  abstract standAside(): Word;
  abstract hasStoodAside(): Word;
  abstract log(values: Word): Word;

  // Only C11 looks at an ordering.

  access(object: Word, kind: Word, ordering: Word): Word;
  access(object: Word): Word {
    return this.step(object);
  }

  accessPair(object: Word, kind: Word, ordering: Word): Word;
  accessPair(object: Word): Word {
    return this.enter(object);
  }

  expectPair(reference: Word, tag: Word): Word;
  expectPair(): Word {
    return UNDEFINED;
  }

  store(object: Word, slot: Word, value: Word): Word {
    this.exchange(object, slot, value);
    return UNDEFINED;
  }

  exchangeUnordered(object: Word, slot: Word, value: Word): Word {
    const old = this.updateUnordered(object, slot, () => value);
    return old === HOLE ? UNDEFINED : old;
  }

  addUnordered(object: Word, slot: Word, change: Word): Word {
    const added = (old: Word): Word => (isInteger(old) ? old : 0) + change;
    return added(this.updateUnordered(object, slot, added));
  }

  private updateUnordered(object: Word, slot: Word, update: (old: Word) => Word): Word {
    for (let old = this.words[(object >> 2) + 1 + (slot >> 1)]; ;) {
      const found = this.swapUnordered(object, slot, old, update(old));
      if (found === old) return old;
      old = found;
    }
  }

  /** Only the controlled back end counts ticks. */
  spendTicks(ticks: Word): Word;
  spendTicks(): Word {
    return UNDEFINED;
  }

  threadId(): Word {
    return this.thread << 1;
  }

  threadCount(): Word {
    return (this.declaredThreads ?? this.threads) << 1;
  }

  threadCapacity(): Word {
    return this.threads << 1;
  }

  isProgram(): Word {
    return this.program.entries ? TRUE : FALSE;
  }

  /** A scenario's specification knows only the scenario's threads. */
  startThread(argument: Word): Word;
  startThread(): Word {
    throw new Fault("forbidden", NO_THREADS, this.site);
  }

  newAtomicSlots(length: Word): Word {
    this.checkLength(Number(this.primitive(length)));
    return referenceTo(this.allocate(SHAPE.atomicSlots, length >> 1, 0));
  }

  newThreadSlots(): Word {
    return referenceTo(this.allocate(SHAPE.threadSlots, this.threads, HOLE));
  }

  /** How many values `randomInt` can give. */
  protected boundOf(bound: Word): number {
    return Math.min(Math.max(Math.ceil(Number(this.primitive(bound))) || 1, 1), Number.MAX_SAFE_INTEGER);
  }

  /** Runs the file's top level and the constructor, on a heap that holds the image's first objects. */
  protected construct(args: Value[]): void {
    const { main, exportedClass } = this.program;
    const classWord = this.image.classWords[exportedClass];
    this.thread = 0;
    this.site = NONE;
    this.fuel = MAX_LOCAL_WORK;
    this.invoke(this.image.functionWords[main], UNDEFINED, []);
    this.instance = this.instantiate(classWord);
    this.invoke(this.constructorOf(classWord), this.instance, args);
  }

  /** The objects that every thread can name from the start. */
  roots(): Word[] {
    const roots = [this.instance];
    for (let address = FIRST_ADDRESS; address < this.image.initialHeap.length; address += sizeIn(this.words[address])) {
      roots.push(referenceTo(address));
    }
    return roots;
  }

  protected begin({ method, args }: Call): Word {
    const name = this.image.nameOfText.get(method);
    const entry =
      name === undefined ? MEMBER.missing : this.members[name * this.shapeCount + this.shapeOf(this.instance)];
    const kind = entry & 7;
    const callee =
      kind === MEMBER.method
        ? entry >> 3
        : kind <= MEMBER.mutable
          ? this.words[(this.instance >> 2) + (entry >> 3)]
          : UNDEFINED;
    this.site = NONE;
    if (!isReference(callee) || this.shapeOf(callee) !== SHAPE.closure) this.refuse(`${method} is not a method`);
    return this.invoke(callee, this.instance, args);
  }

  /** The last part of a call, which takes steps of its own if the result is a shared object. */
  protected readResult({ readsResult }: Call, result: Word): Word {
    if (!readsResult || !isReference(result)) return result;
    this.site = NONE;
    return this.unlessThrown(this.code.functions[this.program.readResult](this, 0, UNDEFINED, UNDEFINED, result));
  }

  private invoke(callee: Word, self: Word, args: Value[]): Word {
    const run = this.executable(callee);
    try {
      // Nearly all calls are of the first two kinds, which need no list.
      if (args.length === 0) return this.unlessThrown(run(this, 0, callee, self));
      if (args.length === 1) return this.unlessThrown(run(this, 0, callee, self, this.toWord(args[0])));
      return this.unlessThrown(run(this, 0, callee, self, ...args.map((value) => this.toWord(value))));
    } catch (error) {
      throw this.asFault(error);
    }
  }

  /** Very large frames or argument lists can fill the engine's stack before the depth limit is reached. */
  protected asFault(error: unknown): unknown {
    const overflowed = error instanceof RangeError && error.message.includes("call stack");
    return overflowed ? new Fault("limit", "the call stack overflowed", this.site) : error;
  }

  throwFatally(exception: Word): Word {
    this.throw(exception);
    const detail = this.describeJavaException(exception, false).replace(/^AssertionError/, "");
    throw new Fault("exception", `an assertion failed${detail}`, this.exceptionSite);
  }

  protected unlessThrown(result: Word): Word {
    if (result !== THROWN) return result;
    const text = this.program.java ? this.describeJavaException(this.exception) : this.describeThrown(this.exception);
    const message = `an exception was not caught: ${text}`;
    const isFailedAssert = this.program.java && /^AssertionError\b/.test(text);
    throw isFailedAssert
      ? new Fault("exception", message, this.exceptionSite)
      : new Uncaught(message, this.exceptionSite);
  }

  describeThrown(word: Word): string {
    const thrown = this.toValue(word);
    const { name, message } = (thrown ?? {}) as Record<string, Value>;
    return typeof name === "string" && typeof message === "string"
      ? [name, message].filter(Boolean).join(": ")
      : formatValue(thrown);
  }

  protected toWord(value: Value): Word {
    if (typeof value !== "object" || value === null) return this.pool.encode(value);
    if (Array.isArray(value)) return this.arrayOf(value.map((item) => this.toWord(item)));
    const { makeFunction } = this.program;
    const text = textOfFunction(value);
    if (text !== undefined && makeFunction !== undefined)
      return this.code.functions[makeFunction](this, 0, UNDEFINED, UNDEFINED, this.pool.encode(text));
    const record = this.newRecord();
    for (const [key, item] of Object.entries(value)) this.poke(record >> 2, this.pool.encode(key), this.toWord(item));
    return record;
  }

  /** A copy that outlives the heap. What is too deep or too large, as a cycle would be, is cut short. */
  toValue(word: Word, depth = 0): Value {
    if (!isReference(word)) {
      const value = this.pool.decode(word);
      if (depth === 0 || typeof value !== "string") return value;
      return (this.valueSize += value.length >> 4) > MAX_VALUE_SIZE ? "…" : value;
    }
    this.valueSize = depth === 0 ? 0 : this.valueSize + 1;
    if (depth > MAX_VALUE_DEPTH || this.valueSize > MAX_VALUE_SIZE) return "…";
    if (this.shapeOf(word) === SHAPE.closure) return "[function]";
    if (this.shapeOf(word) !== SHAPE.array)
      return Object.fromEntries(this.entriesOf(word).map(([key, item]) => [key, this.toValue(item, depth + 1)]));
    const items = this.contentsOf(word);
    this.valueSize += items.length;
    return items.map((item) => this.toValue(item, depth + 1));
  }

  /** A record's entries, or an instance's public fields. */
  entriesOf(object: Word): [string, Word][] {
    const shape = this.shapeOf(object);
    if (shape === SHAPE.record) {
      const contents = this.contentsOf(object);
      return contents.flatMap((key, index): [string, Word][] =>
        index % 2 === 0 ? [[String(this.pool.decode(key)), contents[index + 1]]] : [],
      );
    }
    return this.program.shapes[shape].fields.flatMap((name, index): [string, Word][] => {
      const { text, isPublic } = this.program.names[name];
      return isPublic ? [[text, this.words[(object >> 2) + 1 + index]]] : [];
    });
  }
}
