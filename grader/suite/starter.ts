// A first starter for a specification: its public signatures, with none of its bodies.
import type { Problem } from "../problem/problem.ts";
import { filesOf, languageOf, sourceOf, type Language } from "../program/source-files.ts";
import { specificationImage } from "./plan.ts";
import { javaStarter, outlineOfJava } from "./starters/java.ts";
import { translate } from "./starters/outline.ts";
import { outlineOfTypeScript, typeScriptStarter } from "./starters/typescript.ts";

/** A source. The specification must compile. */
export function starterFor(problem: Problem, language: Language): string {
  const { specification } = problem;
  const { shapes, classes, exportedClass } = specificationImage(problem).program;
  const [{ text }] = filesOf(specification);
  const written =
    languageOf(specification) === "java"
      ? outlineOfJava(text, shapes[classes[exportedClass].instanceShape].label)
      : outlineOfTypeScript(text);
  const outline = language === languageOf(specification) ? written : translate(written, language);
  if (language === "typescript") return typeScriptStarter(outline);
  return sourceOf([{ name: `${outline.name}.java`, text: javaStarter(outline) }]);
}
