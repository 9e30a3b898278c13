// How the tests get into a Java submission: which class they make, and how a scenario's values become Java's.
import { FIRST_PARAMETER, THIS_REGISTER, type CompiledFunction, type Operand } from "../program/program.ts";
import { count } from "../support/phrases.ts";
import { isPrimitive, nameOfType, parseSignature, simpleName } from "./class-file/descriptors.ts";
import { Builder } from "./link/builder.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./link/hierarchy.ts";
import type { Linker } from "./link/linker.ts";

/** What a problem asks of a class. */
export interface Contract {
  /** How many arguments its scenarios give the constructor. */
  constructorArguments: number;
  methods: ReadonlyMap<string, { parameterCount: number; returnsNull?: boolean }>;
}

/** `Object` has a final method of each of these names. */
const RENAMED: Record<string, string | undefined> = { wait: "await", notify: "signal", notifyAll: "signalAll" };

export function javaNameOf(method: string): string {
  return (Object.hasOwn(RENAMED, method) && RENAMED[method]) || method;
}

/** By a parameter's class or array type: the library's method that makes one. Primitives need none. */
const CONVERTERS: Record<string, string | undefined> = {
  "java/lang/Object": "toObject",
  "java/lang/Comparable": "toObject",
  "java/lang/Number": "toObject",
  "java/lang/Integer": "toObject",
  "java/lang/Boolean": "toObject",
  "java/lang/String": "toObject",
  "java/lang/Long": "toLong",
  "[I": "toInts",
  "[J": "toLongs",
  "[Ljava/lang/Integer;": "toIntegers",
};

function parametersOf({ descriptor }: Member): string[] {
  return parseSignature(descriptor).parameters;
}

export function isCallable(method: Member): boolean {
  const takes = (type: string): boolean => isPrimitive(type) || CONVERTERS[nameOfType(type)] !== undefined;
  return (
    !has(method, "private") &&
    !has(method, "abstract") &&
    !has(method, "synthetic") &&
    parametersOf(method).every(takes)
  );
}

/** By the problem's name for it. */
function methodsIn(hierarchy: Hierarchy, javaClass: JavaClass, { methods }: Contract): Map<string, Member> {
  const inherited = [...hierarchy.supertypesOf(javaClass.name)].flatMap((name) => hierarchy.find(name)?.methods ?? []);
  const found = [...methods].flatMap(([name, { parameterCount }]) => {
    const fits = (method: Member): boolean =>
      method.name === javaNameOf(name) && isCallable(method) && parametersOf(method).length === parameterCount;
    const first = inherited.find(fits);
    const chosen = first && (hierarchy.select(javaClass, first, first) ?? first);
    return chosen ? [[name, chosen] as const] : [];
  });
  return new Map(found);
}

/**
 * Of the top-level classes with the most of the problem's methods, one that no other of them makes or extends. So a
 * lock that is built from another is the one that is tested. After that a public class goes first, and then an earlier one.
 */
export function findSolution(hierarchy: Hierarchy, classes: JavaClass[], contract: Contract): JavaClass | undefined {
  const concrete = classes.filter((each) => !has(each, "interface") && !has(each, "abstract") && !each.isNested);
  const counts = concrete.map((each) => methodsIn(hierarchy, each, contract).size);
  const best = concrete.filter((_, index) => counts[index] === Math.max(...counts));
  const uses = (user: JavaClass, { name }: JavaClass): boolean =>
    user.name !== name &&
    (hierarchy.supertypesOf(user.name).has(name) ||
      user.methods.some(
        ({ name: method, code }) =>
          method !== "main" && code?.instructions.some((action) => action.op === "new" && action.name === name),
      ));
  const unused = best.filter((candidate) => !best.some((other) => uses(other, candidate)));
  const candidates = unused.length > 0 ? unused : best;
  return candidates.find((candidate) => has(candidate, "public")) ?? candidates[0];
}

/** Gives the program its entry points. It returns what to do once all else has been lowered. */
export function linkEntry(linker: Linker, solution: JavaClass, contract: Contract): () => void {
  const { tables, hierarchy, layout, allowList } = linker;
  const { program } = tables;
  const name = simpleName(solution.name);
  const line =
    tables.findLine(solution.file, new RegExp(`\\b(class|record|enum)\\s+${name.replaceAll("$", "\\$")}\\b`)) ?? 1;
  const site = (program.exportedSite = tables.addSite({ file: solution.file, line, offset: -1, label: [name] }));
  const missing = hierarchy.missingIn(solution.name);
  if (missing) tables.reject(site, linker.whyNotClass(missing));

  const { members } = program.shapes[linker.dispatch.instantiate(solution)];
  for (const [text, method] of methodsIn(hierarchy, solution, contract)) {
    if (isInLibrary(method.owner)) allowList.checkCall(site, [method]);
    const functionId = tables.functionId(`entry ${text}`, () =>
      adapterOf(linker, method, contract.methods.get(text)!.returnsNull),
    );
    members.push({ name: tables.nameId(`entry ${text}`, text, { isPublic: true }), kind: "method", functionId });
  }

  const constructors = solution.methods.filter((method) => method.name === "<init>" && isCallable(method));
  const [constructor] = constructors
    .filter((method) => parametersOf(method).length <= contract.constructorArguments)
    .sort((a, b) => parametersOf(b).length - parametersOf(a).length);
  if (!constructor) {
    const wanted =
      contract.constructorArguments === 0
        ? "no parameters"
        : `${count(contract.constructorArguments, "parameter")}, or none`;
    tables.reject(site, `${name} must have a constructor with ${wanted}, which the tests call.`);
  }

  const b = new Builder(tables, constructor ? parametersOf(constructor).length : 0);
  linker.initialize(b, solution);
  if (constructor) forward(linker, b, constructor);
  program.exportedClass = layout.classId(solution);
  program.readResult = linker.functionOf(linker.internal("Bridge.read"));
  program.main = tables.functionId("main", () => new Builder(tables, 0).finish("top level"));
  const constructorId = tables.functionId("constructor", () => b.finish("constructor"));
  return () => {
    // A class that a call is first to use would need a lock, and steps, for its initialisation.
    for (const javaClass of [...linker.initialised]) linker.initialize(b, javaClass);
    program.functions[constructorId] = b.finish("constructor");
    for (const compiled of program.classes) compiled.constructorId = constructorId;
  };
}

function forward(linker: Linker, b: Builder, method: Member): Operand {
  const args = parametersOf(method).map((type, index) =>
    isPrimitive(type)
      ? FIRST_PARAMETER + index
      : bridge(linker, b, CONVERTERS[nameOfType(type)]!, FIRST_PARAMETER + index),
  );
  return b.call(linker.functionValue(method), THIS_REGISTER, args);
}

function bridge(linker: Linker, b: Builder, name: string, ...args: Operand[]): Operand {
  return b.call(linker.functionValue(linker.internal(`Bridge.${name}`)), b.value(undefined), args);
}

function adapterOf(linker: Linker, method: Member, returnsNull = false): CompiledFunction {
  const { parameters, result } = parseSignature(method.descriptor);
  const b = new Builder(linker.tables, parameters.length);
  const returned = forward(linker, b, method);
  const value = isPrimitive(result)
    ? returned
    : bridge(linker, b, "toResult", returned, b.value(returnsNull ? null : undefined));
  b.end({ kind: "return", value });
  return b.finish(method.name, { returnsVoid: result === "V" });
}
