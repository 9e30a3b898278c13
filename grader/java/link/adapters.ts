// The functions between a scenario's values and a Java method's parameters and result.
import { FIRST_PARAMETER, THIS_REGISTER, type CompiledFunction, type Operand } from "../../program/program.ts";
import { isPrimitive, nameOfType, parseSignature, spellType } from "../class-file/descriptors.ts";
import { Builder } from "./builder.ts";
import { has, type Member } from "./hierarchy.ts";
import type { Linker } from "./linker.ts";

interface Parameter {
  /** Overloads that take the same kinds are alternatives, of which only the best is used. */
  kind: "number" | "boolean" | "text" | "numbers";
  /** Methods of the library's `Bridge`: whether a value fits, and what makes Java's form of it. */
  fits: string;
  convert?: string;
}

const ANY: Parameter = { kind: "number", fits: "isSingle", convert: "toObject" };
const LIST: Parameter = { kind: "numbers", fits: "areInts", convert: "toList" };

/** By type, the best first. */
const PARAMETERS = new Map<string, Parameter>([
  ["I", { kind: "number", fits: "isInt" }],
  ["J", { kind: "number", fits: "isLong" }],
  ["D", { kind: "number", fits: "isNumber" }],
  ["java/lang/Integer", { kind: "number", fits: "isIntOrMissing", convert: "toObject" }],
  ["java/lang/Long", { kind: "number", fits: "isLongOrMissing", convert: "toLong" }],
  ["java/lang/Number", { kind: "number", fits: "isNumber", convert: "toObject" }],
  ["java/lang/Comparable", ANY],
  ["java/lang/Object", ANY],
  ["Z", { kind: "boolean", fits: "isBoolean" }],
  ["java/lang/Boolean", { kind: "boolean", fits: "isBoolean" }],
  ["java/lang/String", { kind: "text", fits: "isText" }],
  ["[I", { kind: "numbers", fits: "areInts", convert: "toInts" }],
  ["[J", { kind: "numbers", fits: "areLongs", convert: "toLongs" }],
  ["[Ljava/lang/Integer;", { kind: "numbers", fits: "areInts", convert: "toIntegers" }],
  ["[Ljava/lang/Object;", { kind: "numbers", fits: "areInts", convert: "toIntegers" }],
  ["java/util/List", LIST],
  ["java/util/Collection", LIST],
  ["java/lang/Iterable", LIST],
]);
const BEST_FIRST = [...PARAMETERS.keys()];

export function parametersOf({ descriptor }: Member): string[] {
  return parseSignature(descriptor).parameters.map(nameOfType);
}

export function isCallable(method: Member): boolean {
  const isHidden = has(method, "private") || has(method, "abstract") || has(method, "synthetic");
  return !isHidden && parametersOf(method).every((type) => PARAMETERS.has(type));
}

/** Of callable methods with equally many parameters, the best for each kind of arguments. A public one goes first. */
export function bestOverloads(methods: Member[]): Member[] {
  const rank = (method: Member): number =>
    parametersOf(method).reduce((sum, type) => sum + BEST_FIRST.indexOf(type), 0);
  const kinds = (method: Member): string =>
    parametersOf(method)
      .map((type) => PARAMETERS.get(type)!.kind)
      .join();
  return methods
    .toSorted((a, b) => Number(has(b, "public")) - Number(has(a, "public")) || rank(a) - rank(b))
    .filter((method, index, all) => all.findIndex((other) => kinds(other) === kinds(method)) === index);
}

export interface Expected {
  /** What a student is told the method is: `put()`, or `the constructor`. */
  title: string;
  /** Where its declaration is. */
  site: number;
  returnsVoid?: boolean;
  returnsNull?: boolean;
}

/** Calls the first of the overloads that its arguments fit. */
export function adapterOf(linker: Linker, overloads: Member[], expected: Expected): CompiledFunction {
  const [first] = overloads;
  const { title, site } = expected;
  const { parameters, result } = parseSignature(first.descriptor);
  const b = new Builder(linker.tables, parameters.length);
  const forbid = (message: string): Operand => b.emit("forbidden", [b.value(message)], { site });
  for (const method of overloads) {
    const misfit = b.newBlock();
    const wanted = parametersOf(method).map((type) => PARAMETERS.get(type)!);
    wanted.forEach(({ fits }, index) =>
      b.jumpIf(b.operator("!", linker.callInternal(b, `Bridge.${fits}`, FIRST_PARAMETER + index)), misfit),
    );
    const args = wanted.map(({ convert }, index) =>
      convert ? linker.callInternal(b, `Bridge.${convert}`, FIRST_PARAMETER + index) : FIRST_PARAMETER + index,
    );
    const type = parseSignature(method.descriptor).result;
    if (type === "V" && expected.returnsVoid === false) forbid(`${title} must return a result, which the tests check.`);
    const returned = b.call(linker.functionValue(method), THIS_REGISTER, args);
    const ifNull = b.value(expected.returnsNull ? null : undefined);
    const isBare = isPrimitive(type) || expected.returnsVoid;
    b.end({ kind: "return", value: isBare ? returned : linker.callInternal(b, "Bridge.toResult", returned, ifNull) });
    b.start(misfit);
  }
  forbid(
    `The tests call ${title} with arguments that do not fit (${parameters.map(spellType).join(", ")}). Use int for a number, long for a large one, and int[] for an array.`,
  );
  return b.finish(first.name, { returnsVoid: result === "V" });
}
