import type ts from "#typescript";
import { OPERATORS, type Opcode, type Operator } from "../../program/operations.ts";
import {
  FIRST_PARAMETER,
  IMPLICIT_CALL,
  NONE,
  type Block,
  type Exit,
  type Local,
  type Operand,
} from "../../program/program.ts";
import { isBoxed, type Binding, type Scopes } from "../scopes.ts";
import type { Unit } from "./unit.ts";

/** A statement that `break`, `continue` or `return` may have to leave. */
export type Enclosure =
  | { kind: "loop" | "switch" | "label"; labels: string[]; breakTo: number; continueTo: number }
  | { kind: "finally"; entry: number; route: number; value: number; continuations: (() => void)[] };

/** Builds the blocks of one function. */
export class Builder {
  readonly blocks: Block[] = [];
  readonly scopes: Scopes;
  readonly registers = new Map<Binding, number>();
  readonly locals = new Map<Binding, Local & { index: number }>();
  readonly enclosures: Enclosure[] = [];
  /** Blocks started from now on throw to this one. */
  handler: number = NONE;
  /** Where `?.` goes when it finds nothing. */
  chainEnd: number = NONE;
  registerCount: number;
  private nextRegister: number;
  private current = 0;

  constructor(
    readonly unit: Unit,
    readonly node: ts.Node,
    argumentCount: number,
  ) {
    this.scopes = unit.scopesOf(node);
    this.registerCount = this.nextRegister = FIRST_PARAMETER + argumentCount;
    this.start(this.newBlock());
  }

  value(value: Parameters<Unit["value"]>[0]): Operand {
    return this.unit.value(value);
  }

  register(): number {
    this.registerCount = Math.max(this.registerCount, this.nextRegister + 1);
    return this.nextRegister++;
  }

  /** Registers taken inside `lower` are free again afterwards. */
  scoped(lower: () => void): void {
    const mark = this.nextRegister;
    lower();
    this.nextRegister = mark;
  }

  emit(op: Opcode, args: Operand[], at?: ts.Node, detail: number = NONE, result: number = this.register()): Operand {
    const site = at ? this.unit.site(at) : NONE;
    this.blocks[this.current].instructions.push({ op, result, args, detail, site, saved: [] });
    return result;
  }

  move(target: number, source: Operand): Operand {
    return this.emit("move", [source], undefined, NONE, target);
  }

  /** Lets traces show the variable. A `let` or `const` is shown only past its declaration. */
  declareLocal(binding: Binding, scope: ts.Node): void {
    const { name, kind, declaration } = binding;
    if (this.unit.inLibrary(scope) || kind === "function" || kind === "callee" || this.locals.has(binding)) return;
    const from = kind === "let" || kind === "const" ? declaration.end : scope.pos;
    const extent = { ...this.unit.extentOf(scope), from };
    this.locals.set(binding, { name, ...extent, isBoxed: isBoxed(binding), index: this.locals.size });
  }

  /** The latest instruction has filled the variable's register. */
  assignedTo(binding: Binding): void {
    const local = this.locals.get(binding);
    if (local) this.blocks[this.current].instructions.at(-1)!.local = local.index;
  }

  copy(source: Operand): number {
    return this.move(this.register(), source);
  }

  operator(operator: Operator, args: Operand[], at?: ts.Node): Operand {
    return this.emit("operator", args, at, OPERATORS.indexOf(operator));
  }

  call(callee: Operand, self: Operand, args: Operand[], at: ts.Node): Operand {
    return this.emit("call", [callee, self, ...args], at, IMPLICIT_CALL);
  }

  callLibrary(name: string, args: Operand[], at: ts.Node): Operand {
    return this.call(this.unit.functionValue(this.unit.libraryDeclaration(name)), this.value(undefined), args, at);
  }

  newBlock(): number {
    const exit: Exit = { kind: "return", value: this.value(undefined) };
    return this.blocks.push({ instructions: [], exit, handler: NONE }) - 1;
  }

  start(block: number): void {
    this.current = block;
    this.blocks[block].handler = this.handler;
  }

  /** What follows goes to `next`, or to a block that nothing reaches. */
  end(exit: Exit, next: number = this.newBlock()): void {
    this.blocks[this.current].exit = exit;
    this.start(next);
  }

  jump(target: number, next?: number): void {
    this.end({ kind: "jump", target }, next);
  }

  fallInto(block: number): void {
    this.jump(block, block);
  }

  /** Goes to `target` when the value's truth is `truth`, and carries on otherwise. */
  jumpIf(value: Operand, truth: boolean, target: number): void {
    const next = this.newBlock();
    this.end({ kind: "branch", value, then: truth ? target : next, otherwise: truth ? next : target }, next);
  }

  choose(condition: Operand, then: () => void, otherwise?: () => void): void {
    const end = this.newBlock();
    const other = otherwise ? this.newBlock() : end;
    this.jumpIf(condition, false, other);
    then();
    if (otherwise) {
      this.jump(end, other);
      otherwise();
    }
    this.fallInto(end);
  }
}
