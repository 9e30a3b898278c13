// `invokedynamic`, which `javac` uses for lambdas, method references, and the methods that a record leaves to it.
import type { Action } from "../class-file/bytecode.ts";
import type { Constant } from "../class-file/constant-pool.ts";
import { isWide, nameOfType, OBJECT, parseSignature, simpleName, typeOfName } from "../class-file/descriptors.ts";
import { FLAG, type ClassMember } from "../class-file/read-class.ts";
import { loadClass, type JavaClass } from "../link/hierarchy.ts";
import { adapt, assemble, loadParameters } from "./assemble.ts";
import type { Frame } from "./frame.ts";

type DynamicCall = Extract<Action, { op: "invokeDynamic" }>;
type Handle = Extract<Constant, { kind: "handle" }>;
type Signature = Extract<Constant, { kind: "signature" }>;

/** The specification's reference kinds. */
const HANDLE = { static: 6, special: 7, constructor: 8 };
/** One of the flags of `LambdaMetafactory.altMetafactory`. */
const SERIALIZABLE = 1;
const ANY = typeOfName(OBJECT);

export function lowerDynamicCall(frame: Frame, call: DynamicCall): void {
  const { method, args } = frame.method.owner.bootstraps[call.bootstrap];
  if (method.owner === "java/lang/invoke/LambdaMetafactory") return lowerLambda(frame, call, args);
  if (method.owner === "java/lang/runtime/ObjectMethods") return lowerRecordMethod(frame, call, args);
  const { parameters, result } = parseSignature(call.descriptor);
  frame.stack.popMany(parameters.length);
  frame.trap("This is not supported. Use only what Java 17 has.", call.name, result);
}

function member(name: string, descriptor: string, flags: number): ClassMember {
  return { name, descriptor, flags, annotations: new Map() };
}

function addGlueClass(
  frame: Frame,
  name: string,
  parts: Partial<Pick<JavaClass, "interfaces">> & { fields?: ClassMember[]; methods: ClassMember[] },
): JavaClass {
  const empty = {
    flags: FLAG.final,
    superclass: OBJECT,
    interfaces: [],
    fields: [],
    bootstraps: [],
    annotations: new Map(),
  };
  const glue = loadClass({ name, ...empty, ...parts }, frame.method.owner.file, true);
  frame.linker.hierarchy.add(glue);
  return glue;
}

/** No class of the submission can have a `.` in its name. */
function glueName({ method, extent, pc }: Frame, ending: string): string {
  return `${method.owner.name}.${extent.from + pc}$${ending}`;
}

/** It is an instance of a class of its own, whose fields are what it captures. */
function lowerLambda(frame: Frame, { name, descriptor }: DynamicCall, args: Constant[]): void {
  const { b, stack, linker } = frame;
  const [erased, handle, exact] = args as [Signature, Handle, Signature];
  const { parameters: captured, result: interfaceType } = parseSignature(descriptor);
  const className = glueName(frame, "Lambda");
  const fields = captured.map((type, index) => member(`captured${index}`, type, FLAG.final));
  const { markers, bridges } = extrasIn(args.slice(3));
  const methods = [erased, ...bridges].map((signature) => ({
    ...member(name, signature.descriptor, FLAG.public),
    code: assemble(forwardTo(handle, className, fields, signature, exact), frame.line),
  }));
  const lambda = addGlueClass(frame, className, {
    interfaces: [nameOfType(interfaceType), ...markers],
    fields,
    methods,
  });

  const values = stack.popMany(captured.length);
  const instance = b.emit("newInstance", [], { detail: linker.dispatch.instantiate(lambda), site: frame.site() });
  lambda.fields.forEach((field, index) => {
    const value = frame.converted(values[index], field.descriptor);
    b.emit("set", [instance, value], { detail: linker.layout.fieldName(field) });
  });
  stack.push(instance, interfaceType);
}

/** The further interfaces of a lambda that is cast to several, and the further descriptors of its method. */
function extrasIn([flags, ...rest]: Constant[]): { markers: string[]; bridges: Signature[] } {
  const isSerializable = flags?.kind === "value" && (Number(flags.value) & SERIALIZABLE) !== 0;
  const markers = rest.flatMap((constant) => (constant.kind === "class" ? constant.name : []));
  return {
    markers: isSerializable ? [...markers, "java/io/Serializable"] : markers,
    bridges: rest.filter((constant) => constant.kind === "signature"),
  };
}

function forwardTo(
  { how, member: target }: Handle,
  owner: string,
  fields: ClassMember[],
  erased: Signature,
  exact: Signature,
): Action[] {
  const [declared, narrowed, wanted] = [erased, exact, target].map(({ descriptor }) => parseSignature(descriptor));
  const makes = how === HANDLE.constructor;
  const receives = [...(makes || how === HANDLE.static ? [] : [typeOfName(target.owner)]), ...wanted.parameters];
  const gives = makes ? typeOfName(target.owner) : wanted.result;
  const creation: Action[] = [
    { op: "new", name: target.owner },
    { op: "duplicate", slots: 1, below: 0 },
  ];
  const dropping: Action[] = gives === "V" ? [] : [{ op: "pop", slots: isWide(gives) ? 2 : 1 }];
  return [
    ...(makes ? creation : []),
    ...fields.flatMap((field): Action[] => [
      { op: "load", type: "A", slot: 0 },
      { op: "getField", isStatic: false, member: { owner, ...field } },
    ]),
    ...loadParameters(declared.parameters, 1).flatMap((load, index) => [
      load,
      ...adapt(declared.parameters[index], narrowed.parameters[index]),
      ...adapt(narrowed.parameters[index], receives[fields.length + index]),
    ]),
    {
      op: "invoke",
      how: how === HANDLE.static ? "static" : makes || how === HANDLE.special ? "special" : "virtual",
      member: target,
    },
    ...(declared.result === "V" ? dropping : adapt(gives, narrowed.result)),
    { op: "return", type: declared.result },
  ];
}

/** `toString`, `hashCode` or `equals`, which the library computes from an array of the components. */
function lowerRecordMethod(
  frame: Frame,
  { name, descriptor }: DynamicCall,
  [record, names, ...getters]: Constant[],
): void {
  const { b, stack, linker } = frame;
  const recordName = (record as Extract<Constant, { kind: "class" }>).name;
  const constant = (value: string | number): Action => ({ op: "constant", type: "I", value });
  const componentsOf = (slot: number): Action[] => [
    constant(getters.length),
    { op: "newArray", type: `[${ANY}`, dimensions: 1 },
    ...(getters as Handle[]).flatMap(({ member: field }, index): Action[] => [
      { op: "duplicate", slots: 1, below: 0 },
      constant(index),
      { op: "load", type: "A", slot },
      { op: "getField", isStatic: false, member: field },
      ...adapt(field.descriptor, ANY),
      { op: "arrayStore", type: "A" },
    ]),
  ];
  const { parameters, result } = parseSignature(descriptor);
  const ofOtherClass: Action[] = [
    { op: "load", type: "A", slot: 1 },
    { op: "instanceOf", name: recordName },
    { op: "if", test: "!=", against: "zero", target: 5 },
    constant(0),
    { op: "return", type: "Z" },
  ];
  const heading = [simpleName(recordName), String((names as Extract<Constant, { kind: "value" }>).value)];
  const first =
    name === "equals" ? [...ofOtherClass, ...componentsOf(1)] : name === "toString" ? heading.map(constant) : [];
  const helper = linker.internal(`Records.${name}Of`);
  const invocation: Action = { op: "invoke", how: "static", member: { ...helper, owner: helper.owner.name } };
  const code = assemble([...first, ...componentsOf(0), invocation, { op: "return", type: result }], frame.line);
  const { methods } = addGlueClass(frame, glueName(frame, name), {
    methods: [{ ...member(name, descriptor, FLAG.static), code }],
  });
  const operands = stack.popMany(parameters.length).map(({ operand }) => operand);
  stack.push(b.call(linker.functionValue(methods[0]), b.value(undefined), operands), result);
}
