import { THIS_REGISTER, type CompiledFunction } from "../../program/program.ts";
import { THIS_LABEL } from "../../program/source.ts";
import { parseSignature, simpleName } from "../class-file/descriptors.ts";
import type { MethodCode } from "../class-file/read-class.ts";
import { Builder } from "../link/builder.ts";
import { has, type Member } from "../link/hierarchy.ts";
import type { Linker } from "../link/linker.ts";
import { assemble, loadParameters } from "./assemble.ts";
import { isIntrinsic, lowerMonitor } from "./calls.ts";
import { ControlFlow, type Epilogue } from "./control-flow.ts";
import { Frame } from "./frame.ts";
import { nameOfMethod } from "./labels.ts";

export function lowerMethod(linker: Linker, method: Member): CompiledFunction {
  const code = method.code ?? (isIntrinsic(method) ? codeOfIntrinsic(method) : undefined);
  if (!code) {
    const b = new Builder(linker.tables, 0);
    b.emit("forbidden", [b.value(`The native method ${method.name}() cannot be run. Give it a body in Java.`)]);
    return b.finish(method.name);
  }
  const frame = new Frame(linker, method, code);
  new ControlFlow(frame, has(method, "synchronized") ? synchronize(frame) : undefined).lower();
  const { extent, locals, isShown } = frame;
  return frame.b.finish(nameOfMethod(method.name), isShown ? { extent, locals, fromLibrary: false } : {});
}

/** For a call that cannot be lowered in place, as it is virtual. */
function codeOfIntrinsic(method: Member): MethodCode {
  const { parameters, result } = parseSignature(method.descriptor);
  const member = { ...method, owner: method.owner.name };
  const isStatic = has(method, "static");
  const loads = loadParameters(isStatic ? parameters : ["A", ...parameters], 0);
  return assemble(
    [...loads, { op: "invoke", how: isStatic ? "static" : "special", member }, { op: "return", type: result }],
    1,
  );
}

/** Takes the monitor of a `synchronized` method. */
function synchronize(frame: Frame): Epilogue {
  const { b, linker, method, extent } = frame;
  const monitor = has(method, "static")
    ? { operand: linker.layout.classValue(method.owner), type: "A", label: [`${simpleName(method.owner.name)}.class`] }
    : { operand: THIS_REGISTER, type: "A", label: [THIS_LABEL] };
  const heading =
    extent.file < 0 ? undefined : linker.tables.findLine(extent.file, /\bsynchronized\b(?!\s*\()/, frame.line);
  const atHeading = { line: heading ?? frame.line };
  const handler = b.newBlock();
  b.start(handler);
  const exception = b.emit("caught", []);
  lowerMonitor(frame, "exit", monitor, atHeading);
  b.emit("rethrow", [exception]);
  b.start(0);
  lowerMonitor(frame, "enter", monitor, atHeading);
  return { handler, beforeReturn: () => lowerMonitor(frame, "exit", monitor) };
}
