import { parser } from "@lezer/java";
import { headingOf, type Outline, type Signature } from "./outline.ts";

type Node = ReturnType<typeof parser.parse>["topNode"];

const OBJECT_METHODS = ["toString", "equals", "hashCode"];

export function outlineOfJava(specification: string, className: string): Outline {
  const textOf = (node: Node | null | undefined): string => (node ? specification.slice(node.from, node.to) : "");
  const nameOf = (node: Node): string => textOf(node.getChild("Definition"));
  const has = (node: Node, modifier: string): boolean => Boolean(node.getChild("Modifiers")?.getChild(modifier));
  const file = parser.parse(specification).topNode;
  const main = file.getChildren("ClassDeclaration").find((node) => nameOf(node) === className);
  const body = main?.getChild("ClassBody");

  const signatureOf = (member: Node): Signature => {
    const name = member.getChild("Definition")!;
    const isMethod = member.name === "MethodDeclaration";
    const start = member.getChild("Modifiers")?.nextSibling ?? member.firstChild!;
    return {
      name: isMethod ? textOf(name) : null,
      parameters: (member.getChild("FormalParameters")?.getChildren("FormalParameter") ?? []).map((node) => ({
        name: nameOf(node),
        type: textOf(node.getChild("Definition")?.prevSibling),
      })),
      result: isMethod ? textOf(name.prevSibling) : "void",
      written: specification.slice(start.from, member.lastChild!.from).trimEnd(),
    };
  };
  const signatures = [
    ...(body?.getChildren("ConstructorDeclaration") ?? []),
    ...(body?.getChildren("MethodDeclaration") ?? []),
  ]
    .filter((member) => !has(member, "private") && !has(member, "static") && !OBJECT_METHODS.includes(nameOf(member)))
    .map(signatureOf);

  const words = new Set(signatures.flatMap(({ written }) => written!.split(/\W+/)));
  const isNeeded = (line: string): boolean => {
    const imported = /^import\s+java\..*\.(\w+|\*)\s*;/.exec(line)?.[1];
    return imported === "*" || words.has(imported!);
  };
  const imports = file.getChildren("ImportDeclaration").map(textOf).filter(isNeeded);
  return {
    name: className,
    typeParameters: (main?.getChild("TypeParameters")?.getChildren("TypeParameter") ?? []).map((node) => ({
      name: nameOf(node),
      written: textOf(node),
    })),
    signatures,
    preamble: imports.length > 0 ? [imports.join("\n")] : [],
  };
}

export function javaStarter(outline: Outline): string {
  const members = outline.signatures.map(({ name, parameters, result, written }) => {
    const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(", ");
    if (name === null) return `    public ${written ?? `${outline.name}(${list})`} {}`;
    const body = 'throw new UnsupportedOperationException("Not written yet");';
    return `    public ${written ?? `${result} ${name}(${list})`} {\n        ${body}\n    }`;
  });
  return [...outline.preamble, `public class ${headingOf(outline)} {\n${members.join("\n\n")}\n}\n`].join("\n\n");
}
