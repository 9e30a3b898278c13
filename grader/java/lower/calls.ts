import { nativeId } from "../../program/natives.ts";
import type { Opcode, Operator } from "../../program/operations.ts";
import { IMPLICIT_CALL, type Operand } from "../../program/program.ts";
import type { Action } from "../class-file/bytecode.ts";
import { parseSignature, PRIMITIVES, simpleName } from "../class-file/descriptors.ts";
import { makesHandle } from "../link/handles.ts";
import { has, isInLibrary, type Member } from "../link/hierarchy.ts";
import { CLASS } from "../link/layout.ts";
import type { Setting } from "../link/setting.ts";
import type { Spot } from "../link/tables.ts";
import type { Frame } from "./frame.ts";
import { isHandleAccess, lowerHandleAccess, lowerHandleCreation } from "./handle-calls.ts";
import { extend, type Label } from "./labels.ts";
import type { StackValue } from "./operand-stack.ts";

type Invocation = Extract<Action, { op: "invoke" }>;

/** How many values `Math.random` can give. */
const FRACTIONS = 2 ** 52;
const BOXES = Object.values(PRIMITIVES).map(({ box }) => box);

export function lowerInvocation(frame: Frame, invocation: Invocation): void {
  const { b, stack, linker } = frame;
  const { how, member } = invocation;
  if (isHandleAccess(member)) return lowerHandleAccess(frame, member);
  if (makesHandle(member)) return lowerHandleCreation(frame, linker.hierarchy.resolveMethod(member)!);
  if (member.name === "getPlain" || member.name === "setPlain") linker.layout.callsPlainMode = true;
  const { parameters, result } = parseSignature(member.descriptor);
  const values = stack.popMany(parameters.length);
  const args = values.map((value, index) => frame.converted(value, parameters[index]));
  const receiver = how === "static" ? undefined : stack.pop();
  const self = receiver?.operand ?? b.value(undefined);
  const resolved = linker.hierarchy.resolveMethod(member);
  const label = labelOfCall(frame, invocation, receiver);
  const isClone = member.owner.startsWith("[") && member.name === "clone";
  const isInline = resolved && isIntrinsic(resolved) && (how !== "virtual" || has(resolved.owner, "final"));
  // A null that a method of the library meets is not its receiver.
  const site = frame.site(label, isClone || isInline ? receiver : undefined);
  const [instead] = resolved?.annotations.get("NotUnderDrivers") ?? [];
  if (instead && linker.setting.hasDriver && linker.allowList.isOwn(site))
    return frame.trap(`${simpleName(member.owner)}.${member.name}() is not allowed here. ${instead}`, member.name);

  let returned: Operand;
  if (isClone) {
    returned = b.call(linker.functionValue(linker.internal("ArrayTools.copy")), b.value(undefined), [self], { site });
  } else if (isInline) {
    linker.allowList.checkCall(site, [resolved]);
    returned = lowerIntrinsic(frame, resolved, receiver ? [self, ...args] : args, site);
  } else if (how === "virtual") {
    const call = linker.dispatch.call(member);
    const { name } = call;
    linker.allowList.checkVirtualCall(site, call);
    const callee = b.emit("get", [self], { detail: name, site: frame.site(label, receiver) });
    returned = b.call(callee, self, args, { detail: name, site });
  } else if (resolved && !has(resolved, "abstract")) {
    linker.allowList.checkCall(site, [resolved]);
    if (how === "static") linker.initialisers.require(b, resolved.owner, frame.method.owner, site);
    returned = b.call(linker.functionValue(resolved), self, args, { site });
  } else
    return frame.trap(
      linker.whyNotMethod(member),
      member.name === "<init>" ? simpleName(member.owner) : member.name,
      result,
    );

  const isBoxing = BOXES.includes(member.owner) && /^valueOf$|Value$/.test(member.name);
  const told = isBoxing ? (receiver ?? values[0]).label : extend(label, args.length > 0 ? "(…)" : "()");
  if (result !== "V") stack.push(returned, result, told);
}

function labelOfCall(
  { method }: Frame,
  { member: { owner, name } }: Invocation,
  receiver: StackValue | undefined,
): Label {
  if (name === "<init>") return [`new ${simpleName(owner)}`];
  if (method.owner.isGlue) return [`${simpleName(owner)}::${name}`];
  return receiver ? extend(receiver.label, `.${name}`) : [`${simpleName(owner)}.${name}`];
}

/** A native method of the library, whose annotation names the instruction that it is. */
export function isIntrinsic(method: Member): boolean {
  return has(method, "native") && isInLibrary(method.owner);
}

function lowerIntrinsic(frame: Frame, { annotations }: Member, args: Operand[], site: number): Operand {
  const { b, linker, method } = frame;
  const { layout, hierarchy } = linker;
  const [[native], [operator], [op]] = ["Native", "Operator", "Operation"].map((name) => annotations.get(name) ?? []);
  if (native) return b.emit("native", args, { detail: nativeId(native), site });
  if (operator) return b.operator(operator as Operator, ...args);
  const constant = b.tables.constantIn(args.at(-1) ?? 0);
  if (op in linker.setting) return b.value(linker.setting[op as keyof Setting]);
  if (op === "leave" && linker.setting.watchesStates) linker.callInternal(b, "Life.noteRunning");
  if (op === "hole") return b.tables.literal({ kind: "hole" });
  if (op === "slot") {
    const fields = hierarchy.lineage(method.owner.name).flatMap((javaClass) => javaClass.fields);
    return b.value(layout.slotOf(fields.find(({ name }) => name === constant)!));
  }
  if (op === "hiddenSlot") {
    layout.hiddenSlots = Math.max(layout.hiddenSlots, Number(constant) + 1);
    return b.emit(op, [args[0]], { detail: Number(constant) });
  }
  // In place, a draw that only sets the length of a delay is dropped.
  if (op === "randomFraction")
    return b.operator("/", b.emit("randomInt", [b.value(FRACTIONS)], { site }), b.value(FRACTIONS));
  if (op === "classOf") linker.dispatch.instantiate(hierarchy.require(CLASS));
  return b.emit(op as Opcode, args, { site });
}

export function lowerMonitor(frame: Frame, action: "enter" | "exit", object: StackValue, more?: Partial<Spot>): void {
  const { b, linker } = frame;
  const label = [`${action === "enter" ? "" : "end of "}synchronized (`, ...object.label, ")"];
  const site = frame.site(label, object, { word: "synchronized", ...more });
  if (action === "enter") linker.allowList.checkMonitor(site);
  const callee = linker.functionValue(linker.internal(`Monitor.${action}`));
  b.call(callee, b.value(undefined), [object.operand], { detail: IMPLICIT_CALL, site });
}
