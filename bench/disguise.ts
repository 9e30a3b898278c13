// Renames and reorders a written solution. It uses the editor's parsers, and so shares nothing with what it tests.
import { javaLanguage } from "@codemirror/lang-java";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { filesOf, languageOf, sourceOf } from "../grader/formats.ts";

/** Each class's members are reversed, and whatever is declared gets a new name, but for methods, which tests call. */
export function disguise(source: string): string {
  const { parser } = languageOf(source) === "java" ? javaLanguage : typescriptLanguage;
  const names = new Map<string, string>();
  const reordered = filesOf(source).map(({ name, text }) => {
    let [written, done] = ["", 0];
    parser.parse(text).iterate({
      enter({ name: kind, node, from, to }) {
        const isName = /Definition$/.test(kind) && !/^(MethodDeclaration|Property)$/.test(node.parent!.name);
        if (isName && /^\w+$/.test(text.slice(from, to))) names.set(text.slice(from, to), `z${from}_${names.size}`);
        if (kind !== "ClassBody" || from < done) return;
        const members: string[] = [];
        for (let child = node.firstChild!.nextSibling; child?.nextSibling; child = child.nextSibling)
          if (!child.name.endsWith("Comment")) members.unshift(text.slice(child.from, child.to));
        written += `${text.slice(done, from)}{\n${members.join(";\n// Moved.\n")}\n}`;
        done = to;
      },
    });
    return { name, text: written + text.slice(done) };
  });
  const renameAll = (text: string): string => text.replace(/\.\w+\(|\w+/g, (word) => names.get(word) ?? word);
  const alias = (line: string): string => line.replace(/\w+(?=,| \})/g, (word) => `${word} as ${renameAll(word)}`);
  const rename = (text: string): string =>
    text
      .split(/(import \{[^}]*\} from "interleave")/)
      .map((part, at) => (at % 2 === 1 ? alias(part) : renameAll(part)))
      .join("");
  return sourceOf(reordered.map(({ name, text }) => ({ name, text: rename(text) })));
}
