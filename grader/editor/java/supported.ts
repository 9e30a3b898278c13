import { apiFiles } from "../../java/api-files.ts";
import { simpleName } from "../../java/class-file/descriptors.ts";
import type { JavacName } from "../../java/javac/javac.ts";
import { loadLibrary, type Library } from "../../java/library.ts";
import { AllowList } from "../../java/link/allow-list.ts";
import { has, Hierarchy, type JavaClass, type Member } from "../../java/link/hierarchy.ts";
import { FOR_SCENARIOS, settingOfProgram } from "../../java/link/setting.ts";
import { Tables } from "../../java/link/tables.ts";
import type { Rules } from "../../suite/rules.ts";

/** The part of the JDK that our library has and a suite allows. */
export class Supported {
  private readonly library: Library;
  private readonly hierarchy: Hierarchy;
  private readonly allowList: AllowList;

  constructor(private readonly rules: Rules) {
    const setting = rules.drivers?.length ? settingOfProgram([], true, false) : FOR_SCENARIOS;
    this.library = loadLibrary(setting);
    this.hierarchy = new Hierarchy(this.library);
    this.allowList = new AllowList(new Tables([], "", 0), this.hierarchy, { ...rules, ownFiles: 0 }, setting);
  }

  /** Those at the top level, the package `interleave` among them. */
  get classes(): JavaClass[] {
    const isOffered = (name: string): boolean =>
      name.startsWith("java/") || apiFiles().some((file) => file.name === `${name}.java`);
    return this.library
      .values()
      .filter((each) => isOffered(each.name) && has(each, "public") && !each.isNested && this.allows(each));
  }

  /** True of all that is not the JDK's. */
  has(found: JavacName): boolean {
    if (found.jdkClass === "") return true;
    const holder = this.hierarchy.find(found.jdkClass);
    if (found.descriptor === `L${found.jdkClass};` && found.name === simpleName(found.jdkClass))
      return holder !== undefined && this.allows(holder);
    const member = this.memberFor(found);
    return member !== undefined && (found.kind !== "METHOD" || this.allowList.whyRefused(member) === null);
  }

  parameterNames(found: JavacName): string[] | undefined {
    const variables = this.memberFor(found)?.code?.variables.filter(({ from, name }) => from === 0 && name !== "this");
    return variables?.sort((a, b) => a.slot - b.slot).map(({ name }) => name);
  }

  private memberFor({ jdkClass: owner, name, descriptor, kind }: JavacName): Member | undefined {
    const wanted = { owner, name, descriptor };
    return kind === "METHOD" ? this.hierarchy.resolveMethod(wanted) : this.hierarchy.resolveField(wanted);
  }

  private allows({ name, methods }: JavaClass): boolean {
    const constructors = methods.filter((method) => method.name === "<init>");
    const canBeMade = constructors.length === 0 || constructors.some((each) => !this.allowList.whyRefused(each));
    return canBeMade && !this.rules.withhold?.includes(simpleName(name));
  }
}
