import type { Diagnostic } from "../../program/diagnostic.ts";
import {
  NONE,
  SHAPE,
  type CompiledFunction,
  type Literal,
  type Name,
  type Operand,
  type Primitive,
  type Program,
  type Shape,
} from "../../program/program.ts";
import type { SourceFile } from "../../program/source-files.ts";
import type { Site } from "../../program/source.ts";

export function remember<Key, Item>(known: Map<Key, Item>, key: Key, create: () => Item): Item {
  if (!known.has(key)) known.set(key, create());
  return known.get(key)!;
}

export const WORD = /[\p{L}\p{N}_$]+/gu;
const TEXT_OR_WORD = new RegExp(`"(?:\\\\.|[^"\\\\])*"?|'\\\\?.'|//.*|/\\*.*?(?:\\*/|$)|${WORD.source}`, "gu");

/** A site before it has a column, with the name that the source has there. */
export type Spot = Omit<Site, "column"> & { word?: string };

function columnsOfWords(line: string): Map<string, number> {
  return new Map([...line.matchAll(TEXT_OR_WORD)].reverse().map((match) => [match[0], match.index + 1]));
}

/** The tables of the program being built. A function joins only when something refers to it. */
export class Tables {
  readonly program: Program;
  readonly diagnostics: Diagnostic[] = [];
  /** Functions that have an id and are not yet lowered. */
  readonly pending: { id: number; lower(): CompiledFunction }[] = [];
  private readonly lines: string[][];
  /** By the text of a line, and then by word. */
  private readonly columns = new Map<string, Map<string, number>>();
  private readonly functionIds = new Map<unknown, number>();
  private readonly literalIds = new Map<string, number>();
  private readonly nameIds = new Map<unknown, number>();
  private nextOffset = 0;

  constructor(files: readonly SourceFile[], sourceHash: string, ownFiles: number) {
    this.lines = files.map(({ text }) => text.split("\n"));
    const shapes = Object.keys(SHAPE).map((label): Shape => ({
      kind: label === "globals" ? "variables" : "builtin",
      label,
      fields: [],
      members: [],
      classId: NONE,
    }));
    this.program = {
      sourceHash,
      ownFiles,
      files: files.map(({ name }) => name),
      functions: [],
      literals: [],
      names: [],
      shapes,
      classes: [],
      sites: [],
      main: NONE,
      exportedClass: NONE,
      exportedSite: NONE,
      readResult: NONE,
      errorShapes: { TypeError: NONE, RangeError: NONE, ReferenceError: NONE },
    };
  }

  literal(literal: Literal): Operand {
    const detail =
      literal.kind === "value"
        ? `${typeof literal.value} ${Object.is(literal.value, -0) ? "-0" : literal.value}`
        : "id" in literal && literal.id;
    return ~remember(this.literalIds, `${literal.kind} ${detail}`, () => this.program.literals.push(literal) - 1);
  }

  value(value: Primitive): Operand {
    return this.literal({ kind: "value", value });
  }

  /** Undefined unless the operand is a constant. */
  constantIn(operand: Operand): Primitive {
    const literal = operand < 0 ? this.program.literals[~operand] : undefined;
    return literal?.kind === "value" ? literal.value : undefined;
  }

  functionId(key: unknown, lower: () => CompiledFunction): number {
    return remember(this.functionIds, key, () => {
      this.pending.push({ id: this.functionIds.size, lower });
      return this.functionIds.size;
    });
  }

  nameId(key: unknown, text: string, traits: Partial<Name> = {}): number {
    const name = { text, isPublic: false, isInternal: false, assigned: false, ...traits };
    return remember(this.nameIds, key, () => this.program.names.push(name) - 1);
  }

  /** Gives a method's code a stretch of offsets of its own, and returns the first. */
  reserveOffsets(length: number): number {
    return (this.nextOffset += length) - length;
  }

  /** Class files have no columns. A site is where its word first comes in its line, or else where the line's text begins. */
  addSite({ word = "", ...site }: Spot): number {
    const text = this.lines[site.file][site.line - 1] ?? "";
    const column = remember(this.columns, text, () => columnsOfWords(text)).get(word) ?? text.search(/\S|$/) + 1;
    return this.program.sites.push({ ...site, column }) - 1;
  }

  /** Class files have no lines for declarations either. This is the last line up to `upTo` that has the pattern. */
  findLine(file: number, pattern: RegExp, upTo = Infinity): number | undefined {
    const isComment = (text: string): boolean => /^\s*(\/\/|\/?\*)/.test(text);
    return (
      this.lines[file].slice(0, upTo).findLastIndex((text) => !isComment(text) && pattern.test(text)) + 1 || undefined
    );
  }

  reject(site: number, message: string): void {
    const { file, line, column } = this.program.sites[site];
    this.diagnostics.push({ file: this.program.files[file], line, column, message });
  }
}
