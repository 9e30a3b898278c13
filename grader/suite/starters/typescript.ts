import ts from "#typescript";
import { hasModifier } from "../../typescript/library.ts";
import { headingOf, type Outline, type Signature } from "./outline.ts";

export function outlineOfTypeScript(specification: string): Outline {
  const file = ts.createSourceFile("specification.ts", specification, ts.ScriptTarget.ES2023, true);
  const classes = file.statements.filter(ts.isClassDeclaration);
  const exported = classes.find((node) => hasModifier(node, ts.SyntaxKind.DefaultKeyword)) ?? classes.at(-1);
  const types = file.statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node));
  return {
    name: exported?.name?.text ?? "Solution",
    typeParameters: (exported?.typeParameters ?? []).map((node) => ({ name: node.name.text, written: node.getText() })),
    signatures: exported?.members.flatMap(signatureOf) ?? [],
    preamble: types.map((node) => node.getText()),
  };
}

function signatureOf(member: ts.ClassElement): Signature[] {
  if (!(ts.isConstructorDeclaration(member) || ts.isMethodDeclaration(member)) || !member.body) return [];
  const { name, parameters, type, body } = member;
  if (name && (ts.isPrivateIdentifier(name) || hasModifier(member, ts.SyntaxKind.PrivateKeyword))) return [];
  return [
    {
      name: name?.getText() ?? null,
      parameters: parameters.map((node, index) => ({
        name: ts.isIdentifier(node.name) ? node.name.text : `argument${index + 1}`,
        type: node.type?.getText() ?? "number",
      })),
      result: type?.getText() ?? "unknown",
      written: member
        .getText()
        .slice(0, body.getStart() - member.getStart())
        .trimEnd(),
    },
  ];
}

export function typeScriptStarter(outline: Outline): string {
  const members = outline.signatures.map(({ name, parameters, result, written }) => {
    const list = parameters.map((parameter) => `${parameter.name}: ${parameter.type}`).join(", ");
    if (name === null) return `  ${written ?? `constructor(${list})`} {}`;
    return `  ${written ?? `${name}(${list}): ${result}`} {\n    throw new Error("Not written yet");\n  }`;
  });
  return [...outline.preamble, `export default class ${headingOf(outline)} {\n${members.join("\n\n")}\n}\n`].join(
    "\n\n",
  );
}
