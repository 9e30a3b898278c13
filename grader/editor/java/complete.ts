import { packageOf, simpleName } from "../../java/class-file/descriptors.ts";
import { has, type JavaClass } from "../../java/link/hierarchy.ts";
import { whyForbidden } from "../../program/primitives.ts";
import type { Rules } from "../../suite/rules.ts";
import type { Completion, Place } from "../questions.ts";
import { namesInScope, wordAt } from "./names.ts";
import { Supported } from "./supported.ts";

const KEYWORDS = `abstract assert boolean break byte case catch char class continue default do double else enum extends
  false final finally float for if implements import instanceof int interface long new null package private protected
  public record return short static super switch synchronized this throw throws true try var void volatile while`.split(
  /\s+/,
);

const PLAIN = { signature: "", documentation: "", needsImport: false };

/** What may be written at the place, leaving out what the library lacks and what the rules forbid. */
export function completeJava(place: Place, rules: Rules): Completion[] {
  const supported = new Supported(rules);
  const { classes } = supported;
  const { text } = place.file;
  const { from } = wordAt(place);
  const line = text.slice(text.lastIndexOf("\n", from - 1) + 1, from).slice(-1000);
  const qualifier = /(?<![\w$.])[\w$.]*$/.exec(line)![0];
  const isImport = /^\s*import\s+(static\s+)?[\w$.]*$/.test(line);

  const inPackage = qualifier === "" ? [] : partsAfter(qualifier, classes);
  if (inPackage.length > 0) return inPackage;
  if (isImport) {
    const whole = classes.map((each) => ({ ...describe(each), name: dotted(each.name), signature: "" }));
    return qualifier === "" ? whole : [];
  }
  const own = namesInScope(place, supported);
  if (text.slice(0, from).trimEnd().endsWith(".")) return own;

  const taken = new Set(own.map(({ name }) => name));
  const library = classes
    .filter(({ name }) => !taken.has(simpleName(name)))
    .map((each) => ({ ...describe(each), needsImport: !isImported(each.name, text) }));
  const keywords = KEYWORDS.filter(
    (word) => word !== "synchronized" || !whyForbidden(rules.allow ?? null, "Mutex", "lock"),
  )
    .filter((word) => !taken.has(word))
    .map((name): Completion => ({ name, kind: "keyword", ...PLAIN }));
  return [...own, ...library, ...keywords];
}

const dotted = (name: string): string => name.replaceAll("/", ".");

function describe(javaClass: JavaClass): Completion {
  const { name } = javaClass;
  return {
    ...PLAIN,
    name: simpleName(name),
    kind: has(javaClass, "interface") ? "type" : "class",
    signature: ` in ${dotted(packageOf(name))}`,
    qualifiedName: dotted(name),
  };
}

/** The classes and packages in a package, such as `java.util.` */
function partsAfter(qualifier: string, classes: JavaClass[]): Completion[] {
  const parts = classes
    .filter(({ name }) => dotted(name).startsWith(qualifier))
    .map((each): Completion => {
      const [name, ...deeper] = dotted(each.name).slice(qualifier.length).split(".");
      return deeper.length === 0 ? describe(each) : { ...PLAIN, name, kind: "namespace" };
    });
  return [...new Map(parts.map((part) => [part.name, part])).values()];
}

function isImported(name: string, text: string): boolean {
  const imports = [...text.matchAll(/^[ \t]*import\s+([\w$.*]+)\s*;/gm)].map(([, imported]) => imported);
  const whole = `${dotted(packageOf(name))}.*`;
  return whole === "java.lang.*" || imports.includes(whole) || imports.includes(dotted(name));
}
