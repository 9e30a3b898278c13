// Cuts a method's code into blocks, and lowers its jumps, handlers and returns.
import { costOf } from "../../program/cost.ts";
import { NONE, type Operand } from "../../program/program.ts";
import type { Bytecode } from "../class-file/bytecode.ts";
import type { MethodCode } from "../class-file/read-class.ts";
import { isInLibrary } from "../link/hierarchy.ts";
import { remember } from "../link/tables.ts";
import { lowerTest } from "./arithmetic.ts";
import { throwsOfAsserts } from "./asserts.ts";
import type { Frame } from "./frame.ts";
import { lowerInstruction } from "./instructions.ts";
import { UNKNOWN } from "./labels.ts";
import { findLoops, targetsOf, type Loop } from "./loops.ts";
import { merge, type StackValue } from "./operand-stack.ts";

/** What a `synchronized` method does on its way out. */
export interface Epilogue {
  /** The block for exceptions that leave the method. */
  handler: number;
  beforeReturn(): void;
}

/** The instructions from one place that a jump or a handler's range names, up to the next. */
interface Stretch {
  instructions: Bytecode[];
  /** Both are set once some path leads here. */
  block?: number;
  stack?: StackValue[];
  /** Where the code goes on after it. */
  next: number;
  /** The blocks that were made for it. */
  blocks: number[];
}

export class ControlFlow {
  private readonly stretches = new Map<number, Stretch>();
  /** Each with the block that ends its turns. An outer loop comes before those inside it. */
  private readonly loops: (Loop & { latch: number })[];
  private readonly dispatchers = new Map<string, number>();
  private readonly waiting: number[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly epilogue?: Epilogue,
  ) {
    const { instructions, handlers } = frame.code;
    const starts = new Set([
      0,
      ...instructions.flatMap(targetsOf),
      ...handlers.flatMap(({ from, to, target }) => [from, to, target]),
    ]);
    let current: Stretch | undefined;
    instructions.forEach((instruction, index) => {
      if (starts.has(instruction.pc) || instructions[index - 1].op === "if") {
        if (current) current.next = instruction.pc;
        this.stretches.set(instruction.pc, (current = { instructions: [], next: Infinity, blocks: [] }));
      }
      current!.instructions.push(instruction);
    });
    // The search for delays wants an outer loop's latch before an inner one's.
    this.loops = findLoops(instructions).map((loop) => ({ ...loop, latch: frame.b.newBlock() }));
  }

  /** Goes on from the builder's present block. */
  lower(): void {
    const { b } = this.frame;
    const order = [...this.stretches.keys()];
    b.end({ kind: "jump", target: this.reach(0, []) });
    // In the order of the code, all the paths into a stretch but a loop's own come before it.
    while (this.waiting.length > 0) {
      const start = this.waiting.sort((first, second) => second - first).pop()!;
      this.lowerStretch(this.stretches.get(start)!);
    }
    for (const { head, end, latch } of this.loops) {
      const body = order.filter((pc) => head <= pc && pc <= end).flatMap((pc) => this.stretches.get(pc)!.blocks);
      this.frame.pc = head;
      b.start(latch);
      b.emit("loop", [], { detail: costOf(body.map((block) => b.blocks[block])), site: this.frame.site() });
      b.end({ kind: "jump", target: this.stretches.get(head)!.block ?? latch });
    }
  }

  private reach(pc: number, stack: StackValue[]): number {
    const stretch = this.stretches.get(pc)!;
    if (stretch.block === undefined) this.waiting.push(pc);
    stretch.stack = stretch.stack?.map((value, depth) => merge(value, stack[depth])) ?? [...stack];
    return (stretch.block ??= this.frame.b.newBlock());
  }

  /** The stack must have been settled. */
  private jumpTo(target: number): number {
    const block = this.reach(target, this.frame.stack.values);
    const { pc } = this.frame;
    return target <= pc ? this.loops.findLast(({ head, end }) => head === target && pc <= end)!.latch : block;
  }

  private lowerStretch(stretch: Stretch): void {
    const { frame } = this;
    const { b, stack } = frame;
    const { instructions, block, next } = stretch;
    b.blocks[block!].handler = this.handlerAt(instructions[0].pc);
    b.start(block!);
    stack.values = [...stretch.stack!];
    const firstNew = b.blocks.length;
    const hasLeft = instructions.some((instruction, index) => {
      [frame.pc, frame.nextPc] = [instruction.pc, instructions[index + 1]?.pc ?? next];
      stack.beginInstruction();
      return this.lowerExit(instruction);
    });
    if (!hasLeft) {
      stack.settle();
      b.end({ kind: "jump", target: this.jumpTo(next) });
    }
    const made = b.blocks
      .slice(firstNew)
      .flatMap(({ instructions }, index) => (instructions.length > 0 ? firstNew + index : []));
    stretch.blocks = [block!, ...made];
  }

  /** False for an instruction after which the block goes on. */
  private lowerExit(instruction: Bytecode): boolean {
    const { frame } = this;
    const { b, stack } = frame;
    switch (instruction.op) {
      case "if": {
        const { value, truth } = lowerTest(frame, instruction);
        stack.settle();
        const known = isInLibrary(frame.method.owner) ? b.tables.constantIn(value) : undefined;
        if (typeof known === "boolean") {
          b.end({ kind: "jump", target: this.jumpTo(known === truth ? instruction.target : frame.nextPc) });
          return true;
        }
        const [taken, passed] = [this.jumpTo(instruction.target), this.jumpTo(frame.nextPc)];
        b.end({ kind: "branch", value, then: truth ? taken : passed, otherwise: truth ? passed : taken });
        return true;
      }
      case "switch":
      case "goto": {
        const subject = instruction.op === "switch" ? b.emit("move", [stack.pop().operand]) : NONE;
        stack.settle();
        for (const { value, target } of instruction.op === "switch" ? instruction.cases : []) {
          b.busy = new Set([subject]);
          b.jumpIf(b.operator("===", subject, b.value(value)), this.jumpTo(target));
        }
        b.end({ kind: "jump", target: this.jumpTo(instruction.target) });
        return true;
      }
      case "return": {
        const value =
          instruction.type === "V" ? b.value(undefined) : frame.converted(stack.pop(), frame.signature.result);
        this.epilogue?.beforeReturn();
        b.end({ kind: "return", value });
        return true;
      }
      case "throw": {
        // What a `finally` passes on keeps the place where it was thrown.
        const thrown = stack.pop();
        if (!thrown.isUnnamed) b.emit("checkNotNull", [thrown.operand], { site: frame.site(UNKNOWN, thrown) });
        const { isProgram, isSpecification } = frame.linker.setting;
        const isFatal = (isProgram || isSpecification) && throwsOfAsserts(frame.code).has(frame.pc);
        b.emit(isFatal ? "throwFatally" : thrown.isUnnamed ? "rethrow" : "throw", [thrown.operand]);
        return true;
      }
      default:
        lowerInstruction(frame, instruction);
        return false;
    }
  }

  private handlerAt(pc: number): number {
    // `javac` has the handler of a `synchronized` block catch for itself too, which would be a loop with no latch.
    const handlers = this.frame.code.handlers.filter(({ from, to, target }) => from <= pc && pc < Math.min(to, target));
    if (handlers.length === 0) return this.epilogue?.handler ?? NONE;
    const key = handlers.map(({ target, catches }) => `${target} ${catches}`).join();
    return remember(this.dispatchers, key, () => this.dispatch(handlers));
  }

  /** A block that passes an exception to the first of the handlers that catches it. */
  private dispatch(handlers: MethodCode["handlers"]): number {
    const { b, stack, linker } = this.frame;
    const block = b.newBlock(this.epilogue?.handler);
    b.start(block);
    const exception: Operand = b.emit("caught", [], { result: stack.registerAt(0) });
    for (const { target, catches } of handlers) {
      const entry = this.reach(target, [{ operand: exception, type: "A", label: UNKNOWN }]);
      if (catches === null) {
        b.end({ kind: "jump", target: entry });
        return block;
      }
      b.busy.clear();
      b.jumpIf(b.emit("isInstance", [exception], { detail: linker.layout.typeId(catches) }), entry);
    }
    b.emit("rethrow", [exception]);
    return block;
  }
}
