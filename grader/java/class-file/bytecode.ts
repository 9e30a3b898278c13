// Chapter 6 of the JVM specification, with each family of instructions as one. Types are descriptors, and `A` stands for
// any reference.
import type { Primitive } from "../../program/program.ts";
import { BadClassFile, ByteReader } from "./byte-reader.ts";
import type { ConstantPool, MemberReference } from "./constant-pool.ts";
import { typeOfName } from "./descriptors.ts";

const TYPES = "IJFDA";
const ELEMENTS = "IJFDABCS";
const ARITHMETIC = ["+", "-", "*", "/", "%", "negate"] as const;
const BITWISE = ["<<", ">>", ">>>", "&", "|", "^"] as const;
const CONVERSIONS = "IJ IF ID JI JF JD FI FJ FD DI DJ DF IB IC IS".split(" ");
const TESTS = ["==", "!=", "<", ">=", ">", "<="] as const;
const INVOCATIONS = ["virtual", "special", "static", "virtual"] as const;
const NEW_ARRAY_TYPES = "    ZCFDBSIJ";

export type Test = (typeof TESTS)[number];
export type ArithmeticOperator = (typeof ARITHMETIC | typeof BITWISE)[number];

export type Action =
  | { op: "nothing" | "swap" | "arrayLength" | "throw" | "monitorEnter" | "monitorExit" }
  | { op: "constant"; type: string; value: Primitive }
  | { op: "classLiteral" | "new" | "checkCast" | "instanceOf"; name: string }
  | { op: "load" | "store"; type: string; slot: number }
  | { op: "increment"; slot: number; by: number }
  | { op: "arrayLoad" | "arrayStore" | "return"; type: string }
  /** These two count slots. A copy goes `below` so many more. */
  | { op: "pop"; slots: number }
  | { op: "duplicate"; slots: number; below: number }
  | { op: "arithmetic"; type: string; operator: ArithmeticOperator }
  | { op: "convert"; from: string; to: string }
  | { op: "compare"; type: string; ifNaN: -1 | 1 }
  | { op: "if"; test: Test; against: "zero" | "null" | "integer" | "reference"; target: number }
  | { op: "goto"; target: number }
  | { op: "switch"; cases: { value: number; target: number }[]; target: number }
  | { op: "getField" | "putField"; isStatic: boolean; member: MemberReference }
  | { op: "invoke"; how: (typeof INVOCATIONS)[number]; member: MemberReference }
  | { op: "invokeDynamic"; bootstrap: number; name: string; descriptor: string }
  | { op: "newArray"; type: string; dimensions: number };

/** `pc` is its offset in the method's code, by which jumps name it. */
export type Bytecode = Action & { pc: number };

export function decode(code: Buffer, pool: ConstantPool): Bytecode[] {
  const reader = new ByteReader(code);
  const instructions: Bytecode[] = [];
  while (!reader.isAtEnd) {
    const pc = reader.position;
    const isWidened = code[pc] === 196;
    if (isWidened) reader.take(1);
    const opcode = reader.unsigned(1);
    const action =
      opcode < 153
        ? decodeLocal(opcode, reader, pool, isWidened ? 2 : 1)
        : (decodeJump(opcode, reader, pc) ?? decodeOther(opcode, reader, pool));
    instructions.push({ ...action, pc });
  }
  return instructions;
}

function decodeLocal(opcode: number, reader: ByteReader, pool: ConstantPool, width: 1 | 2): Action {
  const constant = (type: string, value: Primitive): Action => ({ op: "constant", type, value });
  if (opcode === 0) return { op: "nothing" };
  if (opcode === 1) return constant("A", null);
  if (opcode <= 8) return constant("I", opcode - 3);
  if (opcode <= 10) return constant("J", opcode - 9);
  if (opcode <= 13) return constant("F", opcode - 11);
  if (opcode <= 15) return constant("D", opcode - 14);
  if (opcode <= 17) return constant("I", reader.signed(opcode === 16 ? 1 : 2));
  if (opcode <= 20) {
    const loaded = pool.constant(reader.unsigned(opcode === 18 ? 1 : 2));
    if (loaded.kind === "class") return { op: "classLiteral", name: loaded.name };
    if (loaded.kind === "value") return constant(loaded.type, loaded.value);
    throw new BadClassFile("it loads a method handle");
  }
  if (opcode <= 86) {
    const [op, arrayOp, index] =
      opcode <= 53 ? (["load", "arrayLoad", opcode - 21] as const) : (["store", "arrayStore", opcode - 54] as const);
    if (index < 5) return { op, type: TYPES[index], slot: reader.unsigned(width) };
    if (index < 25) return { op, type: TYPES[(index - 5) >> 2], slot: (index - 5) & 3 };
    return { op: arrayOp, type: ELEMENTS[index - 25] };
  }
  if (opcode <= 88) return { op: "pop", slots: opcode - 86 };
  if (opcode <= 94) return { op: "duplicate", slots: opcode <= 91 ? 1 : 2, below: (opcode - 89) % 3 };
  if (opcode === 95) return { op: "swap" };
  if (opcode <= 119) return { op: "arithmetic", type: TYPES[opcode & 3], operator: ARITHMETIC[(opcode - 96) >> 2] };
  if (opcode <= 131) return { op: "arithmetic", type: TYPES[opcode & 1], operator: BITWISE[(opcode - 120) >> 1] };
  if (opcode === 132) return { op: "increment", slot: reader.unsigned(width), by: reader.signed(width) };
  if (opcode <= 147) return { op: "convert", from: CONVERSIONS[opcode - 133][0], to: CONVERSIONS[opcode - 133][1] };
  return { op: "compare", type: "JFFDD"[opcode - 148], ifNaN: opcode & 1 ? -1 : 1 };
}

function decodeJump(opcode: number, reader: ByteReader, pc: number): Action | null {
  const near = (): number => pc + reader.signed(2);
  const far = (): number => pc + reader.signed(4);
  if (opcode <= 166) {
    const against = opcode <= 158 ? "zero" : opcode <= 164 ? "integer" : "reference";
    return { op: "if", test: TESTS[(opcode - 153) % 6], against, target: near() };
  }
  if (opcode === 198 || opcode === 199) return { op: "if", test: TESTS[opcode - 198], against: "null", target: near() };
  if (opcode === 167 || opcode === 200) return { op: "goto", target: opcode === 167 ? near() : far() };
  if (opcode !== 170 && opcode !== 171) return null;
  reader.take(-reader.position & 3);
  const target = far();
  if (opcode === 171) {
    const cases = reader.list(() => ({ value: reader.signed(4), target: far() }), reader.signed(4));
    return { op: "switch", cases, target };
  }
  const lowest = reader.signed(4);
  const targets = reader.list(far, reader.signed(4) - lowest + 1);
  return { op: "switch", cases: targets.map((each, index) => ({ value: lowest + index, target: each })), target };
}

function decodeOther(opcode: number, reader: ByteReader, pool: ConstantPool): Action {
  const className = (): string => pool.className(reader.unsigned(2));
  if (opcode >= 172 && opcode <= 177) return { op: "return", type: `${TYPES}V`[opcode - 172] };
  if (opcode >= 178 && opcode <= 181)
    return {
      op: opcode & 1 ? "putField" : "getField",
      isStatic: opcode <= 179,
      member: pool.member(reader.unsigned(2)),
    };
  if (opcode >= 182 && opcode <= 186) {
    const index = reader.unsigned(2);
    if (opcode >= 185) reader.take(2);
    if (opcode === 186) return { op: "invokeDynamic", ...pool.callSite(index) };
    return { op: "invoke", how: INVOCATIONS[opcode - 182], member: pool.member(index) };
  }
  switch (opcode) {
    case 187:
      return { op: "new", name: className() };
    case 188:
      return { op: "newArray", type: `[${NEW_ARRAY_TYPES[reader.unsigned(1)]}`, dimensions: 1 };
    case 189:
      return { op: "newArray", type: `[${typeOfName(className())}`, dimensions: 1 };
    case 197:
      return { op: "newArray", type: className(), dimensions: reader.unsigned(1) };
    case 190:
      return { op: "arrayLength" };
    case 191:
      return { op: "throw" };
    case 192:
      return { op: "checkCast", name: className() };
    case 193:
      return { op: "instanceOf", name: className() };
    case 194:
      return { op: "monitorEnter" };
    case 195:
      return { op: "monitorExit" };
    default:
      throw new BadClassFile(`it has the instruction ${opcode}`);
  }
}
