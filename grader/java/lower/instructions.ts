import type { Action } from "../class-file/bytecode.ts";
import { lowerArithmetic, lowerConversion } from "./arithmetic.ts";
import { lowerInvocation, lowerMonitor } from "./calls.ts";
import { lowerDynamicCall } from "./dynamic-calls.ts";
import type { Frame } from "./frame.ts";
import { extend, UNKNOWN } from "./labels.ts";
import { lowerCast, lowerClassLiteral, lowerElement, lowerField, lowerNew, lowerNewArray } from "./objects.ts";

/** For any but those that end a block, which `control-flow.ts` lowers. */
export function lowerInstruction(frame: Frame, action: Action): void {
  const { b, stack } = frame;
  switch (action.op) {
    case "constant":
      return stack.push(b.value(action.value), action.type);
    case "load":
      return frame.load(action.slot, action.type);
    case "store":
      return frame.store(action.slot);
    case "increment":
      frame.load(action.slot, "I");
      stack.push(b.value(action.by), "I");
      lowerArithmetic(frame, "I", "+");
      return frame.store(action.slot);
    case "pop":
      return void stack.popSlots(action.slots);
    case "duplicate": {
      const copied = stack.popSlots(action.slots);
      const passed = stack.popSlots(action.below);
      return void stack.values.push(...copied, ...passed, ...copied);
    }
    case "swap":
      return void stack.values.push(...stack.popMany(2).reverse());
    case "arithmetic":
      return lowerArithmetic(frame, action.type, action.operator);
    case "convert":
      return lowerConversion(frame, action.from, action.to);
    case "compare": {
      const [left, { operand }] = stack.popMany(2);
      return stack.push(left.operand, "I", UNKNOWN, {
        comparedWith: { operand, type: action.type, ifNaN: action.ifNaN },
      });
    }
    case "getField":
    case "putField":
      return lowerField(frame, action);
    case "arrayLoad":
    case "arrayStore":
      return lowerElement(frame, action.op, action.type);
    case "arrayLength": {
      const array = stack.pop();
      const label = extend(array.label, ".length");
      return stack.push(b.emit("arrayLength", [array.operand], { site: frame.site(label, array) }), "I", label);
    }
    case "newArray":
      return lowerNewArray(frame, action.type, action.dimensions);
    case "new":
      return lowerNew(frame, action.name);
    case "classLiteral":
      return lowerClassLiteral(frame, action.name);
    case "checkCast":
      return lowerCast(frame, action.name);
    case "instanceOf":
      return stack.push(
        b.emit("isInstance", [stack.pop().operand], { detail: frame.linker.layout.typeId(action.name) }),
        "Z",
      );
    case "invoke":
      return lowerInvocation(frame, action);
    case "invokeDynamic":
      return lowerDynamicCall(frame, action);
    case "monitorEnter":
    case "monitorExit":
      return lowerMonitor(frame, action.op === "monitorEnter" ? "enter" : "exit", stack.pop());
  }
}
