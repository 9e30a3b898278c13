// A suite's `allow` list, in Java. The library says with `@Uses` which primitives each of its classes and methods counts
// as. Only the submission's own calls are checked, so the library and the given files may use what they like.
import { whyForbidden } from "../../program/primitives.ts";
import { joinWords } from "../../support/phrases.ts";
import { isPrimitive, nameOfType, parseSignature, simpleName } from "../class-file/descriptors.ts";
import type { VirtualCall } from "./dispatch.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./hierarchy.ts";
import type { Setting } from "./setting.ts";
import type { Tables } from "./tables.ts";

const JAVA_NAMES: Record<string, string[]> = {
  AtomicInt: ["AtomicInteger", "AtomicLong"],
  AtomicBool: ["AtomicBoolean"],
  AtomicRef: ["AtomicReference", "AtomicReferenceArray"],
  AtomicIntArray: ["AtomicIntegerArray"],
  AtomicMarkableRef: ["AtomicMarkableReference"],
  AtomicStampedRef: ["AtomicStampedReference"],
  Mutex: ["synchronized", "ReentrantLock"],
  ReentrantMutex: [],
  Channel: [],
  HoareMonitor: [],
  Condition: ["wait and notify", "Condition"],
};

/** None of these changes the program. */
export interface Restrictions {
  allow?: readonly string[] | null;
  /** Simple names of the library's classes and interfaces. */
  withhold?: readonly string[];
  /** How many of the program's files, from the first, are the submission's own. */
  ownFiles: number;
}

/** A nested class goes with the one around it, as a lock's conditions do. */
function familyOf({ name }: JavaClass): string {
  return name.split("$")[0];
}

/** The primitive that a variable of this type counts as, if it is used atomically. */
export function atomicFor(type: string): string {
  return type === "Z" ? "AtomicBool" : isPrimitive(type) ? "AtomicInt" : "AtomicRef";
}

export class AllowList {
  private readonly allow: readonly string[] | null;
  /** A virtual call gains targets for as long as code is being lowered. */
  private readonly calls: { site: number; targets(): Iterable<Member> }[] = [];
  /** The classes whose constructors or static methods the submission calls. */
  private readonly obtained = new Set<string>();

  constructor(
    private readonly tables: Tables,
    private readonly hierarchy: Hierarchy,
    private readonly restrictions: Restrictions,
    private readonly setting: Setting,
  ) {
    this.allow = restrictions.allow ?? null;
  }

  checkCall(site: number, targets: Member[]): void {
    if (!this.isOwn(site)) return;
    this.calls.push({ site, targets: () => targets });
    for (const { owner } of targets) this.obtained.add(familyOf(owner));
  }

  checkVirtualCall(site: number, call: VirtualCall): void {
    if (this.isOwn(site)) this.calls.push({ site, targets: () => new Set(this.chosenTargetsOf(call)) });
    else if (site >= 0) this.calls.push({ site, targets: () => this.inheritedTargetsOf(call) });
  }

  checkMonitor(site: number): void {
    this.check(site, "synchronized", ["Mutex.lock", "Mutex.unlock"]);
  }

  checkVolatile(site: number, { descriptor }: Member, isWrite: boolean): void {
    const atomic = atomicFor(descriptor);
    const what = `A volatile ${atomic === "AtomicRef" ? "reference" : atomic === "AtomicBool" ? "boolean" : "number"}`;
    this.check(site, what, [`${atomic}.${isWrite ? "set" : "get"}`]);
  }

  /** Null without a list. */
  whyNotReadyMade(className: string): string | null {
    return this.allow && this.refusal(`${simpleName(className)}, a ready-made concurrent class,`);
  }

  finish(): void {
    for (const { site, targets } of this.calls) {
      for (const target of targets()) {
        const refusal = this.whyRefused(target);
        if (refusal) this.tables.reject(site, refusal);
      }
    }
  }

  /** Null if a submission may call the method. */
  whyRefused(method: Member): string | null {
    const { owner, name, annotations } = method;
    if (!isInLibrary(owner)) return null;
    const holder = owner.superclass === null ? "" : `${simpleName(owner.name)}.`;
    return (
      this.withheldBy(method) ??
      (owner.annotations.has("ReadyMade") ? this.whyNotReadyMade(owner.name) : null) ??
      (name === "<init>" ? this.whyNotUsed(simpleName(owner.name), owner.annotations.get("Uses")) : null) ??
      this.whyNotUsed(`${holder}${name}()`, annotations.get("Uses"))
    );
  }

  /**
   * A driver may use any class, and then a submission's `task.run()` or `map.get(key)` may seem to reach one that is
   * withheld. So under a driver, only a class that the submission names or makes itself counts against it.
   */
  private chosenTargetsOf({ wanted, targets }: VirtualCall): Member[] {
    const named = this.hierarchy.lineage(wanted.owner).map(familyOf);
    const isChosen = (receiver: JavaClass, method: Member): boolean =>
      named.includes(familyOf(method.owner)) ||
      (isInLibrary(receiver) ? this.obtained.has(familyOf(receiver)) : receiver.file < this.restrictions.ownFiles);
    return [...targets].flatMap(([receiver, method]) =>
      !this.setting.hasDriver || isChosen(receiver, method) ? method : [],
    );
  }

  /**
   * Where a given file asks the submission for a method, and gets one of the JDK's because the submission chose to extend
   * its class. An empty subclass of `AtomicInteger` would otherwise answer a `TestAdapter`'s `getAndIncrement()`.
   */
  private inheritedTargetsOf({ wanted, targets }: VirtualCall): Member[] {
    const asked = this.hierarchy.find(wanted.owner);
    if (!asked || isInLibrary(asked)) return [];
    return [...targets].flatMap(([receiver, method]) => {
      const heir = this.hierarchy.lineage(receiver.name).findLast((each) => !isInLibrary(each));
      const isChosen = heir && heir.file < this.restrictions.ownFiles && method.owner.superclass !== null;
      return isChosen ? method : [];
    });
  }

  isOwn(site: number): boolean {
    return site >= 0 && this.tables.program.sites[site].file < this.restrictions.ownFiles;
  }

  /** Refuses each way to come by a withheld class. A subclass is among them, as it calls the constructor. */
  private withheldBy(method: Member): string | null {
    const { withhold = [] } = this.restrictions;
    if (withhold.length === 0) return null;
    const { result } = parseSignature(method.descriptor);
    const types = [
      ...(method.name === "<init>" || has(method, "static") ? [method.owner.name] : []),
      ...(result.startsWith("L") ? [nameOfType(result)] : []),
    ];
    for (const type of types) {
      const withheld = [...this.hierarchy.supertypesOf(type)].map(simpleName).find((name) => withhold.includes(name));
      if (!withheld) continue;
      const what = simpleName(type) === withheld ? withheld : `${simpleName(type)}, a kind of ${withheld},`;
      return this.allow ? this.refusal(what) : `${what} is not allowed in this assignment.`;
    }
    return null;
  }

  check(site: number, what: string, primitives: readonly string[]): void {
    const refusal = this.isOwn(site) && this.whyNotUsed(what, primitives);
    if (refusal) this.tables.reject(site, refusal);
  }

  private whyNotUsed(what: string, primitives: readonly string[] = []): string | null {
    const isForbidden = (primitive: string): boolean =>
      whyForbidden(this.allow, ...(primitive.split(".") as [string, string?])) !== null;
    return primitives.some(isForbidden) ? this.refusal(what) : null;
  }

  private refusal(what: string): string {
    const allow = this.allow!;
    const classes = [...new Set(allow.map((entry) => entry.split(".")[0]))];
    const offers = classes.flatMap((name) => {
      const methods = allow.flatMap((entry) => (entry.startsWith(`${name}.`) ? entry.slice(name.length + 1) : []));
      const names = (JAVA_NAMES[name] ?? [name]).filter((java) => !this.restrictions.withhold?.includes(java));
      if (allow.includes(name)) return names;
      return names.map((java) => (java === "synchronized" ? java : `${java} (only ${joinWords(methods)})`));
    });
    if (["AtomicInt", "AtomicBool", "AtomicRef"].some((name) => !whyForbidden(allow, name, "set")))
      offers.unshift("volatile fields");
    return `${what} is not allowed in this assignment. ${offers.length > 0 ? `You may use ${offers.join(", ")}.` : "Use plain fields."}`;
  }
}
