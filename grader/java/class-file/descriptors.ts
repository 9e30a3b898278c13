// The JVM's names for types: `I`, `[J`, `Ljava/lang/String;`, and `(IZ)V` for a method.

export interface Signature {
  parameters: string[];
  result: string;
}

export const OBJECT = "java/lang/Object";

export function parseSignature(descriptor: string): Signature {
  const types = descriptor.match(/\[*(?:L[^;]*;|[A-Z])/g) ?? [];
  return { parameters: types.slice(0, -1), result: types.at(-1) ?? "V" };
}

export function isPrimitive(type: string): boolean {
  return type.length === 1;
}

/** It takes two slots of the stack or of the locals. */
export function isWide(type: string): boolean {
  return type === "J" || type === "D";
}

/** Instructions name a class bare, and an array by its descriptor. */
export function nameOfType(type: string): string {
  return type.startsWith("L") ? type.slice(1, -1) : type;
}

export function typeOfName(name: string): string {
  return name.startsWith("[") ? name : `L${name};`;
}

export function initialValueOf(type: string): 0 | false | null {
  return type === "Z" ? false : isPrimitive(type) ? 0 : null;
}

export const PRIMITIVES: Record<string, { keyword: string; box: string }> = {
  Z: { keyword: "boolean", box: "java/lang/Boolean" },
  B: { keyword: "byte", box: "java/lang/Byte" },
  C: { keyword: "char", box: "java/lang/Character" },
  S: { keyword: "short", box: "java/lang/Short" },
  I: { keyword: "int", box: "java/lang/Integer" },
  J: { keyword: "long", box: "java/lang/Long" },
  F: { keyword: "float", box: "java/lang/Float" },
  D: { keyword: "double", box: "java/lang/Double" },
};

export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

/** `Node` for `lists/LazySet$Node`. An anonymous class keeps the name of the one around it. */
export function simpleName(name: string): string {
  return name.replace(/.*\//, "").replace(/.*\$\d*(?=[^\d$])/, "");
}

/** As the source would have it, without packages. */
export function spellType(type: string): string {
  if (type.startsWith("[")) return `${spellType(type.slice(1))}[]`;
  return PRIMITIVES[type]?.keyword ?? (type === "V" ? "void" : simpleName(nameOfType(type)));
}
