import { OPERATORS, plainOperator } from "../../program/operations.ts";
import { NONE, SHAPE } from "../../program/program.ts";
import type { Image } from "../../runtime/image.ts";
import type { Value } from "../../runtime/value.ts";
import {
  FALSE,
  isInteger,
  isReference,
  isTruthy,
  strictlyEqual,
  TRUE,
  UNDEFINED,
  type Word,
} from "../../runtime/words.ts";
import { WordTable } from "../../support/word-table.ts";
import { ControlledRuntime } from "../controlled-runtime.ts";
import type { MachineOptions } from "../options.ts";
import { CounterArithmetic } from "./counter-tokens.ts";
import { Asymmetry } from "./symmetry.ts";
import type { Queue, ThreadTokens } from "./thread-tokens.ts";
import { COUNT, isToken, kindOf, misuseOf, QUEUE } from "./token-words.ts";

const IDENTICAL = OPERATORS.indexOf("===");
const COMPARISONS = ["<", "<=", ">", ">=", "==", "==="];
/** The library asks of a queue itself only whether it is above 0, and any such number answers that. */
const SOME_QUEUE = 1 << 1;
const ANY_NUMBER = 0;

const truth = (holds: boolean): Word => (holds ? TRUE : FALSE);

/**
 * Runs `guarded` code with tokens in place of thread ids, threads' own arguments and counters. Each step does what it
 * would with the real numbers, and would do under any renaming or shift. Where that is not sure, it throws an `Asymmetry`.
 */
export class TokenRuntime extends ControlledRuntime {
  /** The latest queue from which a thread was taken by the scheduler's choice. */
  chosenFrom: Queue | null = null;
  private readonly tokens: ThreadTokens;
  private readonly arithmetic: CounterArithmetic;
  /** An operator is tried for every owner of a token, so its results are remembered. */
  private readonly key = new Int32Array(3);
  private readonly operations = new WordTable(this.key.length);
  private readonly results: Word[] = [];

  constructor(image: Image, threads: number, options: MachineOptions) {
    super(image, threads, options);
    this.tokens = options.tokens!;
    this.arithmetic = new CounterArithmetic(this.tokens.symmetry.counters);
  }

  // Where tokens come from, and where they leave the machine.

  override threadId(): Word {
    return this.constructing ? super.threadId() : this.tokens.ids[this.thread];
  }

  protected override toWord(value: Value): Word {
    return (this.constructing ? undefined : this.tokens.tokenFor(value)) ?? super.toWord(value);
  }

  /** A history is renamed by its values, so a result may equal a thread's own argument only by being that argument. */
  override toValue(word: Word, depth = 0): Value {
    const argument = this.tokens.argumentIn(word);
    if (argument !== undefined) return argument;
    const value = super.toValue(word, depth);
    if (this.tokens.tokenFor(value) !== undefined) throw new Asymmetry({ kind: "threads" });
    return value;
  }

  /** Messages name threads, and nobody reads those of this search. */
  override wantsReason(): Word {
    return FALSE;
  }

  override park(object: Word, reason: Word, holder: Word): Word {
    return super.park(object, reason, this.tokens.realWord(holder));
  }

  // Looking at a value.

  refuseToken(word: Word): Word {
    if (isToken(word)) throw misuseOf(word);
    return UNDEFINED;
  }

  truthOf(word: Word): Word {
    if (!isToken(word)) return word;
    return kindOf(word) === QUEUE ? TRUE : this.applyToOwned([word], ([real]) => truth(isTruthy(real)));
  }

  identical(left: Word, right: Word): Word {
    if (left === right || !(isToken(left) || isToken(right))) return truth(strictlyEqual(left, right));
    return this.operate(IDENTICAL, left, right, NONE);
  }

  override operate(operator: number, left: Word, right: Word, site: number): Word {
    if (!isToken(left) && !isToken(right)) return super.operate(operator, left, right, site);
    // An address may be another object's in the next state.
    if (isReference(left) || isReference(right)) return this.operateOnToken(operator, left, right, site);
    const { key } = this;
    key[0] = operator;
    key[1] = left;
    key[2] = right;
    return (this.results[this.operations.add(key, 0, key.length)] ??= this.operateOnToken(operator, left, right, site));
  }

  private operateOnToken(operator: number, left: Word, right: Word, site: number): Word {
    const plainly = (first: Word, second: Word): Word =>
      operator === IDENTICAL ? truth(strictlyEqual(first, second)) : super.operate(operator, first, second, site);
    const kinds = [kindOf(left), kindOf(right)];
    if (kinds.includes(COUNT)) return this.arithmetic.operate(operator, left, right, plainly);
    if (kinds.includes(QUEUE) && COMPARISONS.includes(plainOperator(operator))) {
      if (left === 0 || right === 0) return plainly(left && SOME_QUEUE, right && SOME_QUEUE);
      if (operator === IDENTICAL) return truth(left === right);
    }
    return this.applyToOwned([left, right], ([first, second]) => plainly(first, second));
  }

  override native(args: Word[], id: number): Word {
    return args.some(isToken) ? this.applyToOwned(args, (real) => super.native(real, id)) : super.native(args, id);
  }

  private applyToOwned(args: Word[], operation: (real: Word[]) => Word): Word {
    for (const word of args) this.refuseToken(this.tokens.realWord(word));
    return this.tokens.apply(args, operation);
  }

  // Every token is a number.

  override typeOf(word: Word): Word {
    return super.typeOf(isToken(word) ? ANY_NUMBER : word);
  }

  protected override shapeOfValue(word: Word): number {
    return super.shapeOfValue(isToken(word) ? ANY_NUMBER : word);
  }

  override isInterned(word: Word): Word {
    return super.isInterned(isToken(word) ? ANY_NUMBER : word);
  }

  override unbox(box: Word): Word {
    return isToken(box) ? box : super.unbox(box);
  }

  // Atomics, and what each thread keeps for itself.

  override load(object: Word, slot: Word): Word {
    return super.load(object, this.realSlot(object, slot));
  }

  override store(object: Word, slot: Word, value: Word): Word {
    return super.store(object, this.realSlot(object, slot), value);
  }

  override compareAndSwap(object: Word, slot: Word, expected: Word, value: Word): Word {
    const found = this.words[(object >> 2) + 1 + (this.realSlot(object, slot) >> 1)];
    return super.compareAndSwap(object, slot, this.identical(found, expected) === TRUE ? found : expected, value);
  }

  /** All the unordered operations end up here, and compare or add bare words. */
  override swapUnordered(object: Word, slot: Word, expected: Word, value: Word): Word {
    this.refuseToken(this.words[(object >> 2) + 1 + (slot >> 1)]);
    return super.swapUnordered(object, slot, expected, value);
  }

  /** Renaming moves the slots of a `ThreadLocal`, and no others. */
  private realSlot(object: Word, slot: Word): Word {
    if (this.shapeOf(object) === SHAPE.threadSlots) return this.tokens.threadOf(slot) << 1;
    if (!isInteger(slot)) throw misuseOf(slot);
    return slot;
  }

  // Queues of waiting threads.

  override queueLength(queue: Word): Word {
    return this.tokens.queueIn(queue).threads.length << 1;
  }

  override queueFirst(queue: Word): Word {
    const { threads, keepsOrder } = this.tokens.queueIn(queue);
    if (!keepsOrder) throw misuseOf(queue);
    return threads.length > 0 ? this.tokens.ids[threads[0]] : -1 << 1;
  }

  override queuePosition(queue: Word, thread: Word): Word {
    return this.tokens.queueIn(queue).threads.indexOf(this.tokens.threadOf(thread)) << 1;
  }

  override queueAdd(queue: Word, thread: Word, keepsOrder: Word): Word {
    const { tokens } = this;
    const threads = [...tokens.queueIn(queue).threads, tokens.threadOf(thread)];
    return tokens.tokenOfQueue({ threads, keepsOrder: isTruthy(this.truthOf(keepsOrder)) });
  }

  override queueRemove(word: Word, position: Word): Word {
    if (position < 0) return word;
    const queue = this.tokens.queueIn(word);
    if (this.current.choices > 1) this.chosenFrom = queue;
    return this.tokens.tokenOfQueue({ ...queue, threads: queue.threads.toSpliced(position >> 1, 1) });
  }
}
