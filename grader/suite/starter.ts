// A first starter for a specification: its public signatures, with none of its bodies.
import { filesOf, languageOf, sourceOf, type Language } from "../program/source-files.ts";
import { javaStarter, outlineOfJava } from "./starters/java.ts";
import { translate } from "./starters/outline.ts";
import { outlineOfTypeScript, typeScriptStarter } from "./starters/typescript.ts";

/** A source. The specification must compile. */
export function starterFor(specification: string, language: Language): string {
  const [{ text }] = filesOf(specification);
  const written = languageOf(specification) === "java" ? outlineOfJava(text) : outlineOfTypeScript(text);
  const outline = language === languageOf(specification) ? written : translate(written, language);
  if (language === "typescript") return typeScriptStarter(outline);
  return sourceOf([{ name: `${outline.name}.java`, text: javaStarter(outline) }]);
}
