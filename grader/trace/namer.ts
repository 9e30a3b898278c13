import { SHAPE } from "../language/program.ts";
import type { Machine } from "../machine/machine.ts";
import { formatValue } from "../runtime/value.ts";
import { isReference, type Word } from "../runtime/words.ts";
import { shortened } from "./phrases.ts";

const MAX_ITEMS = 6;
const MAX_DEPTH = 2;
const MAX_PRIMITIVE_LENGTH = 60;

/** Writes values as a student would: objects are numbered by class, in the order in which the trace mentions them. */
export class Namer {
  private readonly names = new Map<Word, string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly machine: Machine) {}

  name(word: Word, depth = 0): string {
    const { machine } = this;
    if (!isReference(word)) return shortened(formatValue(machine.pool.decode(word)), MAX_PRIMITIVE_LENGTH);
    if (word === machine.instance) return "this";
    const shape = machine.shapeOf(word);
    if (shape === SHAPE.closure) return "function";
    if (shape === SHAPE.array)
      return `[${this.list(machine.contentsOf(word), depth, (item) => this.name(item, depth + 1))}]`;
    const { kind, label } = machine.program.shapes[shape];
    if (kind === "class") return label;
    const className = shape === SHAPE.record ? "Object" : label;
    if (!this.names.has(word)) {
      this.counts.set(className, (this.counts.get(className) ?? 0) + 1);
      this.names.set(word, `${className}#${this.counts.get(className)}`);
    }
    return this.names.get(word)!;
  }

  /** For `console.log`: a string as it is, and an object with its fields. */
  print(word: Word): string {
    const { machine } = this;
    if (!isReference(word)) return Object.is(machine.pool.decode(word), -0) ? "-0" : String(machine.pool.decode(word));
    const entries = machine.entriesOf(word);
    if (entries.length === 0) return this.name(word);
    return `${this.name(word)} { ${this.list(entries, 0, ([key, value]) => `${key}: ${this.name(value, 1)}`)} }`;
  }

  private list<Item>(items: Item[], depth: number, write: (item: Item) => string): string {
    const shown = depth < MAX_DEPTH ? items.slice(0, MAX_ITEMS) : [];
    return [...shown.map(write), ...(shown.length < items.length ? ["…"] : [])].join(", ");
  }
}
