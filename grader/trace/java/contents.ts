import { HOLE, TRUE, type Word } from "../../runtime/words.ts";
import {
  capped,
  indexed,
  queueText,
  slotsOf,
  threadsText,
  type Cell,
  type ContentReader,
  type Contents,
  type Part,
} from "../contents.ts";
import { entriesOf, itemsOf } from "./collections.ts";
import { literalOf, threadText } from "./literals.ts";
import type { JavaObjects } from "./objects.ts";

const CELLS = [
  "AtomicBoolean",
  "AtomicInteger",
  "AtomicLong",
  "AtomicReference",
  "AtomicMarkableReference",
  "AtomicStampedReference",
];
/** By a future's `ending`: what its outcome is. */
const OUTCOMES = [undefined, "result", "exception"];
/** What one entry adds to a monitor's word. The rest of it is the holder. */
const MONITOR_ENTRY = 1024;

/** With `collections.ts`, it is the one place that knows the fields of the Java library's classes. */
export class JavaContentReader implements ContentReader {
  constructor(private readonly objects: JavaObjects) {}

  isOpaque(word: Word): boolean {
    const { objects } = this;
    if (literalOf(objects, word) !== undefined) return true;
    return objects.isFromLibrary(word) && !this.isPlainObject(word) && !this.libraryParts(word);
  }

  cellOf(word: Word): Cell | null {
    const { objects } = this;
    const [atomic] = objects.libraryTypesOf(word);
    if (!CELLS.includes(atomic) || !objects.isFromLibrary(word) || objects.monitorOf(word).held !== 0) return null;
    const [{ value }, tag] = objects.fieldsOf(word);
    if (atomic === "AtomicStampedReference") return { atomic, value, tag: `stamp ${objects.numberIn(word, "stamp")}` };
    return atomic === "AtomicMarkableReference"
      ? { atomic, value, tag: tag.value === TRUE ? "marked" : "unmarked" }
      : { atomic, value };
  }

  holderOf(word: Word): number | null {
    const { objects } = this;
    const { held } = objects.monitorOf(word);
    const field = objects.isA(word, "ReentrantLock")
      ? "owner"
      : objects.isA(word, "ReentrantReadWriteLock") && "writer";
    const owner = field ? objects.numberIn(word, field) : -1;
    return owner >= 0 ? owner : held === 0 ? null : held % MONITOR_ENTRY;
  }

  contentsOf(word: Word): Contents {
    const { objects } = this;
    if (this.isPlainObject(word)) return capped("sync", this.monitorParts(word, true));
    const own = objects
      .fieldsOf(word)
      .flatMap(({ name: { text, type, isUnseen }, value }) => (isUnseen ? [] : { name: text, value, type }));
    const monitor = this.monitorParts(word, false);
    if (objects.isClass(word) || word === objects.runtime.image.globals)
      return capped("variables", [...own, ...monitor]);
    const [kind, parts] = this.libraryParts(word) ?? ["object", []];
    // A node that extends a lock or an atomic is still a node.
    return capped(kind === "sync" && own.length > 0 ? "object" : kind, [...own, ...monitor, ...parts]);
  }

  /** What a thread does not catch fails the program at once. */
  failureOf(): null {
    return null;
  }

  /** A `new Object()`, which is good for little but its monitor. */
  private isPlainObject(word: Word): boolean {
    return this.objects.isFromLibrary(word) && this.objects.libraryTypesOf(word)[0] === "Object";
  }

  /** Any other object's monitor is shown while it is in use, under names that no field can have. */
  private monitorParts(word: Word, isAllThereIs: boolean): Part[] {
    const { held, waiters } = this.objects.monitorOf(word);
    const owner = ownerText(held === 0 ? -1 : held % MONITOR_ENTRY, Math.floor(held / MONITOR_ENTRY));
    const waiting = queueText(this.objects.runtime, waiters);
    return [
      ...(isAllThereIs || held !== 0 ? [{ name: isAllThereIs ? "owner" : "(locked by)", text: owner }] : []),
      ...(waiters !== 0 ? [{ name: isAllThereIs ? "waiting" : "(waiting)", text: waiting }] : []),
    ];
  }

  private libraryParts(word: Word): [Contents["kind"], Part[]] | null {
    const { objects } = this;
    if (objects.isArray(word)) return ["list", indexed(objects.runtime.contentsOf(word), objects.elementTypeOf(word))];
    const [entries, items] = [entriesOf(objects, word), itemsOf(objects, word)];
    if (entries) return ["map", entries.map(([name, value]) => ({ name, value }))];
    if (items) return ["list", indexed(items)];
    for (const type of objects.libraryTypesOf(word)) {
      const found = this.partsAs(type, word);
      if (found) return found;
    }
    return null;
  }

  private partsAs(type: string, word: Word): [Contents["kind"], Part[]] | null {
    const { objects } = this;
    const { runtime } = objects;
    const field = (name: string): Word => objects.field(word, name);
    const asIs = (...names: string[]): Part[] => names.map((name) => ({ name, value: field(name) }));
    const waiting = (name: string): Part => ({ name: "waiting", text: queueText(runtime, field(name)) });
    const queue = field("isFair") === TRUE ? [waiting("contenders")] : [];
    switch (type) {
      case "ReentrantLock": {
        const text = ownerText(objects.numberIn(word, "owner"), objects.numberIn(word, "holds"));
        return ["sync", [{ name: "owner", text }, ...queue]];
      }
      case "ReentrantReadWriteLock": {
        const text = ownerText(objects.numberIn(word, "writer"), objects.numberIn(word, "writeHolds"));
        const readers = slotsOf(runtime, field("readHolds")).flatMap((holds, thread) => (holds === 0 ? [] : thread));
        return ["sync", [{ name: "writer", text }, { name: "readers", text: threadsText(readers) }, ...queue]];
      }
      case "ReentrantReadWriteLock$Side":
        return ["sync", [{ name: "lock", value: field("both") }]];
      case "CountDownLatch":
        return ["sync", asIs("count")];
      case "CyclicBarrier":
        return ["sync", [...asIs("parties"), ...this.partsAs("Condition", field("ended"))![1]]];
      case "LongAdder":
        return ["sync", [{ name: "sum", value: objects.field(field("total"), "value") }]];
      case "Condition":
        return ["sync", [waiting("sleepers")]];
      case "Semaphore":
      case "BinarySemaphore":
        return ["sync", [...asIs("permits"), ...queue]];
      case "AtomicMarkableReference":
        return ["sync", asIs("reference", "mark")];
      case "AtomicStampedReference":
        return ["sync", asIs("reference", "stamp")];
      case "AtomicIntegerArray":
      case "AtomicLongArray":
      case "AtomicReferenceArray":
        return ["list", indexed(slotsOf(runtime, field("slots")))];
      case "ThreadLocal": {
        const parts = slotsOf(runtime, field("values")).map((value, thread) => ({ name: `thread ${thread}`, value }));
        return ["map", parts.filter(({ value }) => value !== HOLE && value !== field("values"))];
      }
      case "StringBuilder":
        return ["sync", asIs("text")];
      case "StringBuffer":
        return this.partsAs("StringBuilder", field("text"));
      case "Pair":
        return ["sync", asIs("key", "value")];
      case "Optional":
        return ["sync", asIs("value")];
      case "Outcome": {
        const ending = objects.numberIn(word, "ending");
        const outcome = OUTCOMES[ending];
        return [
          "sync",
          outcome
            ? [{ name: outcome, value: field("outcome") }]
            : [{ name: "state", text: ending === 0 ? "pending" : "cancelled" }],
        ];
      }
      case "ThreadPoolExecutor": {
        const state = { name: "state", text: objects.numberIn(word, "state") === 0 ? "running" : "shut down" };
        return ["sync", [state, { name: "threads", value: field("size") }, { name: "queue", value: field("tasks") }]];
      }
      case "Phaser":
        return ["sync", asIs("phase", "parties", "arrived")];
      case "Thread":
        return objects.isFromLibrary(word) ? null : ["object", [{ name: "(thread)", text: threadText(objects, word) }]];
      case "Throwable":
        return ["sync", asIs("message")];
      default:
        return CELLS.includes(type) ? ["sync", asIs("value")] : null;
    }
  }
}

function ownerText(thread: number, holds: number): string {
  return thread < 0 ? "nobody" : `thread ${thread}${holds > 1 ? `, ${holds} times` : ""}`;
}
