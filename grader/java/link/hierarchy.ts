// Finds classes, fields and methods as the JVM does: sections 5.4.3 to 5.4.6 of its specification.
import { NONE } from "../../program/program.ts";
import type { MemberReference } from "../class-file/constant-pool.ts";
import { isPrimitive, nameOfType, OBJECT, packageOf, typeOfName } from "../class-file/descriptors.ts";
import { FLAG, type ClassFile, type ClassMember } from "../class-file/read-class.ts";
import { remember } from "./tables.ts";

export interface JavaClass extends ClassFile {
  fields: Member[];
  methods: Member[];
  /** The submission's file that it came from. `NONE` in the library. */
  file: number;
  /** Made by the front end, as for a lambda. */
  isGlue: boolean;
}

export interface Member extends ClassMember {
  owner: JavaClass;
}

export function loadClass(classFile: ClassFile, file: number, isGlue = false): JavaClass {
  const owner: JavaClass = { ...classFile, file, isGlue, fields: [], methods: [] };
  owner.fields = classFile.fields.map((field) => ({ ...field, owner }));
  owner.methods = classFile.methods.map((method) => ({ ...method, owner }));
  return owner;
}

export function isInLibrary({ file }: JavaClass): boolean {
  return file === NONE;
}

export function has({ flags }: { flags: number }, flag: keyof typeof FLAG): boolean {
  return (flags & FLAG[flag]) !== 0;
}

export function isPackagePrivate({ flags }: Member): boolean {
  return (flags & (FLAG.public | FLAG.protected | FLAG.private)) === 0;
}

export function initialiserOf({ methods }: JavaClass): Member | undefined {
  return methods.find(({ name }) => name === "<clinit>");
}

type Wanted = Omit<MemberReference, "owner">;

const ARRAY_SUPERTYPES = [OBJECT, "java/lang/Cloneable", "java/io/Serializable"];

function declared(members: Member[], { name, descriptor }: Wanted): Member | undefined {
  return members.find((member) => member.name === name && member.descriptor === descriptor);
}

/** The submission's classes and the library's. A class of the JDK that the library lacks is only a name. */
export class Hierarchy {
  private readonly own = new Map<string, JavaClass>();
  private readonly standIns = new Map<string, JavaClass>();
  private readonly supertypes = new Map<string, Set<string>>();

  constructor(private readonly library: Pick<ReadonlyMap<string, JavaClass>, "get">) {}

  add(javaClass: JavaClass): void {
    this.own.set(javaClass.name, javaClass);
  }

  /** All but the library's. */
  ownClasses(): JavaClass[] {
    return [...this.own.values()];
  }

  find(name: string): JavaClass | undefined {
    return this.library.get(name) ?? this.own.get(name);
  }

  /** An empty class for a name that `find` does not know, of which code can have only the class literal. */
  standIn(name: string): JavaClass {
    const empty = { flags: 0, superclass: null, interfaces: [], fields: [], methods: [], bootstraps: [] };
    return remember(this.standIns, name, () => loadClass({ name, ...empty, annotations: new Map() }, NONE));
  }

  /** For one that the library must have. */
  require(name: string): JavaClass {
    const found = this.library.get(name);
    if (!found) throw new Error(`The Java library has no ${name}.`);
    return found;
  }

  /** The class and its superclasses, as far as they are known. */
  lineage(name: string | null): JavaClass[] {
    const found = name === null ? undefined : this.find(name.startsWith("[") ? OBJECT : name);
    return found ? [found, ...this.lineage(found.superclass)] : [];
  }

  /** The class itself or a superclass, if the library lacks it. */
  missingIn(name: string): string | null {
    const last = this.lineage(name).at(-1);
    return last ? last.superclass : name;
  }

  /** With the type itself. */
  supertypesOf(name: string): Set<string> {
    let all = this.supertypes.get(name);
    if (all) return all;
    const { superclass = null, interfaces = [] } = this.find(name) ?? {};
    const element = name.slice(1);
    const above = !name.startsWith("[")
      ? [superclass ?? [], interfaces].flat().flatMap((parent) => [...this.supertypesOf(parent)])
      : isPrimitive(element)
        ? ARRAY_SUPERTYPES
        : [...ARRAY_SUPERTYPES, ...[...this.supertypesOf(nameOfType(element))].map((type) => `[${typeOfName(type)}`)];
    this.supertypes.set(name, (all = new Set([name, ...above, OBJECT])));
    return all;
  }

  private interfacesOf(name: string): JavaClass[] {
    return [...this.supertypesOf(name)]
      .flatMap((type) => this.find(type) ?? [])
      .filter((type) => has(type, "interface"));
  }

  resolveField(wanted: MemberReference): Member | undefined {
    const holder = this.find(wanted.owner);
    if (!holder) return undefined;
    const parents = [holder.interfaces, holder.superclass ?? []].flat();
    return parents.reduce(
      (found, owner) => found ?? this.resolveField({ ...wanted, owner }),
      declared(holder.fields, wanted),
    );
  }

  resolveMethod(wanted: MemberReference): Member | undefined {
    const inClasses = this.lineage(wanted.owner).flatMap(({ methods }) => declared(methods, wanted) ?? []);
    if (wanted.name === "<init>") return inClasses.find(({ owner }) => owner.name === wanted.owner);
    const inInterfaces = this.inheritedFromInterfaces(wanted.owner, wanted);
    return inClasses[0] ?? inInterfaces.find((method) => !has(method, "abstract")) ?? inInterfaces[0];
  }

  /** What a virtual call runs on an instance of the class. `resolved` is missing where the library lacks the method. */
  select(receiver: JavaClass, wanted: Wanted, resolved: Member | undefined): Member | undefined {
    if (resolved && has(resolved, "private")) return resolved;
    const mayOverride = (method: Member): boolean =>
      !has(method, "private") &&
      !has(method, "static") &&
      (!resolved || !isPackagePrivate(resolved) || packageOf(method.owner.name) === packageOf(resolved.owner.name));
    const inClasses = this.lineage(receiver.name).flatMap(({ methods }) => declared(methods, wanted) ?? []);
    const candidates = [...inClasses.filter(mayOverride), ...this.inheritedFromInterfaces(receiver.name, wanted)];
    return candidates.find((method) => !has(method, "abstract"));
  }

  /** The most specific only. */
  private inheritedFromInterfaces(name: string, wanted: Wanted): Member[] {
    const all = this.interfacesOf(name)
      .flatMap(({ methods }) => declared(methods, wanted) ?? [])
      .filter((method) => !has(method, "private") && !has(method, "static"));
    return all.filter(
      (method) => !all.some((other) => other !== method && this.supertypesOf(other.owner.name).has(method.owner.name)),
    );
  }
}
