import type { ControlledRuntime } from "../../machine/controlled-runtime.ts";
import type { JavaTables, JavaType } from "../../program/java-tables.ts";
import { NONE, SHAPE, type Name } from "../../program/program.ts";
import { ELEMENT_TYPE } from "../../runtime/heap.ts";
import { isReference, NULL, type Word } from "../../runtime/words.ts";
import { simpleName, spellType } from "../../java/class-file/descriptors.ts";

const NO_TYPE: JavaType = { name: "", supertypes: [], libraryTypes: [] };

/** The class of a lambda, which the front end names after the place that makes it. */
const LAMBDA = /\.\d+\$Lambda$/;
/** What a program could name: neither a nested class of the library, nor one of its own package. */
const PUBLIC_TYPE = /^(java\/.*|interleave)\/(?!Abstract|Object$)\w+$/;

/** The types and fields of the objects in a Java program's heap. */
export class JavaObjects {
  private readonly tables: JavaTables;

  constructor(readonly runtime: ControlledRuntime) {
    this.tables = runtime.program.java!;
  }

  private typeOf(word: Word): JavaType {
    if (!isReference(word)) return NO_TYPE;
    const shape = this.runtime.shapeOf(word);
    const id =
      shape === SHAPE.array ? this.runtime.words[(word >> 2) + ELEMENT_TYPE] >> 1 : this.tables.typeOfShape[shape];
    return this.tables.types[id ?? NONE] ?? NO_TYPE;
  }

  isArray(word: Word): boolean {
    return isReference(word) && this.runtime.shapeOf(word) === SHAPE.array;
  }

  isLambda(word: Word): boolean {
    return LAMBDA.test(this.typeOf(word).name);
  }

  /** It holds a class's static fields, and is that class's `Class` too. */
  isClass(word: Word): boolean {
    return isReference(word) && this.runtime.program.shapes[this.runtime.shapeOf(word)].kind === "class";
  }

  /** Whether its class is the library's, and not a subclass in the submission. */
  isFromLibrary(word: Word): boolean {
    const { name, libraryTypes } = this.typeOf(word);
    return libraryTypes[0]?.replaceAll("/", ".") === name;
  }

  /** The library's classes and interfaces that it is an instance of, nearest first, such as `HashMap$Entry`. */
  libraryTypesOf(word: Word): string[] {
    return this.typeOf(word).libraryTypes.map((name) => name.slice(name.lastIndexOf("/") + 1));
  }

  isA(word: Word, libraryType: string): boolean {
    return this.libraryTypesOf(word).includes(libraryType);
  }

  /** As a declaration would have it: `int[]`, `Node`, and `Condition` for the library's class that implements that. */
  typeNameOf(word: Word): string {
    const { name, libraryTypes } = this.typeOf(word);
    if (this.isArray(word)) return name ? spellType(name.replaceAll(".", "/")) : "Object[]";
    const { label } = this.runtime.program.shapes[this.runtime.shapeOf(word)];
    if (this.isClass(word) || !(this.isFromLibrary(word) || /\$\d+$/.test(name))) return label;
    const known = libraryTypes.find((type) => PUBLIC_TYPE.test(type));
    return known ? simpleName(known) : this.isFromLibrary(word) ? "Object" : label;
  }

  /** The descriptor of an array's elements. */
  elementTypeOf(array: Word): string {
    return this.typeOf(array).name.slice(1);
  }

  /** In the order of their slots, a superclass's first. */
  fieldsOf(word: Word): { name: Name; value: Word }[] {
    const { program, words } = this.runtime;
    return program.shapes[this.runtime.shapeOf(word)].fields.map((name, slot) => ({
      name: program.names[name],
      value: words[(word >> 2) + 1 + slot],
    }));
  }

  /** Null if there is no such field, or no object: threads that race on a collection can leave it in any shape. */
  field(word: Word, text: string): Word {
    return (isReference(word) ? this.fieldsOf(word) : []).find(({ name }) => name.text === text)?.value ?? NULL;
  }

  numberIn(word: Word, text: string): number {
    return Number(this.runtime.pool.decode(this.field(word, text)));
  }

  /** The two words of its monitor: see the library's `Monitor`. Each is 0 where there is no room for it. */
  monitorOf(word: Word): { held: number; waiters: Word } {
    const { runtime } = this;
    const hidden = (index: number): Word =>
      index < this.tables.hiddenSlots && this.tables.hasHiddenSlots[runtime.shapeOf(word)]
        ? runtime.words[(word >> 2) + 1 + (runtime.hiddenSlot(word, index) >> 1)]
        : 0;
    return { held: hidden(0) >> 1, waiters: hidden(1) };
  }
}
