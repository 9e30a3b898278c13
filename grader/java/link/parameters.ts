// The types of Java's parameters that a scenario's values can be given to.
import { simpleName } from "../class-file/descriptors.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./hierarchy.ts";

export interface Parameter {
  /** Overloads that take the same kinds are alternatives, of which only the best is used. */
  kind: "number" | "boolean" | "text" | "numbers" | "object" | "function";
  /** Methods of the library's own package: whether a value fits, and what makes Java's form of it. */
  fits: string;
  convert?: string;
  /** In place of `convert`: the record class to make of an object's fields. */
  record?: JavaClass;
}

/** Undefined for a type that no value fits. */
export type ParameterTypes = (type: string) => Parameter | undefined;

function simple(kind: Parameter["kind"], fits: string, convert?: string): Parameter {
  return { kind, fits: `Bridge.${fits}`, convert: convert && `Bridge.${convert}` };
}

const LISTS = ["java/util/List", "java/util/Collection", "java/lang/Iterable"];
const ANY = simple("number", "isSingle", "toObject");

/** The best first. */
const SIMPLE = new Map<string, Parameter>([
  ["I", simple("number", "isInt")],
  ["J", simple("number", "isLong")],
  ["D", simple("number", "isNumber")],
  ["java/lang/Integer", simple("number", "isIntOrMissing", "toObject")],
  ["java/lang/Long", simple("number", "isLongOrMissing", "toLong")],
  ["java/lang/Number", simple("number", "isNumber", "toObject")],
  ["java/lang/Comparable", ANY],
  ["java/lang/Object", ANY],
  ["Z", simple("boolean", "isBoolean")],
  ["java/lang/Boolean", simple("boolean", "isBoolean")],
  ["java/lang/String", simple("text", "isText")],
  ["[I", simple("numbers", "areInts", "toInts")],
  ["[J", simple("numbers", "areLongs", "toLongs")],
  ["[Ljava/lang/Integer;", simple("numbers", "areInts", "toIntegers")],
  ["[Ljava/lang/Object;", simple("numbers", "areInts", "toIntegers")],
  ...LISTS.map((type) => [type, simple("numbers", "areInts", "toList")] as const),
]);
const BEST_FIRST = [...SIMPLE.keys()];

const FUNCTIONS = [
  "java/lang/Runnable",
  "java/util/Comparator",
  "java/util/concurrent/Callable",
  ...[
    ...["Supplier", "IntSupplier", "BooleanSupplier", "Predicate", "IntPredicate", "BiPredicate"],
    ...["Function", "IntFunction", "ToIntFunction", "UnaryOperator", "IntUnaryOperator", "LongUnaryOperator"],
    ...["BiFunction", "BinaryOperator", "IntBinaryOperator", "LongBinaryOperator"],
  ].map((name) => `java/util/function/${name}`),
];
const SUBTYPES: Record<string, string | undefined> = { Function: "UnaryOperator", BiFunction: "BinaryOperator" };

const STRUCTURED = new Map<string, Parameter>([
  ["java/lang/Object", { kind: "number", fits: "Structures.isData", convert: "Structures.toData" }],
  ["java/util/Map", { kind: "object", fits: "Structures.isObject", convert: "Structures.toData" }],
  ...LISTS.map((type) => [type, { kind: "numbers", fits: "Structures.isList", convert: "Structures.toData" }] as const),
  ...FUNCTIONS.map((type) => {
    const convert = `Structures.to${SUBTYPES[simpleName(type)] ?? simpleName(type)}`;
    return [type, { kind: "function", fits: "Structures.isFunction", convert }] as const;
  }),
]);

export const SIMPLE_TYPES: ParameterTypes = (type) => SIMPLE.get(type);

/** For tests that pass objects or functions. For any others, a method that takes one is a helper, and is left alone. */
export function structuredTypes(hierarchy: Hierarchy): ParameterTypes {
  return (type) => {
    const record = recordNamed(hierarchy, type);
    return record
      ? { kind: "object", fits: "Structures.isObject", record }
      : (STRUCTURED.get(type) ?? SIMPLE.get(type));
  };
}

/** Lower is better. */
export function rankOf(type: string): number {
  return SIMPLE.has(type) ? BEST_FIRST.indexOf(type) : BEST_FIRST.length;
}

export function recordNamed(hierarchy: Hierarchy, type: string): JavaClass | undefined {
  const found = hierarchy.find(type);
  return found && !isInLibrary(found) && hierarchy.supertypesOf(type).has("java/lang/Record") ? found : undefined;
}

export function componentsOf(record: JavaClass): Member[] {
  return record.fields.filter((field) => !has(field, "static"));
}
