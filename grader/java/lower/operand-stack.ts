import type { Operand } from "../../program/program.ts";
import { isWide } from "../class-file/descriptors.ts";
import type { Builder } from "../link/builder.ts";
import { spell, UNKNOWN, type Label } from "./labels.ts";

/** What is known, before the code runs, of one value on the JVM's stack. */
export interface StackValue {
  operand: Operand;
  /** A descriptor. A `Z` is `true` or `false`, where the JVM would have 1 or 0. */
  type: string;
  label: Label;
  /** It was read from a variable that the compiler added. */
  isUnnamed?: boolean;
  /** For the result of comparing `operand` with this, which only the jump that follows can use. */
  comparedWith?: { operand: Operand; type: string; ifNaN: -1 | 1 };
}

/** The stack of one method. Within a block its values stay where they are, and between blocks each depth has a register. */
export class OperandStack {
  values: StackValue[] = [];
  private readonly registers: number[] = [];

  constructor(private readonly b: Builder) {}

  /** Frees the temporaries that no value is in. */
  beginInstruction(): void {
    this.b.busy = new Set(
      this.values.flatMap(({ operand, comparedWith }) => [operand, comparedWith?.operand ?? operand]),
    );
  }

  push(operand: Operand, type: string, label: Label = UNKNOWN, more: Partial<StackValue> = {}): void {
    this.values.push({ operand, type, label, ...more });
  }

  pop(): StackValue {
    return this.values.pop()!;
  }

  /** The deepest first. */
  popMany(count: number): StackValue[] {
    return this.values.splice(this.values.length - count);
  }

  popSlots(slots: number): StackValue[] {
    const popped: StackValue[] = [];
    for (let left = slots; left > 0; left -= isWide(popped[0].type) ? 2 : 1) popped.unshift(this.pop());
    return popped;
  }

  /** For before the register is written: values that are in it move out. */
  vacate(register: number): void {
    if (!this.values.some(({ operand }) => operand === register)) return;
    const copy = this.b.emit("move", [register]);
    this.values = this.values.map((value) => (value.operand === register ? { ...value, operand: copy } : value));
  }

  registerAt(depth: number): number {
    return (this.registers[depth] ??= this.b.newRegister());
  }

  /** Puts each value in the register of its depth, for the blocks that follow. */
  settle(): void {
    for (const depth of this.values.keys()) {
      const result = this.registerAt(depth);
      if (this.values[depth].operand === result) continue;
      this.vacate(result);
      this.b.emit("move", [this.values[depth].operand], { result });
      this.values[depth] = { ...this.values[depth], operand: result };
    }
  }
}

/** What holds of a value that two paths bring. */
export function merge(first: StackValue, second: StackValue): StackValue {
  const type = first.type === "Z" ? second.type : first.type;
  return { operand: first.operand, type, label: spell(first.label) === spell(second.label) ? first.label : UNKNOWN };
}
