import { javaNameOf } from "../../java/entry.ts";
import type { Language } from "../../program/source-files.ts";

export interface Signature {
  /** Null for the constructor. */
  name: string | null;
  parameters: { name: string; type: string }[];
  result: string;
  /** As the specification has it, up to its body. It is lost in a translation. */
  written?: string;
}

/** A class without its bodies. Types are text, in one language. */
export interface Outline {
  name: string;
  typeParameters: { name: string; written: string }[];
  signatures: Signature[];
  /** The imports and types that the signatures need. */
  preamble: string[];
}

/** Each of TypeScript's types, with Java's for it and the class that can also be null. */
const TYPES = [
  ["number", "int", "Integer"],
  ["number", "long", "Long"],
  ["number", "double", "Double"],
  ["boolean", "boolean", "Boolean"],
  ["string", "String", "String"],
  ["void", "void", "void"],
];

const NOTHING = /^(undefined|null)$/;

/** Java's types for a function, by the number of its parameters. Their last type argument is the result. */
const FUNCTIONS = ["Supplier", "Function", "BiFunction"];

function functionInJava(parameters: string, result: string, generics: string[]): string {
  const types = parameters.split(",").flatMap((parameter) => parameter.split(":")[1] ?? []);
  if (types.length === 0 && result === "void") return "Runnable";
  if (types.length >= FUNCTIONS.length) return "Object";
  const boxed = [...types, result].map((type) => (type === "void" ? "Object" : toJava(`${type} | null`, generics)));
  return `java.util.function.${FUNCTIONS[types.length]}<${boxed.join(", ")}>`;
}

function functionInTypeScript(type: string, generics: string[]): string | null {
  if (type === "Runnable") return "() => void";
  const [, name, list] = /^(?:\w+\.)*(\w+)<([^<>]*)>$/.exec(type) ?? [];
  if (!FUNCTIONS.includes(name)) return null;
  const types = list.split(",").map((each) => toTypeScript(each.trim(), generics, false));
  const parameters = types.slice(0, -1).map((each, index) => `${"ab"[index]}: ${each}`);
  return `(${parameters.join(", ")}) => ${types.at(-1)}`;
}

function toJava(type: string, generics: string[]): string {
  const [, parameters, result] = /^\(([^()]*)\)\s*=>\s*(.+)$/.exec(type) ?? [];
  if (result) return functionInJava(parameters, result, generics);
  const choices = type.split("|").map((choice) => choice.replace(/^\s*readonly\s/, "").trim());
  const [only, ...others] = choices.filter((choice) => !NOTHING.test(choice));
  if (only === undefined || others.length > 0) return "Object";
  if (only.endsWith("[]")) return `${toJava(only.slice(0, -2), generics)}[]`;
  return (
    TYPES.find(([name]) => name === only)?.[choices.length > 1 ? 2 : 1] ?? (generics.includes(only) ? only : "Object")
  );
}

/** Java's types do not say whether a result can be null, so each that could be may be `undefined`. */
function toTypeScript(type: string, generics: string[], isResult: boolean): string {
  const callback = functionInTypeScript(type, generics);
  if (callback) return callback;
  const element = /^(.*)\[\]$/.exec(type)?.[1] ?? /^(?:\w+\.)*(?:\w*List|Collection|Iterable)<(.*)>$/.exec(type)?.[1];
  if (element) return `${toTypeScript(element.trim(), generics, false)}[]`;
  const known = TYPES.find(([, ...names]) => names.includes(type))?.[0] ?? (generics.includes(type) ? type : null);
  return known && isResult && /^[A-Z]/.test(type) ? `${known} | undefined` : (known ?? "unknown");
}

export function translate({ name, typeParameters, signatures }: Outline, language: Language): Outline {
  const generics = typeParameters.map((parameter) => parameter.name);
  const typeOf = (type: string, isResult: boolean): string =>
    language === "java" ? toJava(type, generics) : toTypeScript(type, generics, isResult);
  return {
    name,
    typeParameters: generics.map((generic) => ({ name: generic, written: generic })),
    signatures: signatures.map((signature) => ({
      name: signature.name && language === "java" ? javaNameOf(signature.name) : signature.name,
      parameters: signature.parameters.map((parameter) => ({ ...parameter, type: typeOf(parameter.type, false) })),
      result: typeOf(signature.result, true),
    })),
    preamble: [],
  };
}

/** Such as `Queue<T>`. */
export function headingOf({ name, typeParameters }: Outline): string {
  return typeParameters.length > 0 ? `${name}<${typeParameters.map(({ written }) => written).join(", ")}>` : name;
}
