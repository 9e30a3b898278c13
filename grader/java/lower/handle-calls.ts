// A call of a `VarHandle` has the types of its arguments for a descriptor. So each gets a method of its own, which converts
// them for whichever of the program's handles it is given, and leaves the access to the library's `HandleAccesses`.
import { NONE } from "../../program/program.ts";
import type { Action } from "../class-file/bytecode.ts";
import type { MemberReference } from "../class-file/constant-pool.ts";
import { isPrimitive, nameOfType, OBJECT, parseSignature, PRIMITIVES, typeOfName } from "../class-file/descriptors.ts";
import { FLAG } from "../class-file/read-class.ts";
import { atomicFor } from "../link/allow-list.ts";
import { VAR_HANDLE, type Handle } from "../link/handles.ts";
import { loadClass, type Member } from "../link/hierarchy.ts";
import type { Linker } from "../link/linker.ts";
import { adapt, assemble, loadParameters } from "./assemble.ts";
import type { Frame } from "./frame.ts";
import { extend } from "./labels.ts";

const ACCESS_MODE =
  /^(getAndSet|getAndAdd|getAndBitwise(?:Or|And|Xor)|compareAndSet|compareAndExchange|weakCompareAndSet|get|set)(Volatile|Acquire|Release|Opaque|Plain)?$/;
const ORDERINGS: Record<string, string> = {
  Volatile: "seq_cst",
  Acquire: "acquire",
  Release: "release",
  Opaque: "relaxed",
  Plain: "relaxed",
};
/** Each widens to those after it, and a `char` to those after `short`. */
const NUMBERS = "BSIJFD";

interface Mode {
  /** The name of the method without its ordering. */
  operation: string;
  ordering: string;
  /** The arguments that follow the coordinates. */
  values: number;
}

export function isHandleAccess({ owner, name }: MemberReference): boolean {
  return owner === VAR_HANDLE && ACCESS_MODE.test(name);
}

function modeOf(name: string): Mode {
  const [, operation, suffix] = ACCESS_MODE.exec(name)!;
  const ordering = suffix ? ORDERINGS[suffix] : operation === "get" || operation === "set" ? "plain" : "seq_cst";
  return { operation, ordering, values: operation === "get" ? 0 : /compare/i.test(operation) ? 2 : 1 };
}

export function lowerHandleCreation(frame: Frame, maker: Member): void {
  const { b, stack, linker, method } = frame;
  stack.popMany(maker.name === "arrayElementVarHandle" ? 1 : 4);
  const index = linker.layout.handles.madeBy(frame.code.instructions.find(({ pc }) => pc === frame.pc)!);
  if (typeof index === "string")
    return frame.trap(`${maker.name}() cannot make this handle. ${index}`, maker.name, typeOfName(VAR_HANDLE));
  const handle = linker.layout.handles.all[index];
  const site = frame.site([maker.name]);
  linker.allowList.checkCall(site, [maker]);
  linker.allowList.check(site, "This VarHandle", [atomicOf(handle)]);
  if (handle.field && handle.coordinates.length === 0)
    linker.initialisers.require(b, handle.field.owner, method.owner, site);
  const made = b.call(linker.functionValue(helperNamed(linker, "newHandle")), b.value(undefined), [b.value(index)]);
  stack.push(made, typeOfName(VAR_HANDLE));
}

export function lowerHandleAccess(frame: Frame, { name, descriptor }: MemberReference): void {
  const { b, stack, linker } = frame;
  const { parameters, result } = parseSignature(descriptor);
  const args = stack.popMany(parameters.length).map((value, index) => frame.converted(value, parameters[index]));
  const receiver = stack.pop();
  const label = extend(receiver.label, `.${name}`);
  const site = frame.site(label);
  const mode = modeOf(name);
  const fitting = linker.layout.handles.all.filter((handle) => fits(linker, handle, mode, descriptor));
  for (const handle of fitting) {
    if (mode.ordering !== "plain")
      linker.allowList.check(site, `VarHandle.${name}()`, [`${atomicOf(handle)}.${relativeOf(mode)}`]);
    if (handle.field && handle.coordinates.length === 0) linker.initialisers.noteStaticUse(frame.method, handle.field);
  }
  b.emit("checkNotNull", [receiver.operand], { site: frame.site(label, receiver) });
  const access = linker.tables.functionId(`handle ${name} ${descriptor}`, () =>
    linker.lower(accessMethod(linker, fitting, name, descriptor)),
  );
  const returned = b.call(b.tables.literal({ kind: "function", id: access }), receiver.operand, args, { site });
  if (result !== "V") stack.push(returned, result, extend(label, args.length > 0 ? "(…)" : "()"));
}

function atomicOf({ type, field }: Handle): string {
  const atomic = atomicFor(type);
  return !field && atomic === "AtomicInt" ? "AtomicIntArray" : atomic;
}

/** The method that an allow list must offer. No list can name a weaker load or store, so those need the whole class. */
function relativeOf({ operation, ordering, values }: Mode): string {
  if (values === 2) return "compareAndSet";
  return operation.startsWith("getAnd") || ordering === "seq_cst" ? operation : `${operation} ${ordering}`;
}

function typesOf({ type, coordinates }: Handle, { operation, values }: Mode): { takes: string[]; gives: string } {
  const gives = operation === "set" ? "V" : /ompareAndSet$/.test(operation) ? "Z" : type;
  return { takes: [...coordinates, ...Array<string>(values).fill(type)], gives };
}

/** Whether some arguments of the call's types would suit the handle. */
function fits(linker: Linker, handle: Handle, mode: Mode, descriptor: string): boolean {
  const { parameters, result } = parseSignature(descriptor);
  const { takes, gives } = typesOf(handle, mode);
  return (
    parameters.length === takes.length &&
    parameters.every((type, index) => converts(linker, type, takes[index])) &&
    (result === "V" || converts(linker, gives, result))
  );
}

/** The rules of `MethodHandle.asType`. */
function converts(linker: Linker, from: string, to: string): boolean {
  const isSupertypeOfBox = (type: string, primitive: string): boolean =>
    linker.hierarchy.supertypesOf(PRIMITIVES[primitive].box).has(nameOfType(type));
  if (from === to || (!isPrimitive(from) && !isPrimitive(to))) return true;
  if (isPrimitive(from) && !isPrimitive(to)) return isSupertypeOfBox(to, from);
  if (isPrimitive(from)) return from !== "Z" && NUMBERS.indexOf(from === "C" ? "S" : from) < NUMBERS.indexOf(to);
  return Object.keys(PRIMITIVES).some((boxed) => isSupertypeOfBox(from, boxed) && converts(linker, boxed, to));
}

function constant(value: string | number): Action {
  return { op: "constant", type: "I", value };
}

function helperNamed({ hierarchy }: Linker, name: string): Member {
  return hierarchy.require("java/lang/invoke/HandleAccesses").methods.find((method) => method.name === name)!;
}

function callOf(linker: Linker, name: string): Action {
  const helper = helperNamed(linker, name);
  return { op: "invoke", how: "static", member: { ...helper, owner: helper.owner.name } };
}

/** It counts as the library's, so a trace shows the call as one step. */
function accessMethod(linker: Linker, fitting: Handle[], name: string, descriptor: string): Member {
  const actions: Action[] = [];
  for (const handle of fitting) {
    const access = accessOf(linker, handle, name, descriptor);
    const test = [{ op: "load", type: "A", slot: 0 } as const, callOf(linker, "indexOf")];
    actions.push(...test, constant(linker.layout.handles.all.indexOf(handle)));
    actions.push({ op: "if", test: "!=", against: "integer", target: actions.length + 1 + access.length }, ...access);
  }
  actions.push(constant(name), callOf(linker, "wrongTypes"), { op: "throw" });
  const annotations = new Map<string, string[]>();
  const methods = [{ name, descriptor, flags: FLAG.public, annotations, code: assemble(actions, 1) }];
  const empty = { flags: FLAG.final, superclass: OBJECT, interfaces: [], fields: [], bootstraps: [], annotations };
  return loadClass({ name: `${VAR_HANDLE}.${name}`, ...empty, methods }, NONE, true).methods[0];
}

function accessOf(linker: Linker, handle: Handle, name: string, descriptor: string): Action[] {
  const { type, coordinates, field } = handle;
  const mode = modeOf(name);
  const { operation, ordering } = mode;
  const [operator] = /Add|Or$|And$|Xor$/.exec(operation) ?? [];
  const giveUp = (helper: string): Action[] => [constant(name), callOf(linker, helper), { op: "throw" }];
  if ("FD".includes(type) && (operator === "Add" || mode.values === 2)) return giveUp("refuseFractions");
  if (operator && !(operator === "Add" ? "BSCIJ" : "ZBSCIJ").includes(type)) return giveUp("unsupportedMode");

  const { parameters, result } = parseSignature(descriptor);
  const { takes, gives } = typesOf(handle, mode);
  const args = loadParameters(parameters, 1).map((load, index) => [load, ...adapt(parameters[index], takes[index])]);
  const values = args.slice(coordinates.length);
  const storeCheck = !field && values.length > 0 && !isPrimitive(type);
  const holder: Action[] = !field
    ? [...args[0], ...args[1], callOf(linker, "cellOf")]
    : coordinates.length > 0
      ? [...args[0], callOf(linker, "notNull")]
      : [{ op: "classLiteral", name: field.owner.name }];
  return [
    ...holder,
    ...(storeCheck ? [...args[0], ...values.at(-1)!, callOf(linker, "checkStore")] : []),
    constant(field ? linker.layout.slotOf(field) : 0),
    ...values.flat(),
    constant(ordering),
    ...(operator && type !== "Z" ? [constant(type)] : []),
    ...(operator ? [constant(operator)] : []),
    callOf(linker, !operator ? operation : type === "Z" ? "updateBoolean" : "updateNumber"),
    ...(result === "V" ? [] : adapt(gives, result)),
    { op: "return", type: result },
  ];
}
