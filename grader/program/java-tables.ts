// What a Java program needs at run time beyond its shapes.
import type { Primitive } from "./program.ts";

/** The exceptions that instructions throw by themselves. The message is the first field of any exception, and the cause the second. */
export const THROWN_BY_INSTRUCTIONS = [
  "NullPointerException",
  "ArrayIndexOutOfBoundsException",
  "NegativeArraySizeException",
  "ArrayStoreException",
  "ClassCastException",
  "ArithmeticException",
] as const;

export type JavaException = (typeof THROWN_BY_INSTRUCTIONS)[number];

/**
 * The JVM keeps one instance of each small `Integer` and `Long`, each `Boolean` and each literal `String`, so for those
 * identity is equality. Such an instance is a bare word, whose JavaScript type tells its class. Any other is an object
 * with that word as its first field.
 */
export const INTERNED_CLASSES = { number: "Integer", bigint: "Long", boolean: "Boolean", string: "String" } as const;

export type InternedType = keyof typeof INTERNED_CLASSES;

/** The state of a class whose initialiser has returned, as the library's `Initialisation` writes it. */
export const INITIALISED = 1;

/** A class, an interface or an array type. */
export interface JavaType {
  /** As `Class.getName` gives it. */
  name: string;
  /** Every type that it can be assigned to, itself included. */
  supertypes: number[];
  /** For traces: the names of those that are the library's, nearest first, as class files have them. */
  libraryTypes: string[];
  /** For an array: what its elements start as, and their type, which is `NONE` if they are primitive. */
  elements?: { initial: Primitive; type: number };
  /** For an array that a `VarHandle` may be used on: each element is an atomic of its own, which the array refers to. */
  hasCells?: boolean;
}

export interface JavaTables {
  types: JavaType[];
  /** By shape. An array keeps its own type. */
  typeOfShape: number[];
  internedShapes: Record<InternedType, number>;
  exceptionShapes: Record<JavaException, number>;
  /** How many words end each object and array, for its monitor and its identity hash. None if no code uses those. */
  hiddenSlots: number;
  /** By shape. */
  hasHiddenSlots: boolean[];
  /** Some word may be used both atomically and plainly: through a `VarHandle`, `getPlain` or `setPlain`. */
  hasPlainMode: boolean;
}
