import { OPERATORS, type Opcode, type Operator } from "../../program/operations.ts";
import {
  FIRST_PARAMETER,
  NONE,
  type Block,
  type CompiledFunction,
  type Exit,
  type Instruction,
  type Operand,
  type Primitive,
} from "../../program/program.ts";
import type { Tables } from "./tables.ts";

export type Details = Partial<Pick<Instruction, "detail" | "site" | "result" | "local">>;

/** Builds the blocks of one function. */
export class Builder {
  readonly blocks: Block[] = [];
  /** The registers that `temporary` must not give out. It adds to them. */
  busy = new Set<Operand>();
  private readonly temporaries: number[] = [];
  private registerCount: number;
  private current: Block;

  constructor(
    readonly tables: Tables,
    private readonly parameterCount: number,
  ) {
    this.registerCount = FIRST_PARAMETER + parameterCount;
    this.current = this.blocks[this.newBlock()];
  }

  value(value: Primitive): Operand {
    return this.tables.value(value);
  }

  newRegister(): number {
    return this.registerCount++;
  }

  temporary(): number {
    const free = this.temporaries.find((register) => !this.busy.has(register));
    const register = free ?? this.temporaries[this.temporaries.push(this.newRegister()) - 1];
    this.busy.add(register);
    return register;
  }

  emit(op: Opcode, args: Operand[], { result = this.temporary(), ...details }: Details = {}): Operand {
    this.current.instructions.push({ op, result, args, detail: NONE, site: NONE, saved: [], ...details });
    return result;
  }

  operator(operator: Operator, ...args: Operand[]): Operand {
    return this.emit("operator", args, { detail: OPERATORS.indexOf(operator) });
  }

  call(callee: Operand, self: Operand, args: Operand[], details?: Details): Operand {
    return this.emit("call", [callee, self, ...args], details);
  }

  /** Until it is given an exit, it returns nothing. */
  newBlock(handler: number = NONE): number {
    return this.blocks.push({ instructions: [], exit: { kind: "return", value: this.value(undefined) }, handler }) - 1;
  }

  start(block: number): void {
    this.current = this.blocks[block];
  }

  end(exit: Exit): void {
    this.current.exit = exit;
  }

  /** Goes to `target` if the value is true, and otherwise carries on in a new block. */
  jumpIf(value: Operand, target: number): void {
    const otherwise = this.newBlock(this.current.handler);
    this.end({ kind: "branch", value, then: target, otherwise });
    this.start(otherwise);
  }

  /** By default it is no part of the submission, so traces show no frame for it. */
  finish(name: string, details: Partial<CompiledFunction> = {}): CompiledFunction {
    const { parameterCount, registerCount, blocks } = this;
    const extent = { file: NONE, from: 0, to: 0 };
    const unseen = { extent, locals: [], fromLibrary: true, returnsVoid: false, hasRest: false };
    return { name, ...unseen, parameterCount, registerCount, blocks, ...details };
  }
}
