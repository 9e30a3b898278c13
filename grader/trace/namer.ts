import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { NONE, SHAPE } from "../program/program.ts";
import { formatValue } from "../runtime/value.ts";
import { isReference, type Word } from "../runtime/words.ts";
import { shortened } from "../support/phrases.ts";
import { itemsOf } from "./java/collections.ts";
import { literalOf } from "./java/literals.ts";
import { JavaObjects } from "./java/objects.ts";

const MAX_ITEMS = 6;
const MAX_DEPTH = 2;
const MAX_PRIMITIVE_LENGTH = 60;

/** Writes values as a student would: objects are numbered by class, in the order in which the trace mentions them. */
export class Namer {
  readonly names: Map<Word, string>;
  /** Null for TypeScript. */
  readonly java: JavaObjects | null;
  private taken: Set<string>;
  private readonly counts = new Map<string, number>();

  /** `known` are the names from an earlier run of the same moves. */
  constructor(
    private readonly runtime: ControlledRuntime,
    known?: ReadonlyMap<Word, string>,
  ) {
    this.java = runtime.program.java ? new JavaObjects(runtime) : null;
    this.names = new Map(known);
    this.taken = new Set(this.names.values());
  }

  /** For when the run leaves the earlier one: what is allocated from now on is another object, whatever its address. */
  forgetUnborn(): void {
    for (const word of this.names.keys()) if (word >> 2 >= this.runtime.top) this.names.delete(word);
    this.taken = new Set(this.names.values());
    this.counts.clear();
  }

  /** `type` is Java's descriptor for where the word is kept. */
  name(word: Word, type?: string, depth = 0): string {
    const { runtime, java } = this;
    const literal = java && literalOf(java, word, type);
    if (literal) return shortened(literal, MAX_PRIMITIVE_LENGTH);
    if (!isReference(word)) return shortened(formatValue(runtime.pool.decode(word)), MAX_PRIMITIVE_LENGTH);
    if (word === runtime.instance) return "this";
    const shape = runtime.shapeOf(word);
    if (shape === SHAPE.closure) return "function";
    if (shape === SHAPE.array)
      return `[${this.list(runtime.contentsOf(word), depth, (item) => this.name(item, java?.elementTypeOf(word), depth + 1))}]`;
    return this.nameOfTask(word) ?? this.identify(word);
  }

  /** A task has its thread's number. */
  private nameOfTask(word: Word): string | undefined {
    const { program, words } = this.runtime;
    const { label, file, fields } = program.shapes[this.runtime.shapeOf(word)];
    if (this.java || label !== "Task" || file !== NONE) return undefined;
    const slot = fields.findIndex((name) => program.names[name].text === "#thread");
    return slot < 0 ? undefined : `Task#${words[(word >> 2) + 1 + slot] >> 1}`;
  }

  /** What a Java collection keeps in the word, as its `toString` would give it: `[1, 2]`, or `[1=a]` for a map. */
  nameContents(word: Word): string {
    const java = this.java!;
    const write = (item: Word): string =>
      (java.isA(item, "Pair") ? ["key", "value"].map((part) => java.field(item, part)) : [item])
        .map((part) => this.name(part, undefined, 1))
        .join("=");
    return `[${this.list(itemsOf(java, word) ?? [], 0, write)}]`;
  }

  /** Like `name`, but an array too has a number, in place of its elements. */
  identify(word: Word): string {
    if (word === this.runtime.instance) return "this";
    const className = this.typeOf(word);
    if (this.runtime.program.shapes[this.runtime.shapeOf(word)].kind === "class") return className;
    while (!this.names.has(word)) {
      this.counts.set(className, (this.counts.get(className) ?? 0) + 1);
      const name = `${className}#${this.counts.get(className)}`;
      if (!this.taken.has(name)) this.names.set(word, name);
    }
    return this.names.get(word)!;
  }

  /** Such as `this.free`, for an object that a field of the submission's own holds for good. Otherwise its name. */
  pathTo(word: Word): string {
    const { runtime } = this;
    const { instance, program, words } = runtime;
    const shape = runtime.shapeOf(instance);
    const field = program.shapes[shape].fields.find(
      (name, index) =>
        words[(instance >> 2) + 1 + index] === word &&
        !program.names[name].isUnseen &&
        !runtime.isMutable(shape, index + 1),
    );
    return field === undefined ? this.name(word) : `this.${program.names[field].text}`;
  }

  typeOf(word: Word): string {
    if (this.java) return this.java.typeNameOf(word);
    const shape = this.runtime.shapeOf(word);
    return shape === SHAPE.record
      ? "Object"
      : shape === SHAPE.array
        ? "Array"
        : this.runtime.program.shapes[shape].label;
  }

  /** For `console.log`: a string as it is, and an object with its fields. */
  print(word: Word): string {
    const { runtime } = this;
    if (!isReference(word)) return Object.is(runtime.pool.decode(word), -0) ? "-0" : String(runtime.pool.decode(word));
    const entries = runtime.entriesOf(word);
    if (entries.length === 0) return this.name(word);
    return `${this.name(word)} { ${this.list(entries, 0, ([key, value]) => `${key}: ${this.name(value, undefined, 1)}`)} }`;
  }

  private list<Item>(items: Item[], depth: number, write: (item: Item) => string): string {
    const shown = depth < MAX_DEPTH ? items.slice(0, MAX_ITEMS) : [];
    return [...shown.map(write), ...(shown.length < items.length ? ["…"] : [])].join(", ");
  }
}
