// The variables that code makes a `VarHandle` for. They are laid out as atomics, so all are found before any code is lowered.
import type { Bytecode } from "../class-file/bytecode.ts";
import { PRIMITIVES, simpleName, spellType, typeOfName } from "../class-file/descriptors.ts";
import { has, isInLibrary, type Hierarchy, type JavaClass, type Member } from "./hierarchy.ts";

export const VAR_HANDLE = "java/lang/invoke/VarHandle";
const MAKERS = ["findVarHandle", "findStaticVarHandle", "arrayElementVarHandle"];
const NEEDS_LITERALS = {
  field: 'Write its arguments as literals, as in findVarHandle(Node.class, "next", Node.class).',
  array: "Write its argument as the literal of an array's class, as in arrayElementVarHandle(int[].class).",
};

export interface Handle {
  /** The descriptors of the variable, and of the arguments that say which one is meant. */
  type: string;
  coordinates: string[];
  /** Null for the elements of arrays. */
  field: Member | null;
}

export function makesHandle({ owner, name }: { owner: string; name: string }): boolean {
  return owner.startsWith("java/lang/invoke/MethodHandles") && MAKERS.includes(name);
}

export class Handles {
  /** At run time a handle is an index into these. */
  readonly all: Handle[] = [];
  /** By the call that makes one: its index, or why it cannot be made. */
  private readonly outcomes = new Map<Bytecode, number | string>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly ownFiles: number,
  ) {
    for (const { code, owner } of hierarchy.ownClasses().flatMap(({ methods }) => methods))
      code?.instructions.forEach((call, index, instructions) => {
        if (call.op !== "invoke" || !makesHandle(call.member)) return;
        const found = this.find(call.member.name, instructions, index, owner);
        this.outcomes.set(call, typeof found === "string" ? found : this.all.push(found) - 1);
      });
  }

  madeBy(call: Bytecode): number | string {
    return this.outcomes.get(call) ?? NEEDS_LITERALS.field;
  }

  coversField(field: Member): boolean {
    return this.all.some((handle) => handle.field === field);
  }

  coversArray(type: string): boolean {
    return this.all.some(({ field, coordinates }) => !field && this.hierarchy.supertypesOf(type).has(coordinates[0]));
  }

  private find(maker: string, instructions: Bytecode[], index: number, caller: JavaClass): Handle | string {
    if (maker === "arrayElementVarHandle") {
      const array = typeIn(pushesBefore(instructions, index, 1)[0]);
      if (!array?.startsWith("[")) return NEEDS_LITERALS.array;
      return { type: array.slice(1), coordinates: [array, "I"], field: null };
    }
    const [holder, name, variable] = pushesBefore(instructions, index, 3);
    const type = typeIn(variable);
    if (holder?.op !== "classLiteral" || name?.op !== "constant" || !type) return NEEDS_LITERALS.field;
    const isStatic = maker === "findStaticVarHandle";
    const field = this.hierarchy.resolveField({ owner: holder.name, name: String(name.value), descriptor: type });
    if (!field || has(field, "static") !== isStatic)
      return `${simpleName(holder.name)} has no ${isStatic ? "static" : "instance"} field ${name.value} of type ${spellType(type)}.`;
    return this.whyOutOfReach(field, caller) ?? { type, coordinates: isStatic ? [] : [typeOfName(holder.name)], field };
  }

  private whyOutOfReach(field: Member, caller: JavaClass): string | null {
    const { owner, name } = field;
    if (isInLibrary(owner) || (caller.file < this.ownFiles && owner.file >= this.ownFiles))
      return `The field ${name} must be declared in a class of your own.`;
    if (has(field, "private") && owner.name.split("$")[0] !== caller.name.split("$")[0])
      return `The field ${name} is private to ${simpleName(owner.name)}.`;
    return has(field, "final") ? `The field ${name} is final. Read it directly.` : null;
  }
}

/** The instructions before a call. None if a jump lands among them, as they then need not give its arguments. */
function pushesBefore(instructions: Bytecode[], index: number, count: number): (Bytecode | undefined)[] {
  const pushes = instructions.slice(Math.max(0, index - count), index);
  const landsAmong = (other: Bytecode): boolean =>
    "target" in other && other.target > pushes[0].pc && other.target <= instructions[index].pc;
  return instructions.some(landsAmong) ? [] : pushes;
}

/** The descriptor of the type whose class literal the instruction pushes. `javac` writes `int.class` as `Integer.TYPE`. */
function typeIn(push: Bytecode | undefined): string | undefined {
  if (push?.op === "classLiteral") return typeOfName(push.name);
  return push?.op === "getField" ? primitiveIn(push.member) : undefined;
}

export function primitiveIn({ owner, name }: { owner: string; name: string }): string | undefined {
  return name === "TYPE" ? Object.keys(PRIMITIVES).find((type) => PRIMITIVES[type].box === owner) : undefined;
}
