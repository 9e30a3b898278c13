import { costOf, slowdownOf } from "../program/cost.ts";
import { MAX_CALL_DEPTH } from "../program/limits.ts";
import { OPERATORS, plainOperator, traitsOf } from "../program/operations.ts";
import {
  FIRST_PARAMETER,
  IMPLICIT_CALL,
  NONE,
  type Block,
  type CompiledFunction,
  type Exit,
  type Instruction,
  type Operand,
} from "../program/program.ts";
import { THIS_LABEL } from "../program/source.ts";
import type { Image } from "./image.ts";
import {
  EMPTY_STRING,
  FALSE,
  HOLE,
  NAN,
  NEGATIVE_ZERO,
  NULL,
  SUSPENDED,
  THROWN,
  TRUE,
  UNDEFINED,
  type Word,
} from "./words.ts";

/** Called with `SUSPENDED` as the callee, it takes its frame from the runtime and goes on from there. */
export type Executable = (runtime: object, depth: number, callee: Word, self?: Word, ...args: Word[]) => Word;

export interface Code {
  functions: Executable[];
  /** For each point at which a thread can be suspended: the function that it is in, and the words in its frame. */
  owners: Executable[];
  frameSizes: number[];
  points: ResumePoint[];
}

/**
 * Writes the program as JavaScript. The text is made of this file's templates and of integers:
 * no name or string of the submission is ever part of it.
 *
 * Registers are local variables. To suspend, each function in turn saves its live registers and a resume point,
 * innermost first, and returns `SUSPENDED`. In the text, `m` is the runtime, `d` the call depth and `t` a result.
 */
export function emit(image: Image, traced: boolean): Code {
  const points: ResumePoint[] = [];
  const bodies = image.program.functions.map((compiled, id) =>
    new FunctionWriter(image, compiled, id, points, traced).write(),
  );
  const text = `"use strict";${bodies.join("\n")}\nreturn [${bodies.map((_, id) => `f${id}`).join()}];`;
  const functions = (new Function(text) as () => Executable[])();
  const owners = points.map(({ owner }) => functions[owner]);
  return { functions, owners, frameSizes: points.map(({ size }) => size), points };
}

interface ResumePoint {
  owner: number;
  size: number;
  site: number;
}

const MAX_DIRECT_TARGETS = 4;
const INDEXING = ["getIndex", "setIndex", "arrayLoad", "arrayStore"];
/** Java's accesses that may be of an atomic word, although they call no method. */
const WRITES_ATOMIC_WORD: Partial<Record<Instruction["op"], boolean>> = {
  loadVolatile: false,
  loadPlainly: false,
  arrayLoad: false,
  storeVolatile: true,
  storePlainly: true,
  arrayStore: true,
};

class FunctionWriter {
  private readonly resumes: string[] = [];
  private readonly slowdown: number;
  private nextLabel: number;

  constructor(
    private readonly image: Image,
    private readonly compiled: CompiledFunction,
    private readonly id: number,
    private readonly points: ResumePoint[],
    private readonly traced: boolean,
  ) {
    this.slowdown = slowdownOf(compiled.blocks);
    this.nextLabel = compiled.blocks.length;
  }

  write(): string {
    const { blocks, parameterCount, hasRest, registerCount } = this.compiled;
    const order = reachableBlocks(blocks);
    const body = order.map((index, position) => {
      const block = blocks[index];
      const instructions = block.instructions
        .map((instruction) => this.instruction(instruction, block) + this.report(instruction))
        .join("");
      return `case ${index}:${instructions}${this.exit(block.exit, order[position + 1])}`;
    });
    const registers = Array.from({ length: registerCount }, (_, register) => `r${register}=${UNDEFINED}`);
    const firstLocal = FIRST_PARAMETER + parameterCount;
    const entered = this.traced && !this.compiled.fromLibrary ? `m.observer?.entered(d,${this.id});` : "";
    return `function f${this.id}(m,d,${registers.slice(0, firstLocal).join()}${hasRest ? ",...rest" : ""}){
let ${["pc=0", "t=0", ...registers.slice(firstLocal)].join()};
if(r0===${SUSPENDED}){const k=m.frames;let p=m.frameTop;switch(k[--p]){${this.resumes.join("\n")}}}
else{if(d>${MAX_CALL_DEPTH})m.overflow();if((m.fuel-=${this.slowdown * costOf(blocks)})<0)m.outOfFuel();${entered}${hasRest ? `r${firstLocal}=m.arrayOf(rest);` : ""}}
for(;;)switch(pc){${body.join("\n")}}}`;
  }

  private operand(operand: Operand): string {
    return operand >= 0 ? `r${operand}` : `(${this.image.wordOf(this.image.program.literals[~operand])})`;
  }

  private exit(exit: Exit, next: number | undefined): string {
    const go = (target: number): string => (target === next ? "" : `pc=${target};continue;`);
    if (exit.kind === "jump") return go(exit.target);
    const value = this.operand(exit.value);
    return exit.kind === "return"
      ? `return ${value};`
      : `if(${truthy(value)}){${go(exit.then)}}else{${go(exit.otherwise)}}`;
  }

  private report({ op, args, result, local }: Instruction): string {
    if (!this.traced || local === undefined) return "";
    const value = op !== "note" ? `r${result}` : args.length > 0 ? this.operand(args[0]) : HOLE;
    return `m.observer?.assigned(d,${local},${value});`;
  }

  private instruction(instruction: Instruction, block: Block): string {
    const { op, result, site, saved } = instruction;
    const args = instruction.args.map((operand) => this.operand(operand));
    const atSite = site === NONE ? "" : `m.site=${site};`;
    if (op === "note") return "";
    if (op === "move") return `r${result}=${args[0]};`;
    if (op === "operator") {
      const compares =
        this.traced && site !== NONE && this.image.program.java && OPERATORS[instruction.detail] === "===";
      const report = compares ? `m.observer?.comparing(${site},${args.join()});` : "";
      return `${report}r${result}=${operator(instruction.detail, args, site)};`;
    }
    if (op === "loop") return `if((m.fuel-=${this.slowdown * instruction.detail})<0){${atSite}m.outOfFuel();}`;

    const { steps, calls, throws } = traitsOf(op);
    const isReported = this.traced && site !== NONE;
    const isCall = op === "call" || op === "callSpread";
    const expression = this.expression(instruction, args);
    let text = atSite;
    const callee = instruction.detail === IMPLICIT_CALL ? UNDEFINED : args[0];
    if (isReported && this.image.program.sites[site].label.includes(THIS_LABEL))
      text += `m.observer?.usingThis(${site},d);`;
    if (isReported && isCall)
      text += `m.observer?.calling(${site},${callee},[${op === "call" ? args.slice(2).join() : `...m.contentsOf(${args[2]})`}]);`;
    if (isReported && INDEXING.includes(op)) text += `m.observer?.indexing(${site},${args[1]});`;
    text += `t=${expression};`;
    if (steps || calls) {
      const point = (this.points.push({ owner: this.id, size: saved.length + 1, site }) - 1) << 1;
      const label = this.nextLabel++;
      const restore = saved
        .toReversed()
        .map((register) => `r${register}=k[--p];`)
        .join("");
      const inner = `m.suspended()(m,d+1,${SUSPENDED})`;
      const again = steps && calls ? `p>0?${inner}:${expression}` : steps ? expression : inner;
      this.resumes.push(`case ${point}:${restore}m.frameTop=p;${atSite}t=${again};pc=${label};break;`);
      const save = [...saved.map((register) => `r${register}`), point]
        .map((word, index) => `k[p+${index}]=${word};`)
        .join("");
      text += `case ${label}:if(t===${SUSPENDED}){const p=m.roomToSave(${saved.length + 1}),k=m.saved;${save}return t;}`;
    }
    if (isReported && isCall) text += `if(t===${THROWN})m.observer?.unwinding(${site});`;
    if (throws) text += `if(t===${THROWN}){${block.handler === NONE ? "return t;" : `pc=${block.handler};continue;`}}`;
    if (isReported && isCall) text += `m.observer?.returning(${site},t);`;
    if (isReported && op in WRITES_ATOMIC_WORD) {
      const isWrite = WRITES_ATOMIC_WORD[op];
      if (INDEXING.includes(op)) text += `if(m.hasCell(${args[0]},${args[1]}))`;
      text += `m.observer?.usedVolatile(${site},${isWrite},${isWrite ? args.at(-1) : "t"});`;
    }
    return `${text}r${result}=t;`;
  }

  private expression({ op, args: operands, detail }: Instruction, args: string[]): string {
    if (op === "callSpread")
      return `m.executable(${args[0]})(m,d+1,${args[0]},${args[1]},...m.argumentsIn(${args[2]}))`;
    const { literals, classes } = this.image.program;
    const literal = operands[0] < 0 ? literals[~operands[0]] : undefined;
    if (op === "instantiate" && literal?.kind === "class") return `m.newInstance(${classes[literal.id].instanceShape})`;
    if (op === "constructorOf" && literal?.kind === "class")
      return `${this.image.functionWords[classes[literal.id].constructorId]}`;
    if (op === "call") {
      const call = (target: string): string => `${target}(m,d+1,${args.join()})`;
      if (literal?.kind === "function") return call(`f${literal.id}`);
      // Naming the likely targets lets the JavaScript engine inline them.
      const guesses = this.methodsNamed(detail).map(
        (id) => `${args[0]}===${this.image.functionWords[id]}?${call(`f${id}`)}:`,
      );
      return guesses.join("") + call(`m.executable(${args[0]})`);
    }
    const isVariadic = op === "native" || op === "newArray" || op === "newClosure";
    const list = [
      ...(isVariadic ? [`[${args.join()}]`] : args),
      ...(detail === NONE ? [] : [detail]),
      ...(traitsOf(op).calls ? ["d"] : []),
    ];
    return `m.${op}(${list.join()})`;
  }

  private methodsNamed(name: number): number[] {
    if (name < 0) return [];
    const methods = this.image.program.shapes.flatMap(({ members }) =>
      members.filter((member) => member.name === name && member.kind === "method"),
    );
    return methods.slice(0, MAX_DIRECT_TARGETS).map(({ functionId }) => functionId);
  }
}

/** In depth-first order, so that most jumps fall through. */
function reachableBlocks(blocks: Block[]): number[] {
  const reached = new Set<number>();
  const pending = [0];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    if (index === NONE || reached.has(index)) continue;
    reached.add(index);
    const { exit, handler } = blocks[index];
    pending.push(
      handler,
      ...(exit.kind === "jump" ? [exit.target] : exit.kind === "branch" ? [exit.otherwise, exit.then] : []),
    );
  }
  return [...reached];
}

function truthy(word: string): string {
  return `${word}===${TRUE}||(${word}&1?${word}>${EMPTY_STRING}:${word}!==0)`;
}

/** Small integers are handled in place; everything else goes to the runtime. */
function operator(id: number, [left, right = `${UNDEFINED}`]: string[], site: number): string {
  const slow = `m.operate(${id},${left},${right},${site})`;
  const integers = `((${left}|${right})&1)===0`;
  const boolean = (condition: string): string => `(${condition}?${TRUE}:${FALSE})`;
  const symbol = plainOperator(id);
  switch (symbol) {
    case "+":
    case "-":
      return `${integers}&&((t=${left}${symbol}${right})|0)===t?t|0:${slow}`;
    case "<":
    case "<=":
    case ">":
    case ">=":
      return `${integers}?${boolean(left + symbol + right)}:${slow}`;
    case "&":
    case "|":
    case "^":
      return `${integers}?${left}${symbol}${right}:${slow}`;
    case "*":
      // With a negative factor, a zero is -0.
      return `${integers}&&((t=(${left}>>1)*${right})|0)===t&&(t!==0||(${left}|${right})>=0)?t|0:${slow}`;
    case "/":
      return `${integers}&&${right}>0&&${left}%${right}===0?${left}/${right}<<1:${slow}`;
    case "<<":
      return `${integers}&&((t=(${left}>>1<<(${right}>>1))*2)|0)===t?t|0:${slow}`;
    case ">>":
      return `${integers}?${left}>>1>>(${right}>>1)<<1:${slow}`;
    case ">>>":
      return `${integers}&&${left}>=0?${left}>>1>>(${right}>>1)<<1:${slow}`;
    case "%":
      return `${integers}&&${left}>=0&&${right}>0?${left}%${right}:${slow}`;
    case "==":
      // Two integers, or two objects.
      return `${integers}||((${left}&3)===1&&(${right}&3)===1)?${boolean(`${left}===${right}`)}:${slow}`;
    case "===":
      return boolean(
        `(${left}===${right}?${left}!==${NAN}:(${left}===0&&${right}===${NEGATIVE_ZERO})||(${right}===0&&${left}===${NEGATIVE_ZERO}))`,
      );
    case "!":
      return boolean(`!(${truthy(left)})`);
    case "isNullish":
      return boolean(`${left}===${UNDEFINED}||${left}===${NULL}`);
    case "toNumber":
      return `(${left}&1)===0?${left}:${slow}`;
    default:
      return slow;
  }
}
