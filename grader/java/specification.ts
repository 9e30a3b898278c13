// A specification in Java is linked as a submission is. Its own class says what the problem asks of one.
import { OBJECT, parseSignature } from "./class-file/descriptors.ts";
import type { Contract } from "./entry.ts";
import { isCallable, parametersOf } from "./link/adapters.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./link/hierarchy.ts";
import { SIMPLE_TYPES, structuredTypes } from "./link/parameters.ts";

/** With it, the class that is found is the public one that no other uses. */
export const NO_CONTRACT: Contract = { constructorArguments: 0, methods: new Map() };

function parameterCountOf({ descriptor }: Member): number {
  return parseSignature(descriptor).parameters.length;
}

/** Its instance methods that are not private, less those that every object has. */
export function contractOf(hierarchy: Hierarchy, javaClass: JavaClass, refuse: (message: string) => Error): Contract {
  const operations = hierarchy
    .lineage(javaClass.name)
    .filter((owner) => !isInLibrary(owner))
    .flatMap(({ methods }) => methods)
    .filter((method) => !method.name.startsWith("<") && !has(method, "static") && !has(method, "synthetic"))
    .filter((method) => !has(method, "private") && !hierarchy.resolveMethod({ ...method, owner: OBJECT }));
  const types = structuredTypes(hierarchy);
  const methods = new Map<string, { parameterCount: number }>();
  for (const method of operations) {
    const { name } = method;
    const parameterCount = parameterCountOf(method);
    if (has(method, "abstract")) continue;
    if (!isCallable(method, types))
      throw refuse(
        `A scenario cannot call ${name}. Give it numbers, booleans, strings, arrays of numbers, records, maps or functions, or make it private.`,
      );
    if (methods.has(name) && methods.get(name)!.parameterCount !== parameterCount)
      throw refuse(`Two methods are named ${name}. A scenario calls by name, so rename one, or make it private.`);
    methods.set(name, { parameterCount });
  }
  const constructors = javaClass.methods.filter((method) => method.name === "<init>" && isCallable(method, types));
  const takesStructures = [...operations, ...constructors]
    .flatMap(parametersOf)
    .some((type) => types(type) !== SIMPLE_TYPES(type));
  return { constructorArguments: Math.max(0, ...constructors.map(parameterCountOf)), methods, takesStructures };
}
