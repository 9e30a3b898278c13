import type { Opcode } from "../program/operations.ts";
import { NONE, SHAPE, type Literal, type Program } from "../program/program.ts";
import { emit, type Code } from "./emit.ts";
import { Pool } from "./pool.ts";
import { FIRST_ADDRESS, headerOf, HOLE, referenceTo, type Word } from "./words.ts";

/** What a name means on a shape: the low three bits of a table entry. The rest is given for each kind. */
export const MEMBER = {
  /** The slot of a field that only its initialisation writes. */
  final: 0,
  /** The slot of a field that is assumed not to change once shared. */
  frozen: 1,
  mutable: 2,
  /** The function's word. */
  method: 3,
  /** An index into `accessors`. */
  accessor: 4,
  /** The key of an array's length or a record's entry. */
  entry: 5,
  /** The word of the parent class that has this static field. */
  inherited: 6,
  missing: 7,
} as const;

/** A program laid out in words, with its code. */
export class Image {
  /** The objects that every heap starts with: the top-level variables, the classes and the functions. */
  readonly initialHeap: number[] = new Array<number>(FIRST_ADDRESS).fill(0);
  private opcodes?: Set<Opcode>;
  readonly globals: Word;
  readonly classWords: Word[];
  readonly functionWords: Word[];
  /** Indexed by `name * shapeCount + shape`. */
  readonly members: Int32Array;
  readonly accessors: { getter: number; setter: number }[] = [];
  /** By shape: the fields that do not start as `undefined`. One that replaces an inherited method starts as that. */
  readonly initialSlots: { slot: number; word: Word }[][] = [];
  /** The public names, by the word for their text and by the text itself. */
  readonly nameOfKey = new Map<Word, number>();
  readonly nameOfText = new Map<string, number>();
  private readonly constantCount: number;
  private plainCode?: Code;
  private tracedCode?: Code;

  constructor(
    readonly program: Program,
    readonly pool: Pool = new Pool(),
  ) {
    const withEmptyFields = (shape: number): Word =>
      this.addObject(
        shape,
        program.shapes[shape].defaults?.map((value) => pool.encode(value)) ??
          program.shapes[shape].fields.map(() => HOLE),
      );
    this.globals = withEmptyFields(SHAPE.globals);
    this.classWords = program.classes.map(({ staticShape }) => withEmptyFields(staticShape));
    this.functionWords = program.functions.map((_, id) => this.addObject(SHAPE.closure, [id << 1]));
    this.members = new Int32Array(program.names.length * program.shapes.length).fill(MEMBER.missing);
    program.shapes.forEach((_, shape) => this.addMembers(shape));
    program.names.forEach(({ text, isPublic }, name) => {
      if (!isPublic) return;
      const key = pool.encode(text);
      this.nameOfKey.set(key, name);
      this.nameOfText.set(text, name);
      this.define(name, SHAPE.record, MEMBER.entry, key);
      if (text === "length") this.define(name, SHAPE.array, MEMBER.entry, key);
    });
    for (const literal of program.literals) this.wordOf(literal);
    this.constantCount = pool.size;
  }

  /** Frees the numbers and strings that runs have made. No machine of this image may be used afterwards. */
  forgetValues(): void {
    this.pool.truncate(this.constantCount);
  }

  uses(wanted: Opcode): boolean {
    this.opcodes ??= new Set(
      this.program.functions.flatMap(({ blocks }) =>
        blocks.flatMap(({ instructions }) => instructions.map(({ op }) => op)),
      ),
    );
    return this.opcodes.has(wanted);
  }

  /** Traced code also reports calls, indices and locals to the runtime's observer. */
  code(traced: boolean): Code {
    return traced ? (this.tracedCode ??= emit(this, true)) : (this.plainCode ??= emit(this, false));
  }

  wordOf(literal: Literal): Word {
    switch (literal.kind) {
      case "value":
        return this.pool.encode(literal.value);
      case "function":
        return this.functionWords[literal.id];
      case "class":
        return this.classWords[literal.id];
      case "globals":
        return this.globals;
      case "hole":
        return HOLE;
    }
  }

  private addObject(shape: number, slots: Word[]): Word {
    const address = this.initialHeap.length;
    this.initialHeap.push(headerOf(shape, slots.length + 1), ...slots);
    return referenceTo(address);
  }

  private define(name: number, shape: number, kind: number, detail: number): void {
    this.members[name * this.program.shapes.length + shape] = (detail << 3) | kind;
  }

  private addMembers(shape: number): void {
    const { shapes, classes, names } = this.program;
    const { kind, classId, fields, defaults = [] } = shapes[shape];
    const lineage = [shape];
    for (let id = classId === NONE ? NONE : classes[classId].parent; id !== NONE; id = classes[id].parent) {
      lineage.unshift(kind === "class" ? classes[id].staticShape : classes[id].instanceShape);
    }
    for (const { members, fields: inheritedFields, classId: owner } of lineage.map((id) => shapes[id])) {
      // A subclass does not get its parent's #private statics.
      const isVisible = (name: number): boolean => kind !== "class" || owner === classId || names[name].isPublic;
      for (const { name, kind: memberKind, functionId } of members.filter((member) => isVisible(member.name))) {
        const find = (wanted: string): number =>
          members.find((other) => other.name === name && other.kind === wanted)?.functionId ?? NONE;
        if (memberKind === "method") this.define(name, shape, MEMBER.method, this.functionWords[functionId]);
        else
          this.define(
            name,
            shape,
            MEMBER.accessor,
            this.accessors.push({ getter: find("getter"), setter: find("setter") }) - 1,
          );
      }
      if (kind === "class")
        for (const name of inheritedFields.filter(isVisible))
          this.define(name, shape, MEMBER.inherited, this.classWords[owner]);
    }
    this.initialSlots[shape] = defaults.map((value, index) => ({ slot: index + 1, word: this.pool.encode(value) }));
    fields.forEach((name, index) => {
      const shadowed = this.members[name * shapes.length + shape];
      if ((shadowed & 7) === MEMBER.method) this.initialSlots[shape].push({ slot: index + 1, word: shadowed >> 3 });
      this.define(
        name,
        shape,
        names[name].assigned && !names[name].isInternal ? MEMBER.mutable : MEMBER.final,
        index + 1,
      );
    });
  }
}
