import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { NONE, SHAPE } from "../program/program.ts";
import { HOLE, isReference, TRUE, UNDEFINED, type Word } from "../runtime/words.ts";
import {
  capped,
  indexed,
  queueText,
  slotsOf,
  type Cell,
  type ContentReader,
  type Contents,
  type Part,
} from "./contents.ts";

const MUTEXES = ["Mutex", "ReentrantMutex", "HoareMonitor"];
const OPAQUE = ["Cursor", "Task", "SelectCase"];
/** A task's states, as the library numbers them. */
const [THREW, RETHROWN] = [2, 3];
const ATOMIC_ARRAYS = ["AtomicIntArray", "AtomicRefArray"];
const CELLS = ["AtomicInt", "AtomicBool", "AtomicRef", "AtomicStampedRef", "AtomicMarkableRef"];

/** It is the one place that knows the fields of the TypeScript library's classes. */
export class TypeScriptContentReader implements ContentReader {
  constructor(private readonly runtime: ControlledRuntime) {}

  /** Functions, symbols, iterators and tasks have nothing to show. */
  isOpaque(word: Word): boolean {
    const shape = this.runtime.shapeOf(word);
    const { kind, fields } = this.runtime.program.shapes[shape];
    if (kind === "class") return fields.length === 0;
    return shape === SHAPE.closure || shape === SHAPE.symbol || OPAQUE.includes(this.libraryClassOf(word) ?? "");
  }

  cellOf(word: Word): Cell | null {
    const atomic = this.libraryClassOf(word);
    const { label } = this.runtime.program.shapes[this.runtime.shapeOf(word)];
    if (atomic !== label || !CELLS.includes(label) || word === this.runtime.instance) return null;
    const value = this.field(word, "#value");
    const tag = this.field(word, "#tag");
    if (atomic === "AtomicStampedRef")
      return { atomic, value, tag: `stamp ${isReference(tag) ? "?" : this.runtime.pool.decode(tag)}` };
    return atomic === "AtomicMarkableRef"
      ? { atomic, value, tag: tag === TRUE ? "marked" : "unmarked" }
      : { atomic, value };
  }

  holderOf(word: Word): number | null {
    const owner = MUTEXES.includes(this.libraryClassOf(word) ?? "") ? this.field(word, "#owner") >> 1 : -1;
    return owner < 0 ? null : owner;
  }

  contentsOf(word: Word): Contents {
    const { runtime } = this;
    const shape = runtime.shapeOf(word);
    if (shape === SHAPE.array) return capped("list", indexed(runtime.contentsOf(word)));
    if (shape === SHAPE.record)
      return capped(
        "object",
        runtime.entriesOf(word).map(([name, value]) => ({ name, value })),
      );

    const { shapes, names } = runtime.program;
    const own = shapes[shape].fields.flatMap((name, index): Part[] => {
      const { text, isPublic, isInternal, volatileType, file } = names[name];
      const isLibrarys =
        (isInternal && !volatileType) || (!isPublic && text.startsWith("_") && shape !== SHAPE.globals);
      const value = runtime.words[(word >> 2) + 1 + index];
      return isLibrarys || value === HOLE || this.isCode(value, shape) ? [] : [{ name: text, value, file }];
    });
    if (shapes[shape].kind !== "instance") return capped("variables", own);
    const library = this.libraryClassOf(word);
    const [kind, parts] = this.libraryParts(word, library);
    return capped(kind, [
      ...own.filter(({ name }) => !ATOMIC_ARRAYS.includes(library ?? "") || name !== "length"),
      ...parts,
    ]);
  }

  failureOf(word: Word): ReturnType<ContentReader["failureOf"]> {
    const state = this.libraryClassOf(word) === "Task" ? this.field(word, "#state") >> 1 : 0;
    if (state < THREW) return null;
    const text = this.runtime.describeThrown(this.field(word, "#outcome"));
    return { text, site: this.field(word, "#site") >> 1, isPassedOn: state === RETHROWN };
  }

  /** The top level's classes and functions are not state. */
  private isCode(value: Word, holder: number): boolean {
    if (holder !== SHAPE.globals || !isReference(value)) return false;
    const shape = this.runtime.shapeOf(value);
    return shape === SHAPE.closure || this.runtime.program.shapes[shape].kind === "class";
  }

  private libraryParts(word: Word, library: string | null): [Contents["kind"], Part[]] {
    const field = (name: string): Word => this.field(word, name);
    const waiting = (name: string): Part => ({ name: "waiting", text: queueText(this.runtime, field(name)) });
    const queue = field("#fair") === TRUE ? [waiting("#contenders")] : [];
    switch (library) {
      case "Mutex":
      case "ReentrantMutex":
      case "HoareMonitor": {
        const owner = this.holderOf(word);
        const urgent = library === "HoareMonitor" ? [{ ...waiting("#urgent"), name: "urgent" }] : [];
        return ["sync", [{ name: "owner", text: owner === null ? "nobody" : `thread ${owner}` }, ...urgent, ...queue]];
      }
      case "HoareCondition":
        return ["sync", [{ name: "monitor", value: field("#monitor") }, waiting("#sleepers")]];
      case "Channel":
        return ["sync", this.channelParts(word)];
      case "Condition":
        return ["sync", [{ name: "mutex", value: field("#mutex") }, waiting("#sleepers")]];
      case "Semaphore":
      case "BinarySemaphore":
        return ["sync", [{ name: "permits", value: field("#permits") }, ...queue]];
      case "AtomicIntArray":
      case "AtomicRefArray":
        return ["list", indexed(slotsOf(this.runtime, field("#slots")))];
      case "ThreadLocal": {
        const parts = slotsOf(this.runtime, field("#values")).map((value, thread) => ({
          name: `thread ${thread}`,
          value,
        }));
        return ["map", parts.filter(({ value }) => value !== HOLE)];
      }
      case "Map":
        return ["map", this.entriesOf(word).map(([name, value]) => ({ name, value }))];
      case "Set":
        return ["list", indexed(this.entriesOf(word).map(([key]) => key))];
      default: {
        if (!CELLS.includes(library ?? "")) return ["object", []];
        const tag = library === "AtomicStampedRef" ? "stamp" : library === "AtomicMarkableRef" ? "marked" : null;
        return [
          "sync",
          [{ name: "value", value: field("#value") }, ...(tag ? [{ name: tag, value: field("#tag") }] : [])],
        ];
      }
    }
  }

  private channelParts(channel: Word): Part[] {
    const line = (name: string): Word[] => this.chain(this.field(this.field(channel, name), "#first"), "#next");
    const [buffer, senders, receivers] = ["#buffer", "#senders", "#receivers"].map(line);
    const values = (name: string, parcels: Word[]): Part[] =>
      parcels.map((parcel, index) => ({ name: `${name}[${index}]`, value: this.field(parcel, "#value") }));
    return [
      { name: "buffered", text: `${buffer.length} of ${this.runtime.pool.decode(this.field(channel, "#capacity"))}` },
      ...(this.field(channel, "#isClosed") === TRUE ? [{ name: "closed", value: TRUE }] : []),
      ...(receivers.length > 0 ? [{ name: "receivers", text: `${receivers.length} waiting` }] : []),
      ...values("buffer", buffer),
      ...values("offered", senders),
    ];
  }

  /** The nearest class of the library that the object is an instance of. */
  private libraryClassOf(word: Word): string | null {
    const { shapes, classes, functions } = this.runtime.program;
    const { kind, classId } = shapes[this.runtime.shapeOf(word)];
    for (let id = kind === "instance" ? classId : NONE; id !== NONE; id = classes[id].parent)
      if (functions[classes[id].constructorId].fromLibrary) return shapes[classes[id].instanceShape].label;
    return null;
  }

  /** A parent's fields come first, so a subclass's field of the same name does not get in the way. */
  private field(word: Word, text: string): Word {
    const { program, words } = this.runtime;
    const index = program.shapes[this.runtime.shapeOf(word)].fields.findIndex(
      (name) => program.names[name].text === text,
    );
    return index < 0 ? UNDEFINED : words[(word >> 2) + 1 + index];
  }

  private entriesOf(table: Word): [Word, Word][] {
    const entries = this.chain(this.field(table, "_first"), "_next");
    return entries.map((entry) => [this.field(entry, "_key"), this.field(entry, "_value")]);
  }

  /** Threads that race on a `Map` can leave its list in any shape, so the walk watches for a cycle. */
  private chain(first: Word, link: string): Word[] {
    const nodes = new Set<Word>();
    for (let at = first; isReference(at) && !nodes.has(at); at = this.field(at, link)) nodes.add(at);
    return [...nodes];
  }
}
