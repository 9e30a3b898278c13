// The edit that imports a name which completion has put in.
import type { ChangeSpec } from "@codemirror/state";

export function typeScriptImport(name: string, text: string): ChangeSpec {
  const found = /^(import\s*\{)([^}]*)\}\s*from\s*["']interleave["']/m.exec(text);
  if (!found) return { from: 0, insert: `import { ${name} } from "interleave";\n` };
  const names = found[2].trimEnd();
  const comma = names === "" || names.endsWith(",") ? "" : ",";
  return { from: found.index + found[1].length + names.length, insert: `${comma} ${name}` };
}

/** After the last import, or else after the package. */
export function javaImport(qualifiedName: string, text: string): ChangeSpec {
  const line = `import ${qualifiedName};`;
  const last = [...text.matchAll(/^[ \t]*(package|import)\s[\w\s.*$]+;/gm)].at(-1);
  if (!last) return { from: 0, insert: `${line}\n\n` };
  return { from: last.index + last[0].length, insert: `${last[1] === "package" ? "\n" : ""}\n${line}` };
}
