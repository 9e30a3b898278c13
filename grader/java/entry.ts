// How the tests get into a Java submission: which class they make, and which of its methods they call.
import { FIRST_PARAMETER, THIS_REGISTER } from "../program/program.ts";
import { count } from "../support/phrases.ts";
import { nameOfType, parseSignature, simpleName } from "./class-file/descriptors.ts";
import { adapterOf, bestOverloads, isCallable, parametersOf } from "./link/adapters.ts";
import { Builder } from "./link/builder.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./link/hierarchy.ts";
import type { Linker } from "./link/linker.ts";
import { SIMPLE_TYPES, structuredTypes, type ParameterTypes } from "./link/parameters.ts";
import { partsOf } from "./parts.ts";

/** What a problem asks of a class. */
export interface Contract {
  /** How many arguments its scenarios give the constructor. */
  constructorArguments: number;
  /** Whether they may pass objects and functions. */
  takesStructures?: boolean;
  methods: ReadonlyMap<string, { parameterCount: number; returnsVoid?: boolean; returnsNull?: boolean }>;
}

/** `Object` has a final method of each of these names. */
const RENAMED: Record<string, string | undefined> = { wait: "await", notify: "signal", notifyAll: "signalAll" };

/** Finding the parts of each takes time in proportion to all the code. */
const MAX_RIVALS = 25;

export function javaNameOf(method: string): string {
  return (Object.hasOwn(RENAMED, method) && RENAMED[method]) || method;
}

function typesIn(hierarchy: Hierarchy, { takesStructures }: Contract): ParameterTypes {
  return takesStructures ? structuredTypes(hierarchy) : SIMPLE_TYPES;
}

/** By the problem's name for them. */
function methodsIn(hierarchy: Hierarchy, javaClass: JavaClass, contract: Contract): Map<string, Member[]> {
  const types = typesIn(hierarchy, contract);
  const inherited = [...hierarchy.supertypesOf(javaClass.name)].flatMap((name) => hierarchy.find(name)?.methods ?? []);
  const found = [...contract.methods].flatMap(([name, { parameterCount }]) => {
    const fits = (method: Member): boolean =>
      method.name === javaNameOf(name) && isCallable(method, types) && parametersOf(method).length === parameterCount;
    const overloads = bestOverloads(inherited.filter(fits), types);
    const selected = overloads.map((method) => hierarchy.select(javaClass, method, method) ?? method);
    return selected.length > 0 ? [[name, selected] as const] : [];
  });
  return new Map(found);
}

/** A class that is nested in another can be made only if it is a static member. */
function canBeMade(javaClass: JavaClass): boolean {
  const isInner = /\$\d/.test(javaClass.name) || javaClass.fields.some(({ name }) => name.startsWith("this$"));
  return !has(javaClass, "interface") && !has(javaClass, "abstract") && !(javaClass.isNested && isInner);
}

/**
 * Of the classes with the most of the problem's methods, those that no other of them is built from. So a lock that wraps
 * another is the one that is tested. Then a public class goes first, and then one that the tests can construct. A nested
 * class counts only if no top-level one has any of the methods. More than one result is a tie.
 */
export function findSolutions(hierarchy: Hierarchy, classes: JavaClass[], contract: Contract): JavaClass[] {
  const counts = new Map(classes.filter(canBeMade).map((each) => [each, methodsIn(hierarchy, each, contract).size]));
  const bestOf = (isNested: boolean): JavaClass[] => {
    const group = [...counts].filter(([each]) => Boolean(each.isNested) === isNested);
    const most = Math.max(isNested ? 1 : 0, ...group.map(([, methods]) => methods));
    return group.flatMap(([each, methods]) => (methods === most ? each : []));
  };
  const [topLevel, nested] = [bestOf(false), bestOf(true)];
  const best = counts.get(topLevel[0]) || nested.length === 0 ? topLevel : nested;
  const parts = new Set(best.length > MAX_RIVALS ? [] : best.flatMap((each) => partsOf(hierarchy, each)));
  const preferences = [
    (each: JavaClass) => !parts.has(each),
    (each: JavaClass) => has(each, "public"),
    (each: JavaClass) => constructorsOf(hierarchy, each, contract).length > 0,
  ];
  const tied = preferences.reduce((left, isBetter) => (left.some(isBetter) ? left.filter(isBetter) : left), best);
  // Where none has a method, the student is better told which ones are missing.
  return counts.get(tied[0]) ? tied : tied.slice(0, 1);
}

/** Gives the program its entry points. It returns what to do once all else has been lowered. */
export function linkEntry(linker: Linker, solution: JavaClass, contract: Contract): () => void {
  const { tables, hierarchy, layout, allowList } = linker;
  const { program } = tables;
  const name = simpleName(solution.name);
  const siteOf = (file: number, word: string, before: string, after: string, upTo?: number): number => {
    const pattern = new RegExp(`${before}${word.replaceAll("$", "\\$")}${after}`);
    return tables.addSite({ file, line: tables.findLine(file, pattern, upTo) ?? 1, offset: -1, label: [word], word });
  };
  const site = (program.exportedSite = siteOf(solution.file, name, "\\b(class|record|enum)\\s+", "(?![\\w$])"));
  const headingOf = ({ owner, name: method, code }: Member): number =>
    isInLibrary(owner) || !code
      ? site
      : siteOf(owner.file, method === "<init>" ? name : method, "(?<![\\w$.])", "\\s*[({]", code.lines[0]?.line);
  const missing = hierarchy.missingIn(solution.name);
  if (missing) tables.reject(site, linker.whyNotClass(missing));

  const { members } = program.shapes[linker.dispatch.instantiate(solution)];
  const methods = methodsIn(hierarchy, solution, contract);
  const types = typesIn(hierarchy, contract);
  for (const [text, overloads] of methods) {
    allowList.checkCall(site, overloads);
    const expected = {
      ...contract.methods.get(text),
      title: `${javaNameOf(text)}()`,
      site: headingOf(overloads[0]),
      types,
    };
    const functionId = tables.functionId(`entry ${text}`, () => adapterOf(linker, overloads, expected));
    members.push({ name: tables.nameId(`entry ${text}`, text, { isPublic: true }), kind: "method", functionId });
  }

  const called = [...methods.values()].flat();
  const constructors = constructorsOf(hierarchy, solution, contract);
  if (constructors.length === 0 && !(called.length > 0 && called.every((method) => has(method, "static")))) {
    const wanted =
      contract.constructorArguments === 0
        ? "no parameters"
        : `${count(contract.constructorArguments, "parameter")}, or none`;
    tables.reject(site, `${name} must have a constructor with ${wanted}, which the tests call.`);
  }

  const parameters = constructors.length > 0 ? parametersOf(constructors[0]) : [];
  const b = new Builder(tables, parameters.length);
  linker.initialisers.require(b, solution);
  if (constructors.length > 0) {
    const expected = { title: "the constructor", site: headingOf(constructors[0]), types };
    const id = tables.functionId("new", () => adapterOf(linker, constructors, expected));
    const args = parameters.map((_, index) => FIRST_PARAMETER + index);
    b.call(tables.literal({ kind: "function", id }), THIS_REGISTER, args);
  }
  program.exportedClass = layout.classId(solution);
  const mayReturnItems = called.some((method) => mayHoldItems(hierarchy, parseSignature(method.descriptor).result));
  const reader = contract.takesStructures ? "Structures.read" : mayReturnItems ? "Bridge.read" : "Bridge.readArray";
  program.readResult = linker.functionOf(linker.internal(reader));
  program.main = tables.functionId("main", () => new Builder(tables, 0).finish("top level"));
  const constructorId = tables.functionId("constructor", () => b.finish("constructor"));
  return () => {
    linker.initialisers.runEarly(b);
    program.functions[constructorId] = b.finish("constructor");
    for (const compiled of program.classes) compiled.constructorId = constructorId;
  };
}

/** Those that take the most of the problem's arguments, from the first on. */
function constructorsOf(hierarchy: Hierarchy, { methods }: JavaClass, contract: Contract): Member[] {
  const types = typesIn(hierarchy, contract);
  const callable = methods.filter((method) => method.name === "<init>" && isCallable(method, types));
  const counts = callable.map((method) => parametersOf(method).length);
  const most = Math.max(...counts.filter((each) => each <= contract.constructorArguments));
  return bestOverloads(
    callable.filter((_, index) => counts[index] === most),
    types,
  );
}

/** Reading a collection would make every `iterator()` of the submission reachable, so it is done only where one is declared. */
function mayHoldItems(hierarchy: Hierarchy, type: string): boolean {
  return hierarchy.supertypesOf(nameOfType(type.replace(/^\[+/, ""))).has("java/lang/Iterable");
}
