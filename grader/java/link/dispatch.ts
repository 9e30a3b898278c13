// Rapid type analysis (Bacon and Sweeney, 1996): a method is compiled only if some compiled code calls it, on a type of
// which some compiled code makes an instance.
import { SHAPE } from "../../program/program.ts";
import type { MemberReference } from "../class-file/constant-pool.ts";
import { OBJECT, packageOf } from "../class-file/descriptors.ts";
import { has, isPackagePrivate, type Hierarchy, type JavaClass, type Member } from "./hierarchy.ts";
import { CLASS, type Layout } from "./layout.ts";
import { remember, type Tables } from "./tables.ts";

export interface VirtualCall {
  wanted: MemberReference;
  resolved: Member | undefined;
  /** Under which each shape lists its method for this call. */
  name: number;
  /** By the receiver's class. */
  targets: Map<JavaClass, Member>;
}

/** Gives the function for a method, or one that says that the receiver's class lacks it. */
type FunctionFor = (method: Member | undefined, call: MemberReference) => number;

export class Dispatch {
  private readonly calls = new Map<string, VirtualCall>();
  private readonly instantiated = new Set<JavaClass>();

  constructor(
    private readonly tables: Tables,
    private readonly hierarchy: Hierarchy,
    private readonly layout: Layout,
    private readonly functionFor: FunctionFor,
  ) {}

  /** Gives the shape of its instances. */
  instantiate(javaClass: JavaClass): number {
    if (!this.instantiated.has(javaClass)) {
      this.instantiated.add(javaClass);
      for (const call of this.calls.values()) this.connect(call, javaClass);
    }
    return this.layout.instanceShape(javaClass);
  }

  call(wanted: MemberReference): VirtualCall {
    return remember(this.calls, `${wanted.owner} ${wanted.name} ${wanted.descriptor}`, () => {
      const resolved = this.hierarchy.resolveMethod(wanted);
      const name = this.tables.nameId(`${scopeOf(resolved)} ${wanted.name} ${wanted.descriptor}`, wanted.name);
      const call = { wanted, resolved, name, targets: new Map<JavaClass, Member>() };
      for (const javaClass of this.instantiated) this.connect(call, javaClass);
      return call;
    });
  }

  private connect({ wanted, resolved, name, targets }: VirtualCall, receiver: JavaClass): void {
    const { hierarchy } = this;
    // Of a type that the library lacks, it is not known which classes have it.
    const owner = hierarchy.find(wanted.owner) ? wanted.owner : OBJECT;
    if (!hierarchy.supertypesOf(receiver.name).has(owner)) return;
    const method = hierarchy.select(receiver, wanted, resolved);
    if (method) targets.set(receiver, method);
    const { members } = this.tables.program.shapes[this.layout.instanceShape(receiver)];
    if (!members.some((member) => member.name === name))
      members.push({ name, kind: "method", functionId: this.functionFor(method, wanted) });
  }

  /** An array has the methods of `Object`, and the object with a class's statics those of `Class`. */
  finish(): void {
    const { shapes } = this.tables.program;
    const membersOf = (name: string): (typeof shapes)[number]["members"] => {
      const javaClass = this.hierarchy.require(name);
      return this.instantiated.has(javaClass) ? shapes[this.layout.instanceShape(javaClass)].members : [];
    };
    shapes[SHAPE.array].members = membersOf(OBJECT);
    for (const shape of shapes) if (shape.kind === "class") shape.members = membersOf(CLASS);
  }
}

/** A private method is overridden by none, and one without a modifier only within its package. */
function scopeOf(method: Member | undefined): string {
  if (method && has(method, "private")) return `class ${method.owner.name}`;
  return method && isPackagePrivate(method) ? `package ${packageOf(method.owner.name)}` : "public";
}
