import { FIRST_PARAMETER, NONE, THIS_REGISTER, type Local, type Operand } from "../../program/program.ts";
import type { Extent } from "../../program/source.ts";
import { isWide, parseSignature, type Signature } from "../class-file/descriptors.ts";
import type { MethodCode } from "../class-file/read-class.ts";
import { Builder } from "../link/builder.ts";
import { has, isInLibrary, type Member } from "../link/hierarchy.ts";
import type { Linker } from "../link/linker.ts";
import type { Spot } from "../link/tables.ts";
import { lastNameIn, spell, UNKNOWN, type Label } from "./labels.ts";
import { OperandStack, type StackValue } from "./operand-stack.ts";

/** One method while it is being lowered: its variables, its stack, and the instruction in hand. */
export class Frame {
  readonly b: Builder;
  readonly stack: OperandStack;
  readonly signature: Signature;
  readonly extent: Extent;
  /** Of the instruction in hand, and of the one after it. */
  pc = 0;
  nextPc = 0;
  /** By slot. */
  private readonly registers: number[] = [];
  /** By slot: what was last put in a variable that the compiler added, as for `synchronized` or a loop over an array. */
  private readonly unnamed: Pick<StackValue, "label">[] = [];

  constructor(
    readonly linker: Linker,
    readonly method: Member,
    readonly code: MethodCode,
  ) {
    this.signature = parseSignature(method.descriptor);
    this.b = new Builder(linker.tables, this.signature.parameters.length);
    this.stack = new OperandStack(this.b);
    const length = code.instructions.at(-1)!.pc + 1;
    const from = linker.tables.reserveOffsets(length);
    this.extent = { file: method.owner.file, from, to: from + length };
    if (!has(method, "static")) this.registers.push(THIS_REGISTER);
    this.signature.parameters.forEach((type, index) => {
      this.registers.push(FIRST_PARAMETER + index);
      if (isWide(type)) this.registers.length++;
    });
    if (!this.isShown) return;
    code.variables.forEach(({ from, slot }, local) => {
      const result = this.registers[slot];
      if (from === 0 && result !== undefined) this.b.emit("move", [result], { result, local });
    });
  }

  /** Whether traces show it as one of the student's methods. */
  get isShown(): boolean {
    return !isInLibrary(this.method.owner) && !this.method.owner.isGlue && !has(this.method, "bridge");
  }

  get locals(): Local[] {
    const { file, from: start } = this.extent;
    return (this.isShown ? this.code.variables : []).map(({ name, type, from, to }) => {
      return { name, type, file, from: start + from, to: start + to, isBoxed: false };
    });
  }

  get line(): number {
    return this.code.lines.findLast(({ from }) => from <= this.pc)?.line ?? 1;
  }

  /** `subject` is the value that must not be null. The library has no sites. */
  site(label: Label = UNKNOWN, subject?: StackValue, more: Partial<Spot> = {}): number {
    const { file, from } = this.extent;
    if (file === NONE) return NONE;
    const blamed = subject && subject.label !== UNKNOWN ? { subject: spell(subject.label) } : {};
    const spot = { file, line: this.line, offset: from + this.pc, label, word: lastNameIn(label) };
    return this.linker.tables.addSite({ ...spot, ...blamed, ...more });
  }

  /** An index into the variables, or -1. */
  private variableAt(slot: number, pc: number): number {
    return this.code.variables.findIndex(
      (variable) => variable.slot === slot && variable.from <= pc && pc < variable.to,
    );
  }

  private registerOf(slot: number): number {
    return (this.registers[slot] ??= this.b.newRegister());
  }

  load(slot: number, type: string): void {
    const variable = this.code.variables[this.variableAt(slot, this.pc)];
    if (variable) this.stack.push(this.registerOf(slot), variable.type, [variable.name]);
    else this.stack.push(this.registerOf(slot), type, UNKNOWN, { ...this.unnamed[slot], isUnnamed: true });
  }

  store(slot: number): void {
    const value = this.stack.pop();
    // A variable's range begins after its first store, and may end with its last.
    const local = Math.max(this.variableAt(slot, this.nextPc), this.variableAt(slot, this.pc));
    const operand = this.converted(value, this.code.variables[local]?.type);
    const result = this.registerOf(slot);
    this.unnamed[slot] = { label: value.label };
    this.stack.vacate(result);
    this.b.emit("move", [operand], { result, ...(local >= 0 && this.isShown && { local }) });
  }

  /** For a value on its way to a variable, a field, a parameter or a result of that type. */
  converted({ operand, type }: StackValue, wanted: string | undefined): Operand {
    if (wanted !== "Z" || type === "Z") return operand;
    const { b } = this;
    return operand < 0 ? b.value(Boolean(b.tables.constantIn(operand))) : b.operator("!", b.operator("!", operand));
  }

  /** Rejects the submission if a test gets here. What lowering goes on to make never runs. */
  trap(message: string, word: string, result = "V"): void {
    const operand = this.b.emit("forbidden", [this.b.value(message)], {
      site: this.site(UNKNOWN, undefined, { word }),
    });
    if (result !== "V") this.stack.push(operand, result);
  }
}
