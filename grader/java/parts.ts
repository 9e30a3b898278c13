// Which of a submission's classes another one is built from.
import type { MemberReference } from "./class-file/constant-pool.ts";
import { has, initialiserOf, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./link/hierarchy.ts";

/** A `main` may make anything, and no test runs it. */
const MAIN = /^(main$|lambda\$main\$)/;

/** The classes that it extends or makes, also by way of those, of a method reference or of a static method or field. */
export function partsOf(hierarchy: Hierarchy, whole: JavaClass): JavaClass[] {
  const classes = new Set<JavaClass>();
  const methods = new Set<Member>();
  function addMethod(method: Member | undefined): void {
    if (method && !isInLibrary(method.owner) && !MAIN.test(method.name)) methods.add(method);
  }
  function addClass(name: string): void {
    for (const each of hierarchy.lineage(name)) {
      if (isInLibrary(each) || classes.has(each)) return;
      classes.add(each);
      // Another class's static methods count only if they are called.
      for (const method of each.methods) if (each === whole || !has(method, "static")) addMethod(method);
      addMethod(initialiserOf(each));
    }
  }

  addClass(whole.name);
  for (const method of methods) {
    for (const reference of referencesIn(method)) {
      const holder = hierarchy.resolveField(reference)?.owner;
      if (holder) addMethod(initialiserOf(holder));
      else if (reference.name === "<init>") addClass(reference.owner);
      else addMethod(hierarchy.resolveMethod(reference));
    }
  }
  return [...classes].filter((each) => each !== whole);
}

function referencesIn({ owner, code }: Member): MemberReference[] {
  return (code?.instructions ?? []).flatMap((action) => {
    if (action.op !== "invokeDynamic") return "member" in action ? action.member : [];
    return owner.bootstraps[action.bootstrap].args.flatMap((each) => (each.kind === "handle" ? each.member : []));
  });
}
