import ts from "#typescript";
import { hasModifier } from "../typescript/library.ts";

/** A first starter for a specification: its types and public signatures, with none of its bodies. */
export function starterFor(specification: string): string {
  const file = ts.createSourceFile("specification.ts", specification, ts.ScriptTarget.ES2023, true);
  const classes = file.statements.filter(ts.isClassDeclaration);
  const exported = classes.find((node) => hasModifier(node, ts.SyntaxKind.DefaultKeyword)) ?? classes.at(-1);
  const types = file.statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node));
  const generics = exported?.typeParameters?.map((parameter) => parameter.getText()).join(", ");
  const heading = `export default class ${exported?.name?.text ?? "Solution"}${generics ? `<${generics}>` : ""}`;
  const members = exported?.members.flatMap(stubOf) ?? [];
  return [...types.map((node) => node.getText()), `${heading} {\n${members.join("\n\n")}\n}\n`].join("\n\n");
}

function stubOf(member: ts.ClassElement): string[] {
  if (!(ts.isConstructorDeclaration(member) || ts.isMethodDeclaration(member)) || !member.body) return [];
  const signature = member.getText().slice(0, member.body.getStart() - member.getStart());
  if (ts.isConstructorDeclaration(member)) return [`  ${signature}{}`];
  const isInternal = ts.isPrivateIdentifier(member.name) || hasModifier(member, ts.SyntaxKind.PrivateKeyword);
  return isInternal ? [] : [`  ${signature}{\n    throw new Error("Not written yet");\n  }`];
}
