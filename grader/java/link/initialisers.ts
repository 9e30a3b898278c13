// Static initialisers. The JVM runs one when its class is first used, under a lock, and so does this. But that lock makes
// each later use a step. So once the constructor has run, each initialiser whose moment cannot matter is run early.
import { NONE, type CompiledFunction, type Program } from "../../program/program.ts";
import { isPrimitive } from "../class-file/descriptors.ts";
import { Builder } from "./builder.ts";
import { has, initialiserOf, isInLibrary, type JavaClass, type Member } from "./hierarchy.ts";
import type { Linker } from "./linker.ts";
import { remember } from "./tables.ts";

export class Initialisers {
  /** The classes with an initialiser that some code may run, and the function that runs it. */
  private readonly functionIds = new Map<JavaClass, number>();
  /** By function: the submission's classes whose changeable static state it uses. */
  private readonly stateUsed = new Map<number, Set<JavaClass>>();
  private readonly timeless = new Map<JavaClass, boolean>();

  constructor(private readonly linker: Linker) {}

  /** Runs the class's initialisers unless they have begun, as they have for any code of the class `within`. */
  require(b: Builder, javaClass: JavaClass, within?: JavaClass, site: number = NONE): void {
    const { hierarchy, layout, tables } = this.linker;
    if (within && hierarchy.lineage(within.name).includes(javaClass)) return;
    if (!initialiserOf(javaClass)) {
      for (const parent of this.parentsOf(javaClass)) this.require(b, parent, within, site);
      return;
    }
    const id = remember(this.functionIds, javaClass, () =>
      tables.functionId(`initialise ${javaClass.name}`, () => this.lower(javaClass)),
    );
    b.emit("initializeClass", [layout.classValue(javaClass)], { detail: id, site });
  }

  noteStaticUse(user: Member, field: Member): void {
    const isValue = isPrimitive(field.descriptor) || field.descriptor === "Ljava/lang/String;";
    const isConstant = has(field, "final") && (isValue || has(field, "enum") || has(field, "synthetic"));
    if (isConstant || isInLibrary(field.owner)) return;
    remember(this.stateUsed, this.linker.functionOf(user), () => new Set()).add(field.owner);
  }

  /** For the end of the constructor, once all code has been lowered. The library's go first, as they never fail. */
  runEarly(b: Builder): void {
    const all = [...this.functionIds].sort(([a], [other]) => Number(isInLibrary(other)) - Number(isInLibrary(a)));
    for (const [javaClass, id] of all) {
      const op = isInLibrary(javaClass) ? "initializeClass" : "initializeEarly";
      if (this.isTimeless(javaClass)) b.emit(op, [this.linker.layout.classValue(javaClass)], { detail: id });
    }
    for (const [javaClass] of all) b.emit("settleClass", [this.linker.layout.classValue(javaClass)]);
  }

  /** What is initialised before a class: its superclass, and its interfaces that have default methods. */
  private parentsOf(javaClass: JavaClass): JavaClass[] {
    const { hierarchy } = this.linker;
    const interfacesOf = ({ interfaces }: JavaClass): JavaClass[] =>
      interfaces.flatMap((name) => hierarchy.find(name) ?? []);
    const seen = new Set<JavaClass>();
    const withOwnParents = (type: JavaClass): JavaClass[] =>
      seen.size < seen.add(type).size ? [...interfacesOf(type).flatMap(withOwnParents), type] : [];
    const hasDefaults = ({ methods }: JavaClass): boolean =>
      methods.some((method) => !has(method, "abstract") && !has(method, "static"));
    if (has(javaClass, "interface")) return [];
    const interfaces = interfacesOf(javaClass).flatMap(withOwnParents).filter(hasDefaults);
    return [...hierarchy.lineage(javaClass.superclass).slice(0, 1), ...interfaces];
  }

  private lower(javaClass: JavaClass): CompiledFunction {
    const { linker } = this;
    const b = new Builder(linker.tables, 0);
    const type = linker.layout.classValue(javaClass);
    const run = (): void => {
      for (const parent of this.parentsOf(javaClass)) this.require(b, parent);
      b.call(linker.functionValue(initialiserOf(javaClass)!), b.value(undefined), []);
    };
    if (isInLibrary(javaClass)) {
      b.emit("store", [type, b.value(0), b.value(true)]);
      run();
      return b.finish("class initialisation");
    }
    const handler = b.newBlock();
    const body = b.newBlock(handler);
    b.jumpIf(linker.callInternal(b, "Initialisation.begin", type), body);
    b.start(body);
    run();
    linker.callInternal(b, "Initialisation.finish", type);
    b.start(handler);
    b.emit("rethrow", [linker.callInternal(b, "Initialisation.fail", type, b.emit("caught", []))]);
    return b.finish("class initialisation");
  }

  /** Whether nothing that the initialiser may run starts a thread, uses the static state of another class, or depends on it in a circle. */
  private isTimeless(javaClass: JavaClass): boolean {
    if (isInLibrary(javaClass)) return true;
    if (this.timeless.has(javaClass)) return this.timeless.get(javaClass)!;
    this.timeless.set(javaClass, false);
    const reached = calledFrom(this.functionIds.get(javaClass)!, this.linker.tables.program);
    const needed = new Set([...reached].flatMap((id) => initialisersIn(id, this.linker.tables.program)));
    const isTimeless =
      ![...reached].some((id) => startsOrEndsThreads(this.linker.tables.program.functions[id])) &&
      [...reached].every((id) => [...(this.stateUsed.get(id) ?? [])].every((owner) => owner === javaClass)) &&
      [...this.functionIds].every(([other, id]) => other === javaClass || !needed.has(id) || this.isTimeless(other));
    this.timeless.set(javaClass, isTimeless);
    return isTimeless;
  }
}

function startsOrEndsThreads({ blocks }: CompiledFunction): boolean {
  return blocks.some(({ instructions }) => instructions.some(({ op }) => op === "startThread" || op === "endProgram"));
}

function initialisersIn(id: number, { functions }: Program): number[] {
  const instructions = functions[id].blocks.flatMap((block) => block.instructions);
  return instructions.flatMap(({ op, detail }) => (op === "initializeClass" ? detail : []));
}

/** The function, and all that it may call in turn. */
function calledFrom(first: number, { functions, literals, shapes }: Program): Set<number> {
  const members = shapes.flatMap((shape) => shape.members);
  const reached = new Set([first]);
  const names = new Set<number>();
  for (const id of reached) {
    for (const { op, args, detail } of functions[id].blocks.flatMap(({ instructions }) => instructions)) {
      if (op !== "call") continue;
      const literal = args[0] < 0 ? literals[~args[0]] : undefined;
      if (literal?.kind === "function") reached.add(literal.id);
      else if (names.size < names.add(detail).size)
        for (const { name, functionId } of members) if (name === detail) reached.add(functionId);
    }
  }
  return reached;
}
