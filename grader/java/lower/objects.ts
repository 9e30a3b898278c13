// Fields, arrays, `new` and casts.
import { NONE, THIS_REGISTER, type Operand } from "../../program/program.ts";
import type { Action } from "../class-file/bytecode.ts";
import { PRIMITIVES, simpleName, spellType, typeOfName } from "../class-file/descriptors.ts";
import { adviseOnField } from "../link/advice.ts";
import { primitiveIn } from "../link/handles.ts";
import { has, type Member } from "../link/hierarchy.ts";
import { CLASS, isGuarded } from "../link/layout.ts";
import type { Frame } from "./frame.ts";
import { extend, type Label } from "./labels.ts";
import type { StackValue } from "./operand-stack.ts";

type FieldAction = Extract<Action, { op: "getField" | "putField" }>;

export function lowerField(frame: Frame, { op, isStatic, member }: FieldAction): void {
  const { b, stack, linker, method } = frame;
  const { layout } = linker;
  const primitive = primitiveIn(member);
  if (primitive) return lowerClassLiteral(frame, PRIMITIVES[primitive].keyword);
  const stored = op === "putField" ? [frame.converted(stack.pop(), member.descriptor)] : [];
  const holder = isStatic ? undefined : stack.pop();
  const field = linker.hierarchy.resolveField(member);
  if (!field)
    return frame.trap(adviseOnField(member, linker.setting), member.name, op === "getField" ? member.descriptor : "V");

  const label = labelOfField(frame, field, holder);
  const site = frame.site(label, holder);
  if (isStatic) {
    linker.initialisers.require(b, field.owner, method.owner, site);
    linker.initialisers.noteStaticUse(method, field);
  }
  const object = holder?.operand ?? layout.classValue(field.owner);
  const isWrite = op === "putField";
  let result: Operand;
  if (has(field, "volatile") && site !== NONE) {
    linker.allowList.checkVolatile(site, field, isWrite);
    result = b.emit(isWrite ? "storeVolatile" : "loadVolatile", [object, ...stored], {
      detail: layout.slotOf(field),
      site,
    });
  } else if (layout.handles.coversField(field)) {
    const details = { detail: layout.slotOf(field), site };
    result = b.emit(isWrite ? "storePlainly" : "loadPlainly", [object, ...stored], details);
  } else if (has(field, "volatile") || isGuarded(field)) {
    // The library's own volatile fields are parts of its primitives, and not atomics that C11 could reorder.
    if (has(field, "volatile")) b.emit("step", [object]);
    result = b.emit(isWrite ? "store" : "load", [object, b.value(layout.slotOf(field)), ...stored]);
  } else {
    const name = layout.fieldName(field);
    const initialises =
      method.owner === field.owner &&
      (isStatic ? method.name === "<clinit>" : method.name === "<init>" && object === THIS_REGISTER);
    if (isWrite && !initialises) b.tables.program.names[name].assigned = true;
    result = b.emit(isWrite ? "set" : "get", [object, ...stored], { detail: name, site });
  }
  if (!isWrite) stack.push(result, field.descriptor, label);
}

/** `javac` keeps an inner class's outer object in `this$0`, and a variable `x` that it captures in `val$x`. */
function labelOfField({ method }: Frame, field: Member, holder: StackValue | undefined): Label {
  const { name, owner, descriptor } = field;
  if (!holder) return [owner === method.owner ? name : `${simpleName(owner.name)}.${name}`];
  if (!has(field, "synthetic")) return extend(holder.label, `.${name}`);
  return [name.startsWith("this$") ? `${spellType(descriptor)}.this` : name.replace("val$", "")];
}

export function lowerElement(frame: Frame, op: "arrayLoad" | "arrayStore", type: string): void {
  const { b, stack } = frame;
  const [array, ...others] = stack.popMany(op === "arrayLoad" ? 2 : 3);
  const label = extend(array.label, "[", b.tables.program.sites.length, "]");
  const site = frame.site(label, array);
  const result = b.emit(op, [array.operand, ...others.map(({ operand }) => operand)], { site });
  if (op === "arrayLoad") stack.push(result, type, label);
}

export function lowerNewArray(frame: Frame, type: string, dimensions: number): void {
  const { b, stack, linker } = frame;
  const lengths = stack.popMany(dimensions).map(({ operand }) => operand);
  const site = frame.site();
  const make = (of: string, length: Operand): Operand =>
    b.emit("newTypedArray", [length], { detail: linker.layout.typeId(of), site });
  // One array of each level is made here, and the library makes the others like it.
  const levels = lengths.map((length, level) => make(type.slice(level), length));
  for (let level = levels.length - 1; level > 0; level--)
    linker.callInternal(
      b,
      "ArrayTools.fillWithCopies",
      levels[level - 1],
      levels[level],
      b.value(levels.length - level),
    );
  stack.push(levels[0], type, [`new ${spellType(type)}`]);
}

export function lowerNew(frame: Frame, name: string): void {
  const { b, linker } = frame;
  const missing = linker.hierarchy.missingIn(name);
  if (missing) return frame.trap(linker.whyNotClass(missing), simpleName(name), typeOfName(name));
  const javaClass = linker.hierarchy.find(name)!;
  const site = frame.site();
  linker.initialisers.require(b, javaClass, frame.method.owner, site);
  const instance = b.emit("newInstance", [], { detail: linker.dispatch.instantiate(javaClass), site });
  frame.stack.push(instance, typeOfName(name), [`new ${simpleName(name)}`]);
}

export function lowerClassLiteral({ stack, linker }: Frame, name: string): void {
  const { hierarchy, layout, dispatch } = linker;
  dispatch.instantiate(hierarchy.require(CLASS));
  const javaClass = hierarchy.find(name) ?? hierarchy.standIn(name);
  stack.push(layout.classValue(javaClass), typeOfName(CLASS), [`${spellType(typeOfName(name))}.class`]);
}

export function lowerCast(frame: Frame, name: string): void {
  const { b, stack, linker } = frame;
  const value = stack.pop();
  // It is not known which of the library's classes have a type that the library lacks.
  if (name.startsWith("[") || linker.hierarchy.find(name))
    b.emit("checkCast", [value.operand], { detail: linker.layout.typeId(name), site: frame.site() });
  stack.values.push(value);
}
