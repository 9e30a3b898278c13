// Chapter 4 of the JVM specification: the parts of a class file that lowering needs.
import { BadClassFile, ByteReader } from "./byte-reader.ts";
import { decode, type Bytecode } from "./bytecode.ts";
import { ConstantPool, type Constant, type MemberReference } from "./constant-pool.ts";

export const FLAG = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  bridge: 0x40,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  enum: 0x4000,
} as const;

/** By an annotation's simple name: the strings that it was given. */
export type Annotations = Map<string, string[]>;

export interface ClassFile {
  name: string;
  flags: number;
  /** Null for `Object`. */
  superclass: string | null;
  interfaces: string[];
  /** It is declared inside another class. */
  isNested?: boolean;
  fields: ClassMember[];
  methods: ClassMember[];
  bootstraps: { method: MemberReference; args: Constant[] }[];
  annotations: Annotations;
}

export interface ClassMember {
  name: string;
  descriptor: string;
  flags: number;
  annotations: Annotations;
  code?: MethodCode;
}

/** Ranges of `pc` leave out their end. */
export interface MethodCode {
  instructions: Bytecode[];
  /** In the order in which they are tried. A null `catches` is for anything. */
  handlers: { from: number; to: number; target: number; catches: string | null }[];
  lines: { from: number; line: number }[];
  variables: { from: number; to: number; name: string; type: string; slot: number }[];
}

type Attributes = Map<string, ByteReader>;

/** Throws a `BadClassFile`. */
export function readClass(bytes: Buffer): ClassFile {
  const reader = new ByteReader(bytes);
  if (reader.unsigned(4) !== 0xcafebabe) throw new BadClassFile("it does not begin as one");
  reader.take(4);
  const pool = new ConstantPool(reader);
  const flags = reader.unsigned(2);
  const name = pool.className(reader.unsigned(2));
  const parent = reader.unsigned(2);
  const interfaces = reader.list(() => pool.className(reader.unsigned(2)));
  const fields = reader.list(() => readMember(reader, pool));
  const methods = reader.list(() => readMember(reader, pool));
  const attributes = readAttributes(reader, pool);
  const bootstraps = listIn(attributes, "BootstrapMethods", (table) => {
    const handle = pool.constant(table.unsigned(2));
    if (handle.kind !== "handle") throw new BadClassFile("a bootstrap method is no method");
    return { method: handle.member, args: table.list(() => pool.constant(table.unsigned(2))) };
  });
  const superclass = parent === 0 ? null : pool.className(parent);
  return {
    name,
    flags,
    superclass,
    interfaces,
    isNested: attributes.has("NestHost"),
    fields,
    methods,
    bootstraps,
    annotations: readAnnotations(attributes, pool),
  };
}

function readAttributes(reader: ByteReader, pool: ConstantPool): Attributes {
  return new Map(reader.list(() => [pool.text(reader.unsigned(2)), new ByteReader(reader.take(reader.unsigned(4)))]));
}

function listIn<Item>(attributes: Attributes, name: string, read: (table: ByteReader) => Item): Item[] {
  const table = attributes.get(name);
  return table?.list(() => read(table)) ?? [];
}

function readMember(reader: ByteReader, pool: ConstantPool): ClassMember {
  const flags = reader.unsigned(2);
  const [name, descriptor] = reader.list(() => pool.text(reader.unsigned(2)), 2);
  const attributes = readAttributes(reader, pool);
  const code = attributes.get("Code");
  return {
    name,
    descriptor,
    flags,
    annotations: readAnnotations(attributes, pool),
    code: code && readCode(code, pool),
  };
}

function readCode(reader: ByteReader, pool: ConstantPool): MethodCode {
  reader.take(4);
  const instructions = decode(reader.take(reader.unsigned(4)), pool);
  const handlers = reader.list(() => {
    const [from, to, target, type] = reader.list(() => reader.unsigned(2), 4);
    return { from, to, target, catches: type === 0 ? null : pool.className(type) };
  });
  const attributes = readAttributes(reader, pool);
  const lines = listIn(attributes, "LineNumberTable", (table) => ({
    from: table.unsigned(2),
    line: table.unsigned(2),
  }));
  const variables = listIn(attributes, "LocalVariableTable", (table) => {
    const [from, length, name, type, slot] = table.list(() => table.unsigned(2), 5);
    return { from, to: from + length, name: pool.text(name), type: pool.text(type), slot };
  });
  return { instructions, handlers, lines: lines.sort((a, b) => a.from - b.from), variables };
}

const MAX_NESTING = 100;

function readAnnotations(attributes: Attributes, pool: ConstantPool): Annotations {
  function annotation(table: ByteReader, depth = 0): [string, string[]] {
    const name = pool.text(table.unsigned(2)).replace(/.*\/|;$/g, "");
    return [name, table.list(() => (table.take(2), strings(table, depth))).flat()];
  }
  function strings(table: ByteReader, depth: number): string[] {
    if (depth > MAX_NESTING) throw new BadClassFile("its annotations are nested too deeply");
    const tag = String.fromCharCode(table.unsigned(1));
    if (tag === "s") return [pool.text(table.unsigned(2))];
    if (tag === "[") return table.list(() => strings(table, depth + 1)).flat();
    if (tag === "@") annotation(table, depth + 1);
    else table.take(tag === "e" ? 4 : 2);
    return [];
  }
  return new Map(listIn(attributes, "RuntimeInvisibleAnnotations", annotation));
}
