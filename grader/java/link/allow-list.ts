// A suite's `allow` list, in Java. The library says with `@Uses` which primitives each of its classes and methods counts
// as. Only the submission's own calls are checked, so the library may use what it likes.
import { whyForbidden } from "../../program/primitives.ts";
import { joinWords } from "../../support/phrases.ts";
import { isPrimitive, simpleName } from "../class-file/descriptors.ts";
import { isInLibrary, type Member } from "./hierarchy.ts";
import type { Tables } from "./tables.ts";

const JAVA_NAMES: Record<string, string[]> = {
  AtomicInt: ["AtomicInteger", "AtomicLong"],
  AtomicBool: ["AtomicBoolean"],
  AtomicRef: ["AtomicReference", "AtomicReferenceArray"],
  AtomicIntArray: ["AtomicIntegerArray"],
  AtomicMarkableRef: ["AtomicMarkableReference"],
  AtomicStampedRef: ["AtomicStampedReference"],
  Mutex: ["synchronized", "ReentrantLock"],
  Condition: ["wait and notify", "Condition"],
};

export class AllowList {
  /** A virtual call gains targets for as long as code is being lowered. */
  private readonly calls: { site: number; targets: Iterable<Member> }[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly allow: readonly string[] | null,
  ) {}

  checkCall(site: number, targets: Iterable<Member>): void {
    if (site >= 0) this.calls.push({ site, targets });
  }

  checkMonitor(site: number): void {
    this.check(site, "synchronized", ["Mutex.lock", "Mutex.unlock"]);
  }

  checkVolatile(site: number, { descriptor }: Member, isWrite: boolean): void {
    const atomic = descriptor === "Z" ? "AtomicBool" : isPrimitive(descriptor) ? "AtomicInt" : "AtomicRef";
    const what = `A volatile ${atomic === "AtomicRef" ? "reference" : atomic === "AtomicBool" ? "boolean" : "number"}`;
    this.check(site, what, [`${atomic}.${isWrite ? "set" : "get"}`]);
  }

  /** Null without a list. */
  whyNotReadyMade(className: string): string | null {
    return this.allow && this.refusal(`${simpleName(className)}, a ready-made concurrent class,`);
  }

  finish(): void {
    for (const { site, targets } of this.calls) {
      for (const { owner, name, annotations } of targets) {
        if (!isInLibrary(owner)) continue;
        const readyMade = owner.annotations.has("ReadyMade") && this.whyNotReadyMade(owner.name);
        if (readyMade) this.tables.reject(site, readyMade);
        if (name === "<init>") this.check(site, simpleName(owner.name), owner.annotations.get("Uses"));
        const holder = owner.superclass === null ? "" : `${simpleName(owner.name)}.`;
        this.check(site, `${holder}${name}()`, annotations.get("Uses"));
      }
    }
  }

  private check(site: number, what: string, primitives: readonly string[] = []): void {
    const isForbidden = (primitive: string): boolean =>
      whyForbidden(this.allow, ...(primitive.split(".") as [string, string?])) !== null;
    if (site >= 0 && primitives.some(isForbidden)) this.tables.reject(site, this.refusal(what));
  }

  private refusal(what: string): string {
    const allow = this.allow!;
    const classes = [...new Set(allow.map((entry) => entry.split(".")[0]))];
    const offers = classes.flatMap((name) => {
      const methods = allow.flatMap((entry) => (entry.startsWith(`${name}.`) ? entry.slice(name.length + 1) : []));
      const names = JAVA_NAMES[name] ?? [name];
      return allow.includes(name) ? names : names.map((java) => `${java} (only ${joinWords(methods)})`);
    });
    if (["AtomicInt", "AtomicBool", "AtomicRef"].some((name) => !whyForbidden(allow, name, "set")))
      offers.unshift("volatile fields");
    return `${what} is not allowed in this assignment. ${offers.length > 0 ? `You may use ${offers.join(", ")}.` : "Use plain fields."}`;
  }
}
