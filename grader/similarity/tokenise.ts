// Cuts a source into the members of its classes and files, and those into tokens. It parses nothing, so any text will
// do, in time that is linear in its length.
import { filesOf, languageOfFile, type Language } from "../program/source-files.ts";
import { ATOMIC_CLASS, IGNORED, KEPT, LIBRARY_METHODS } from "./vocabulary.ts";

/** Offsets into the text of one of a source's files. `to` is just past the end. */
export interface Span {
  file: number;
  from: number;
  to: number;
}

export interface Token extends Span {
  /** A name has its use added, as a variable, a field and a method may share a spelling and be renamed apart. */
  text: string;
  isName: boolean;
}

/** A field, a method, a function or the head of a class. */
export type Member = Token[];

export const MAX_TOKENS = 10_000;

// Whatever is left open ends with its line or file, so no alternative fails after a long scan.
const COMMENT = String.raw`\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)`;
const STRING = String.raw`"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?`;
const LONG_STRING: Record<Language, string> = {
  typescript: String.raw`\x60(?:\\[^]|[^\x60\\])*\x60?`,
  java: String.raw`"""[^]*?(?:"""|$)`,
};
const NUMBER = String.raw`\d\w*(?:\.\d\w*)?`;
const WORD = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const OPERATOR = String.raw`[=!]==?|[-=]>|&&|\|\||\+\+|--|[-+*/%&|^<>]=|\S`;

const SYNONYMS = new Map(Object.entries({ "===": "==", "!==": "!=", const: "let", var: "let" }));
/** How far the end of an import, a type or a loop's head is looked for. */
const LOOK_AHEAD = 120;
const HAS_MEMBERS = new Set(["class", "interface", "enum"]);

interface Lexeme extends Token {
  beginsLine: boolean;
}

function lex(text: string, file: number, language: Language): Lexeme[] {
  const pattern = new RegExp(`(${COMMENT})|(${LONG_STRING[language]}|${STRING})|(${WORD})|${NUMBER}|${OPERATOR}`, "gu");
  const lexemes: Lexeme[] = [];
  let end = 0;
  for (const { 0: found, 1: comment, 2: string, 3: word, index: from } of text.matchAll(pattern)) {
    if (comment) continue;
    const beginsLine = text.slice(end, from).includes("\n");
    end = from + found.length;
    const spelt = string ? '""' : (SYNONYMS.get(found) ?? found);
    lexemes.push({ file, from, to: end, text: spelt, isName: word !== undefined, beginsLine });
  }
  return lexemes;
}

function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.isName || /^([)\]\d"]|true|false|null|number|boolean)/.test(token.text));
}

/** The index of the last lexeme of what begins at `at` and means nothing here. Null if it is to be kept. */
function endOfNoise(lexemes: Lexeme[], at: number, language: Language): number | null {
  const [{ text }, next] = [lexemes[at], lexemes[at + 1]?.text];
  if (text === "import" || (text === "package" && language === "java")) {
    const last = language === "java" ? ";" : '""';
    const length = lexemes.slice(at, at + LOOK_AHEAD).findIndex((lexeme) => lexeme.text === last);
    return at + Math.max(length, 0);
  }
  if ((text === "this" && next === ".") || text === "@") return at + 1;
  if (text === "?" && next === ":") return at;
  // Before an operand, `!` negates it. After one, it only reassures the type checker.
  if (text === "!" && !(lexemes[at - 1]?.to === lexemes[at].from && /^[.;,)[]$/.test(next ?? ""))) return null;
  return IGNORED[language].has(text) ? at : null;
}

/** Undoes `import { pause as rest }`. */
function restoreImportedNames(lexemes: Lexeme[]): void {
  const originals = new Map<string, string>();
  let isInImport = false;
  for (const [at, lexeme] of lexemes.entries()) {
    if (lexeme.text === "import" || lexeme.text === '""') isInImport = lexeme.text === "import";
    else if (!isInImport) lexeme.text = originals.get(lexeme.text) ?? lexeme.text;
    else if (lexemes[at - 1].text === "as" && lexemes[at - 2].isName) originals.set(lexeme.text, lexemes[at - 2].text);
  }
}

/** Spells `for (;;)` as `while (true)`, and `for (; test; )` as `while (test)`. Semicolons are dropped later. */
function respellLoops(lexemes: Lexeme[]): void {
  for (const [at, lexeme] of lexemes.entries()) {
    if (lexeme.text !== "for" || lexemes[at + 2]?.text !== ";") continue;
    const rest = lexemes.slice(at + 3, at + LOOK_AHEAD);
    const end = rest.findIndex(({ text }) => text === ";");
    if (end < 0 || rest[end + 1]?.text !== ")") continue;
    lexeme.text = "while";
    if (end === 0) Object.assign(rest[0], { text: "true", isName: true });
  }
}

/** The index of the last lexeme of the TypeScript type that follows the colon at `at`. */
function endOfType(lexemes: Lexeme[], at: number): number {
  let open = 0;
  for (let next = at + 1; next < Math.min(lexemes.length, at + LOOK_AHEAD); next++) {
    const { text, isName } = lexemes[next];
    const mayEnd = open === 0 && !/^(:|\||&|=>|typeof|keyof|readonly)$/.test(lexemes[next - 1].text);
    if (mayEnd && (isName || /^[=,;)}{#]$/.test(text))) return next - 1;
    if (/^[<([{]$/.test(text)) open++;
    else if (/^[>)\]}]$/.test(text) && --open < 0) break;
  }
  return at;
}

function useOfName(lexemes: Lexeme[], at: number): string {
  if (lexemes[at + 1]?.text === "(") return "called";
  if (lexemes[at - 1]?.text !== ".") return "plain";
  return lexemes[at - 2]?.text === "this" ? "own" : "other's";
}

function membersOf(lexemes: Lexeme[], language: Language): Member[] {
  if (language === "typescript") restoreImportedNames(lexemes);
  respellLoops(lexemes);
  const members: Member[] = [[]];
  /** How many braces are open within the present member. */
  let depth = 0;
  let opensClass = false;
  let hasCondition = false;
  function endMember(): void {
    if (members.at(-1)!.length > 0) members.push([]);
    opensClass = hasCondition = false;
  }
  for (let at = 0; at < lexemes.length; at++) {
    const noise = endOfNoise(lexemes, at, language);
    const { beginsLine, ...token } = lexemes[at];
    const last = members.at(-1)!.at(-1);
    // TypeScript needs no semicolon after a field.
    const beginsMember = beginsLine && token.isName && !/^(extends|implements)$/.test(token.text);
    if (language === "typescript" && depth === 0 && beginsMember && endsOperand(last)) endMember();
    // Outside a body, a type follows any colon but that of `a ? b : c`. Inside, only a variable's type is recognised.
    const isTyped =
      language === "typescript" &&
      token.text === ":" &&
      (depth === 0 ? !hasCondition : lexemes[at - 2]?.text === "let");
    if (token.text === "?" && noise === null) hasCondition = true;
    if (isTyped) at = endOfType(lexemes, at);
    else if (noise !== null) at = noise;
    else if (token.text === "{") {
      if (depth === 0 && opensClass) endMember();
      else depth++;
    } else if (token.text === "}" || token.text === ";") {
      if (token.text === "}" && depth > 0) depth--;
      if (depth === 0) endMember();
    } else if (token.text !== "," || !/^[)\]}]$/.test(lexemes[at + 1]?.text ?? "")) {
      const isCalled = last?.text === "." && lexemes[at + 1]?.text === "(";
      const isKept = isCalled ? LIBRARY_METHODS.has(token.text) : KEPT[language].has(token.text);
      if (isKept || ATOMIC_CLASS.test(token.text)) token.isName = false;
      if (depth === 0 && HAS_MEMBERS.has(token.text) && last?.text !== ".") opensClass = true;
      if (token.isName) token.text += ` ${useOfName(lexemes, at)}`;
      members.at(-1)!.push(token);
    }
  }
  return members.filter((member) => member.length > 0);
}

/** `isCut` says that it had more than `MAX_TOKENS`, and the rest are left out. */
export function tokenise(source: string): { members: Member[]; isCut: boolean } {
  const members: Member[] = [];
  let room = MAX_TOKENS;
  for (const [file, { name, text }] of filesOf(source).entries()) {
    const language = languageOfFile(name);
    for (const member of membersOf(lex(text, file, language), language)) {
      if (room > 0) members.push(member.slice(0, room));
      room -= member.length;
      if (room < 0) return { members, isCut: true };
    }
  }
  return { members, isCut: false };
}
