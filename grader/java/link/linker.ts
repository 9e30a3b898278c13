import type { CompiledFunction, Operand } from "../../program/program.ts";
import type { MemberReference } from "../class-file/constant-pool.ts";
import { OBJECT } from "../class-file/descriptors.ts";
import { adviseOnClass, adviseOnMethod } from "./advice.ts";
import { AllowList, type Restrictions } from "./allow-list.ts";
import { Builder } from "./builder.ts";
import { Dispatch } from "./dispatch.ts";
import { Handles } from "./handles.ts";
import { isInLibrary, type Hierarchy, type Member } from "./hierarchy.ts";
import { Initialisers } from "./initialisers.ts";
import { ALWAYS_INSTANTIATED, Layout } from "./layout.ts";
import type { Setting } from "./setting.ts";
import type { Tables } from "./tables.ts";

const INTERNAL = "interleave/internal";

/** Joins the methods that the tests can reach, and what they refer to, into one program. */
export class Linker {
  readonly layout: Layout;
  readonly dispatch: Dispatch;
  readonly allowList: AllowList;
  readonly initialisers: Initialisers = new Initialisers(this);

  constructor(
    readonly tables: Tables,
    readonly hierarchy: Hierarchy,
    restrictions: Restrictions,
    readonly setting: Setting,
    private readonly lowerMethod: (linker: Linker, method: Member) => CompiledFunction,
  ) {
    this.layout = new Layout(tables, hierarchy, new Handles(hierarchy, restrictions.ownFiles));
    this.allowList = new AllowList(tables, hierarchy, restrictions, setting);
    this.dispatch = new Dispatch(tables, hierarchy, this.layout, (method, call) =>
      method ? this.functionOf(method) : this.trap(this.whyNotMethod(call)),
    );
    for (const name of [OBJECT, ...ALWAYS_INSTANTIATED]) this.dispatch.instantiate(hierarchy.require(name));
  }

  functionOf(method: Member): number {
    return this.tables.functionId(method, () => this.lower(method));
  }

  lower(method: Member): CompiledFunction {
    return this.lowerMethod(this, method);
  }

  functionValue(method: Member): Operand {
    return this.tables.literal({ kind: "function", id: this.functionOf(method) });
  }

  /** A method of the library's own package, such as `Monitor.enter`. None of these is overloaded. */
  internal(path: string): Member {
    const [className, name] = path.split(".");
    const method = this.hierarchy.require(`${INTERNAL}/${className}`).methods.find((other) => other.name === name);
    if (!method) throw new Error(`The Java library has no ${path}.`);
    return method;
  }

  callInternal(b: Builder, path: string, ...args: Operand[]): Operand {
    return b.call(this.functionValue(this.internal(path)), b.value(undefined), args);
  }

  /** A function that rejects the submission if a test runs it. */
  trap(message: string): number {
    return this.tables.functionId(`trap ${message}`, () => {
      const b = new Builder(this.tables, 0);
      b.emit("forbidden", [b.value(message)]);
      return b.finish("unsupported");
    });
  }

  whyNotClass(name: string): string {
    return this.whyNotReadyMade(name) ?? adviseOnClass(name, this.setting);
  }

  whyNotMethod({ owner, name, descriptor }: MemberReference): string {
    const missing = this.hierarchy.missingIn(owner);
    const holder = this.hierarchy.lineage(owner).find(isInLibrary);
    const blamed = missing ?? (this.hierarchy.find(owner) === holder || holder?.name === OBJECT ? owner : holder!.name);
    return (
      (missing && this.whyNotReadyMade(missing)) ||
      adviseOnMethod({ owner: blamed, name, descriptor }, this.hierarchy, this.setting)
    );
  }

  private whyNotReadyMade(name: string): string | null {
    return name.startsWith("java/util/concurrent/") ? this.allowList.whyNotReadyMade(name) : null;
  }
}
