import { SHAPE } from "../program/program.ts";
import { MEMBER, type Image } from "../runtime/image.ts";
import { FIRST_ADDRESS, FROZEN, shapeIn, sizeIn } from "../runtime/words.ts";

/** Names memory that was assumed constant and is not: `field MEMBER`, `object ADDRESS` or `shape SHAPE`. */
export class Thaw {
  constructor(readonly memory: string) {}
}

/** The assumption that a program starts few threads is given up in the same way, under this name. */
export const MANY_THREADS = "threads";

/** And so, under C11, is the assumption that every atomic access is `seq_cst`. */
export const WEAK_ORDERINGS = "orderings";

/** Whether the name means the same whatever the constructor built. An object's address does not. */
export function isThawedEverywhere(memory: string): boolean {
  return !memory.startsWith("object");
}

/** A table of members has a word for each name and shape, so machines with the same thawed fields share one. */
const TABLES = new WeakMap<Image, Map<string, Int32Array>>();
const MAX_TABLES = 8;

/**
 * The assumption that plain memory does not change once it is shared, so that reading it need not be a step. A write
 * that disproves it gives a `Thaw`, and the search starts again with that memory thawed. A search that ends without
 * one has checked its own assumption, and any run that it finds is a real run either way.
 */
export class FrozenMemory {
  /** The image's table of members, with each field that is assumed constant marked as frozen. */
  members: Int32Array;
  /** By shape: whether arrays and records that calls allocate are assumed constant. */
  readonly freezesNew: boolean[] = [];
  /** Under C11: if every access is `seq_cst`, each run with no race is like one in which all meet the latest write. */
  assumesSeqCst: boolean;
  private readonly thawed: ReadonlySet<string>;

  constructor(
    image: Image,
    private readonly isAssumed: boolean,
    thawed: readonly string[],
  ) {
    this.thawed = new Set(thawed);
    this.assumesSeqCst = this.isFrozen(WEAK_ORDERINGS);
    for (const shape of [SHAPE.array, SHAPE.record]) this.freezesNew[shape] = this.isFrozen(`shape ${shape}`);
    const tables = TABLES.get(image) ?? TABLES.set(image, new Map()).get(image)!;
    const key = isAssumed ? thawed.filter((memory) => memory.startsWith("field")).join() : "unfrozen";
    if (tables.size >= MAX_TABLES && !tables.has(key)) tables.clear();
    this.members = tables.get(key) ?? tables.set(key, this.markFields(image)).get(key)!;
  }

  private markFields({ program: { names, shapes }, members }: Image): Int32Array {
    const marked = members.slice();
    shapes.forEach(({ fields }, shape) => {
      for (const name of fields.filter((field) => !names[field].isInternal)) {
        const member = name * shapes.length + shape;
        const kind = members[member] & 7;
        if (kind > MEMBER.mutable) continue;
        marked[member] += (this.isFrozen(`field ${member}`) ? Math.min(kind, MEMBER.frozen) : MEMBER.mutable) - kind;
      }
    });
    return marked;
  }

  private isFrozen(memory: string): boolean {
    return this.isAssumed && !this.thawed.has(memory);
  }

  /** For an array or record that the constructor made. */
  freezesObject(address: number): boolean {
    return this.isFrozen(`object ${address}`);
  }

  /** The names of all the memory that could still be thawed. */
  listFrozen({ words, setupEnd }: HeapExtent): string[] {
    const names = [...this.members.keys()].flatMap((member) =>
      (this.members[member] & 7) === MEMBER.frozen ? [`field ${member}`] : [],
    );
    this.freezesNew.forEach((isFrozen, shape) => isFrozen && names.push(`shape ${shape}`));
    for (let address = FIRST_ADDRESS; address < setupEnd; address += sizeIn(words[address]))
      if (words[address] & FROZEN) names.push(`object ${address}`);
    return names;
  }

  thawOfField(member: number): Thaw {
    return new Thaw(`field ${member}`);
  }

  /** The constructor's containers keep their addresses, so they thaw one by one. Later ones thaw by shape. */
  thawOfContainer({ words, setupEnd }: HeapExtent, address: number): Thaw {
    return new Thaw(address < setupEnd ? `object ${address}` : `shape ${shapeIn(words[address])}`);
  }

  /**
   * Lets a run go on past a `Thaw`, where a search would start again. The run stays a real one: the earlier reads of
   * that memory were only not steps of their own. The machine's states can no longer be saved afterwards.
   */
  thawInPlace(runtime: HeapExtent & { members: Int32Array }, { memory }: Thaw): void {
    const { words, setupEnd, top } = runtime;
    const [kind, number] = memory.split(" ");
    const id = Number(number);
    if (memory === WEAK_ORDERINGS) this.assumesSeqCst = false;
    else if (kind === "field")
      runtime.members = this.members = this.members.with(id, (this.members[id] & ~7) | MEMBER.mutable);
    else if (kind === "object") words[id] &= ~FROZEN;
    else {
      this.freezesNew[id] = false;
      for (let address = setupEnd; address < top; address += sizeIn(words[address]))
        if (shapeIn(words[address]) === id) words[address] &= ~FROZEN;
    }
  }
}

interface HeapExtent {
  words: Int32Array;
  setupEnd: number;
  top: number;
}
