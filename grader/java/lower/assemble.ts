// Small methods that the front end writes itself, as the JVM would at run time.
import type { Action } from "../class-file/bytecode.ts";
import { isPrimitive, isWide, nameOfType, OBJECT, PRIMITIVES, typeOfName } from "../class-file/descriptors.ts";
import type { MethodCode } from "../class-file/read-class.ts";

/** A jump's target is an index into the actions. */
export function assemble(actions: Action[], line: number): MethodCode {
  const instructions = actions.map((action, pc) => ({ ...action, pc }));
  return { instructions, handlers: [], lines: [{ from: 0, line }], variables: [] };
}

/** One action for each parameter. */
export function loadParameters(types: string[], firstSlot: number): Action[] {
  let slot = firstSlot;
  return types.map((type) => ({ op: "load", type, slot: (slot += isWide(type) ? 2 : 1) - (isWide(type) ? 2 : 1) }));
}

/** Casts, boxes, unboxes or widens the value on top of the stack. */
export function adapt(from: string, to: string): Action[] {
  if (from === to || (to === typeOfName(OBJECT) && !isPrimitive(from))) return [];
  if (isPrimitive(from) && isPrimitive(to)) return [{ op: "convert", from: "JFD".includes(from) ? from : "I", to }];
  if (isPrimitive(from)) {
    const owner = PRIMITIVES[from].box;
    return [{ op: "invoke", how: "static", member: { owner, name: "valueOf", descriptor: `(${from})L${owner};` } }];
  }
  if (!isPrimitive(to)) return [{ op: "checkCast", name: nameOfType(to) }];
  const boxed = Object.keys(PRIMITIVES).find((type) => typeOfName(PRIMITIVES[type].box) === from);
  // What an erased generic method returns may be a narrower kind of number.
  const owner = boxed || "ZC".includes(to) ? PRIMITIVES[boxed ?? to].box : "java/lang/Number";
  const { keyword } = PRIMITIVES[boxed ?? to];
  return [
    { op: "checkCast", name: owner },
    { op: "invoke", how: "virtual", member: { owner, name: `${keyword}Value`, descriptor: `()${boxed ?? to}` } },
    ...adapt(boxed ?? to, to),
  ];
}
