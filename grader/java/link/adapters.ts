// The functions between a scenario's values and a Java method's parameters and result.
import { FIRST_PARAMETER, THIS_REGISTER, type CompiledFunction, type Operand } from "../../program/program.ts";
import { isPrimitive, nameOfType, parseSignature, simpleName, spellType } from "../class-file/descriptors.ts";
import { Builder } from "./builder.ts";
import { has, type JavaClass, type Member } from "./hierarchy.ts";
import type { Linker } from "./linker.ts";
import { componentsOf, rankOf, recordNamed, SIMPLE_TYPES, type Parameter, type ParameterTypes } from "./parameters.ts";

export function parametersOf({ descriptor }: Member): string[] {
  return parseSignature(descriptor).parameters.map(nameOfType);
}

export function isCallable(method: Member, types: ParameterTypes): boolean {
  const isHidden = has(method, "private") || has(method, "abstract") || has(method, "synthetic");
  return !isHidden && parametersOf(method).every((type) => types(type));
}

/** Of callable methods with equally many parameters, the best for each kind of arguments. A public one goes first. */
export function bestOverloads(methods: Member[], types: ParameterTypes): Member[] {
  const rank = (method: Member): number => parametersOf(method).reduce((sum, type) => sum + rankOf(type), 0);
  const kinds = (method: Member): string =>
    parametersOf(method)
      .map((type) => types(type)!.kind)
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
  types: ParameterTypes;
  returnsVoid?: boolean;
  returnsNull?: boolean;
}

/** Calls the first of the overloads that its arguments fit. */
export function adapterOf(linker: Linker, overloads: Member[], expected: Expected): CompiledFunction {
  const [first] = overloads;
  const { title, site, types } = expected;
  const { parameters, result } = parseSignature(first.descriptor);
  const b = new Builder(linker.tables, parameters.length);
  const forbid = (message: string): Operand => b.emit("forbidden", [b.value(message)], { site });
  for (const method of overloads) {
    const misfit = b.newBlock();
    const wanted = parametersOf(method).map((type) => types(type)!);
    wanted.forEach(({ fits }, index) =>
      b.jumpIf(b.operator("!", linker.callInternal(b, fits, FIRST_PARAMETER + index)), misfit),
    );
    const args = wanted.map((parameter, index) => converted(linker, b, parameter, FIRST_PARAMETER + index, expected));
    const type = parseSignature(method.descriptor).result;
    if (type === "V" && expected.returnsVoid === false) forbid(`${title} must return a result, which the tests check.`);
    const returned = b.call(linker.functionValue(method), THIS_REGISTER, args);
    const ifNull = b.value(expected.returnsNull ? null : undefined);
    b.end({ kind: "return", value: expected.returnsVoid ? returned : bare(linker, b, type, returned, ifNull, types) });
    b.start(misfit);
  }
  const others =
    types === SIMPLE_TYPES
      ? "and int[] for an array"
      : "int[] for an array, a record or a Map for an object, and an interface of java.util.function for a function";
  forbid(
    `The tests call ${title} with arguments that do not fit (${parameters.map(spellType).join(", ")}). Use int for a number, long for a large one, ${others}.`,
  );
  return b.finish(first.name, { returnsVoid: result === "V" });
}

function converted(linker: Linker, b: Builder, parameter: Parameter, value: Operand, expected: Expected): Operand {
  const { convert, record } = parameter;
  if (!record) return convert ? linker.callInternal(b, convert, value) : value;
  const id = linker.tables.functionId(`make ${record.name}`, () => makerOf(linker, record, expected));
  return b.call(linker.tables.literal({ kind: "function", id }), b.value(undefined), [value]);
}

/** Makes a record of the object's fields that are named as its components are. */
function makerOf(linker: Linker, record: JavaClass, expected: Expected): CompiledFunction {
  const b = new Builder(linker.tables, 1);
  const components = componentsOf(record);
  const misfits = components.map(() => b.newBlock());
  const args = components.map(({ name, descriptor }, index) => {
    const parameter = expected.types(nameOfType(descriptor));
    const value = b.emit("getIndex", [FIRST_PARAMETER, b.value(name)]);
    const fits = parameter ? linker.callInternal(b, parameter.fits, value) : b.value(false);
    b.jumpIf(b.operator("!", fits), misfits[index]);
    return parameter ? converted(linker, b, parameter, value, expected) : value;
  });
  const canonical = `(${components.map(({ descriptor }) => descriptor).join("")})V`;
  const constructor = record.methods.find(({ name, descriptor }) => name === "<init>" && descriptor === canonical)!;
  linker.initialisers.require(b, record);
  const instance = b.emit("newInstance", [], { detail: linker.dispatch.instantiate(record) });
  b.call(linker.functionValue(constructor), instance, args);
  b.end({ kind: "return", value: instance });
  components.forEach(({ name, descriptor }, index) => {
    b.start(misfits[index]);
    const message = `The tests pass an object with no field that fits ${spellType(descriptor)} ${name} of ${simpleName(record.name)}.`;
    b.emit("forbidden", [b.value(message)], { site: expected.site });
  });
  return b.finish("record");
}

/** A result as a scenario's value. */
function bare(
  linker: Linker,
  b: Builder,
  type: string,
  value: Operand,
  ifNull: Operand,
  types: ParameterTypes,
): Operand {
  if (isPrimitive(type)) return value;
  if (types === SIMPLE_TYPES) return linker.callInternal(b, "Bridge.toResult", value, ifNull);
  const record = recordNamed(linker.hierarchy, nameOfType(type));
  if (!record) return linker.callInternal(b, "Structures.toResult", value, ifNull);
  const id = linker.tables.functionId(`read ${record.name}`, () => readerOf(linker, record, types));
  return b.call(linker.tables.literal({ kind: "function", id }), b.value(undefined), [value, ifNull]);
}

function readerOf(linker: Linker, record: JavaClass, types: ParameterTypes): CompiledFunction {
  const b = new Builder(linker.tables, 2);
  const isNull = b.newBlock();
  b.jumpIf(b.operator("isNullish", FIRST_PARAMETER), isNull);
  const fields = b.emit("newRecord", []);
  for (const component of componentsOf(record)) {
    const value = b.emit("get", [FIRST_PARAMETER], { detail: linker.layout.fieldName(component) });
    const field = bare(linker, b, component.descriptor, value, b.value(null), types);
    b.emit("setIndex", [fields, b.value(component.name), field]);
  }
  b.end({ kind: "return", value: fields });
  b.start(isNull);
  b.end({ kind: "return", value: FIRST_PARAMETER + 1 });
  return b.finish("record");
}
