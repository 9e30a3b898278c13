import type { ControlledRuntime } from "../machine/controlled-runtime.ts";
import { NONE } from "../program/program.ts";
import { HOLE, isReference, sizeIn, type Word } from "../runtime/words.ts";
import { shortened } from "../support/phrases.ts";
import type { ContentReader, Part } from "./contents.ts";
import type { Namer } from "./namer.ts";
import type { DriverSource } from "./programs/driver-source.ts";
import type { Resource, ShownObject, Slot } from "./types.ts";

const MAX_OBJECTS = 48;
const MAX_NAME_LENGTH = 60;
/** For a variable whose value has no effect on the program, so that the compiler left it out. */
const NOT_COMPUTED = "(unused)";

/** Everything that the words lead to, through closures and the library's insides too. */
export function reachableFrom({ words }: ControlledRuntime, roots: Iterable<Word>): Set<Word> {
  const reached = new Set([...roots].filter(isReference));
  for (const word of reached) {
    const address = word >> 2;
    for (let slot = 1; slot < sizeIn(words[address]); slot++)
      if (isReference(words[address + slot])) reached.add(words[address + slot]);
  }
  return reached;
}

/** The boxes of one state. Each value that is put into a slot brings in the objects behind it, nearest first. */
export class HeapPicture {
  readonly objects = new Map<Word, ShownObject>();
  isCut = false;
  private readonly wanted = new Set<Word>();
  private readonly paths = new Map<Word, string>();

  constructor(
    private readonly runtime: ControlledRuntime,
    private readonly namer: Namer,
    private readonly reader: ContentReader,
    private readonly driver: DriverSource | null,
  ) {
    const { globals, classWords } = runtime.image;
    if (!runtime.program.entries) this.wanted.add(runtime.instance);
    for (const holder of [globals, ...classWords])
      if (this.reader.contentsOf(holder).parts.length > 0) this.wanted.add(holder);
  }

  /** An atomic is shown in its holder's slot, unless the steps speak of it as a value, as in a CLH lock. */
  slot(name: string, word: Word, type?: string, path?: string): Slot {
    if (path && isReference(word) && !this.paths.has(word)) this.paths.set(word, path);
    const cell = isReference(word) && !this.namer.names.has(word) ? this.reader.cellOf(word) : null;
    const label = shortened(name, MAX_NAME_LENGTH);
    if (!cell) return { name: label, ...this.value(word, type) };
    const { value, ...wrapping } = cell;
    return { name: label, ...this.value(value), ...wrapping };
  }

  /** Such as `this.flag`. Call it after `draw`, which finds the paths. */
  pathTo(word: Word): string | undefined {
    return this.paths.get(word);
  }

  include(word: Word): void {
    this.wanted.add(word);
  }

  /** Draws all that has been asked for so far. */
  draw(reachOf: (word: Word) => ShownObject["reach"]): void {
    for (const word of this.wanted) {
      if (this.objects.has(word)) continue;
      if (this.objects.size === MAX_OBJECTS) return void (this.isCut = true);
      const { kind, parts, more } = this.reader.contentsOf(word);
      const isTopLevel = word === this.runtime.image.globals;
      const id = isTopLevel ? "top level" : this.namer.identify(word);
      const base = kind === "object" ? this.namer.pathTo(word) : (this.paths.get(word) ?? id);
      const slotOf = (part: Part): Slot => {
        const name = typeof part.name === "string" ? part.name : this.value(part.name).text;
        const path = isTopLevel ? name : kind === "list" || kind === "map" ? `${base}[${name}]` : `${base}.${name}`;
        if ("text" in part) return { name, text: part.text };
        // A path may label what the submission waits for, so it must not lead through the driver's names.
        if (!this.isOfDriver(word) && !this.driver?.declares(part)) return this.slot(name, part.value, part.type, path);
        return { ...this.slot(name, part.value, part.type), ofDriver: true };
      };
      const type = isTopLevel ? id : this.namer.typeOf(word);
      const slots = parts.map(slotOf);
      this.objects.set(word, { id, type, kind, reach: reachOf(word), slots, ...(more > 0 && { more }) });
    }
  }

  /** Marks the objects that the submission has no way to. `locals` are those of its own functions. */
  markThoseOfDriver(locals: Slot[]): void {
    const { shapes } = this.runtime.program;
    const open = [...this.objects].filter(([word]) => !this.isOfDriver(word));
    const byId = new Map(open.map(([, object]) => [object.id, object]));
    const isOwn = ([word, { kind }]: [Word, ShownObject]): boolean =>
      kind === "variables" || (shapes[this.runtime.shapeOf(word)].file ?? NONE) !== NONE;
    const reached = new Set([...open.filter(isOwn).map(([, { id }]) => id), ...locals.map(({ ref }) => ref)]);
    for (const id of reached)
      for (const { ref, ofDriver } of byId.get(id ?? "")?.slots ?? []) if (!ofDriver) reached.add(ref);
    for (const object of this.objects.values())
      if (!byId.has(object.id) || !reached.has(object.id)) object.ofDriver = true;
  }

  private isOfDriver(word: Word): boolean {
    return this.driver?.declares(this.runtime.program.shapes[this.runtime.shapeOf(word)]) ?? false;
  }

  /** Call it after `draw`, which finds the paths. */
  resource(word: Word, thread: number, reason: string): Resource | undefined {
    const { java } = this.namer;
    // A `select` has several channels, and a thread is no object.
    if (!isReference(word) || reason === "channel" || reason === "thread") return undefined;
    // In Java a signal may come through no object of the submission's, or through one that is a lock too.
    if (java?.isA(word, "LockSupport$Parker")) return { id: `permit of thread ${thread}`, label: "unpark()" };
    // The insides of a ready-made class, such as a barrier's condition.
    if (java && !this.objects.has(word) && !java.isClass(word)) return undefined;
    const { id, label } = this.objectAsResource(word);
    const isMonitor = java && reason === "signal" && java.monitorOf(word).waiters !== 0;
    return isMonitor ? { id: `${id}.notify()`, label: `${label}.notify()` } : { id, label };
  }

  private objectAsResource(word: Word): Resource {
    if (word === this.runtime.instance) return { id: "this", label: "this" };
    const path = this.paths.get(word);
    const id = path && !this.namer.names.has(word) ? path : this.namer.identify(word);
    return { id, label: shortened(path ?? (this.reader.isOpaque(word) ? this.namer.name(word) : id), MAX_NAME_LENGTH) };
  }

  private value(word: Word, type?: string): Pick<Slot, "text" | "ref" | "refersToDriver"> {
    if (word === HOLE) return { text: NOT_COMPUTED };
    if (!isReference(word) || this.reader.isOpaque(word)) return { text: this.namer.name(word, type) };
    this.wanted.add(word);
    const id = this.namer.identify(word);
    return { text: id, ref: id, ...(this.isOfDriver(word) && { refersToDriver: true }) };
  }
}
