import ts from "#typescript";
import { loadLibrary } from "./library.ts";

const NO_ASYNC = "Write ordinary blocking code: the grader runs your methods on several threads.";
const OUR_CLOCK = 'To back off, import sleep from "interleave", and for the time, now.';
const USE_ATOMICS = 'Import AtomicInt, AtomicIntArray or AtomicRef from "interleave".';

export const ONE_SUPER_CALL =
  "A constructor must call super(…) once, as a statement of its own, before any return. Work out the arguments first.";

const SYNTAX = new Map<ts.SyntaxKind, [string, string]>([
  [ts.SyntaxKind.AsyncKeyword, ["async", NO_ASYNC]],
  [ts.SyntaxKind.AwaitExpression, ["await", NO_ASYNC]],
  [ts.SyntaxKind.AwaitKeyword, ["for await", NO_ASYNC]],
  [ts.SyntaxKind.AsteriskToken, ["A generator", "Return an array instead."]],
  [ts.SyntaxKind.YieldExpression, ["yield", 'To let other threads run, import pause from "interleave".']],
  [ts.SyntaxKind.BigIntLiteral, ["A bigint", "Use a number: integers are exact up to 2 ** 53."]],
  [ts.SyntaxKind.RegularExpressionLiteral, ["A regular expression", "Use includes, startsWith or a loop."]],
  [ts.SyntaxKind.TaggedTemplateExpression, ["A tagged template", "Call the function with a plain template string."]],
  [ts.SyntaxKind.ClassExpression, ["A class expression", "Declare the class at the top level of the file."]],
  [ts.SyntaxKind.ClassDeclaration, ["A class inside a function or block", "Move it to the top level of the file."]],
  [ts.SyntaxKind.ModuleDeclaration, ["A namespace", "Use top-level declarations or static members."]],
  [ts.SyntaxKind.ImportKeyword, ["import()", 'Write import { … } from "interleave" at the top of the file.']],
  [ts.SyntaxKind.ImportEqualsDeclaration, ["import =", 'Write import { … } from "interleave".']],
  [ts.SyntaxKind.MetaProperty, ["new.target or import.meta", "Pass what you need as an argument."]],
  [ts.SyntaxKind.WithStatement, ["with", "Name the object at each use."]],
  [ts.SyntaxKind.Decorator, ["A decorator", "Call the function from the method's body."]],
  [ts.SyntaxKind.DeclareKeyword, ["declare", "Give the declaration a value or a body."]],
  [ts.SyntaxKind.AccessorKeyword, ["accessor", "Use a field, or a getter and a setter."]],
  [ts.SyntaxKind.GetAccessor, ["A getter in an object literal", "Use a method, or a class."]],
  [ts.SyntaxKind.SetAccessor, ["A setter in an object literal", "Use a method, or a class."]],
  [ts.SyntaxKind.ComputedPropertyName, ["A computed member name", "Give the member a plain name."]],
  [ts.SyntaxKind.VariableDeclarationList, ["using", "Use try and finally."]],
  [ts.SyntaxKind.ThisKeyword, ["this outside a class or function", "Use a top-level variable."]],
  [
    ts.SyntaxKind.SuperKeyword,
    [
      "This use of super",
      "In a class that extends another, call super(…) or read super.name. To assign, write this.name.",
    ],
  ],
]);

export function unsupportedSyntax(node: ts.Node): string {
  const [what, instead] = SYNTAX.get(node.kind) ?? ["This syntax", "Use classes, functions, variables and loops."];
  return `${what} is not supported. ${instead}`;
}

const GLOBALS: [RegExp, string][] = [
  [/^(setTimeout|setInterval|setImmediate|Date|performance)\b/, OUR_CLOCK],
  [/^(Promise|queueMicrotask|Worker)\b/, NO_ASYNC],
  [/^(Atomics|SharedArrayBuffer)\b/, USE_ATOMICS],
  [/^(ArrayBuffer|DataView|\w+\d+(Clamped)?Array)\b/, "Use an ordinary array, or AtomicIntArray."],
  [/^Weak(Map|Set|Ref)\b/, "Use a Map, a Set or a field."],
  [
    /^Symbol\b/,
    'For a unique marker, call Symbol("name"). To iterate over your own class, give it a method that returns an array.',
  ],
  [/^BigInt\b/, "Use a number: integers are exact up to 2 ** 53."],
  [/^JSON\b/, "Use a template string, or pass the value to console.log."],
  [/^console\b/, "Call console.log(…)."],
  [/^arguments$/, "Use a rest parameter: (...values)."],
  [
    /^Object\b/,
    "Call Object's keys, values, entries, fromEntries, assign, freeze, hasOwn or is, or write an object literal.",
  ],
  [/^Array\b/, "Array has from, of and isArray, and new Array(length)."],
  [/^String\b/, "Call String(value), or use a template string."],
  [/^(RegExp|Intl)\b/, "Use includes, startsWith or a loop."],
  [/^(Syntax|Eval|URI|Aggregate)Error\b/, "Use Error, or a class that extends it."],
  [/^(Math|Number)\b/, "Call a function of Math or Number directly, as in (x) => Math.abs(x)."],
  [
    /^(globalThis|process|require|module|window|document|fetch|eval|Function|Reflect|Proxy)\b/,
    'A submission cannot reach its host. Use your own declarations and what "interleave" exports.',
  ],
];

/** Null for a name that is no known global: the type checker's message, with its spelling hint, is better there. */
export function unsupportedGlobal(name: string): string | null {
  const instead = GLOBALS.find(([pattern]) => pattern.test(name))?.[1];
  return instead === undefined ? null : `${name} is not supported. ${instead}`;
}

/** For those who learnt this from Java. */
const JAVA_NAMES: [RegExp, string][] = [
  [/^(int|long|short|float|double|Integer)$/, "Write number."],
  [/^Atomic(Integer|Long)$/, 'Import AtomicInt from "interleave".'],
  [/^AtomicBoolean$/, 'Import AtomicBool from "interleave".'],
  [/^Atomic(Integer|Long)Array$/, 'Import AtomicIntArray from "interleave".'],
  [/^AtomicReferenceArray$/, 'Import AtomicRefArray from "interleave".'],
  [/^Atomic\w*Reference$/, 'Import AtomicRef, AtomicMarkableRef or AtomicStampedRef from "interleave".'],
  [/^(Reentrant)?Lock$/, 'Import ReentrantMutex from "interleave", or Mutex, which is not reentrant.'],
  [
    /^(Reentrant)?ReadWriteLock$|^(CountDownLatch|CyclicBarrier)$/,
    'Build it from Mutex and Condition, of "interleave".',
  ],
  [/^LockSupport$/, 'Import AtomicInt from "interleave", and use its wait and notify.'],
  [/^(ThreadLocal)?Random$/, 'Import randomInt from "interleave".'],
  [/^(System|TimeUnit)$/, 'For the time, import now from "interleave". To print, call console.log(…).'],
  [/^(ArrayList|LinkedList|ArrayDeque)$/, "Use an array."],
  [/^Hash(Map|Set)$/, "Use a Map or a Set."],
  [/^Thread(ID)?$/, 'Import threadId, pause or sleep from "interleave".'],
];

export function insteadOfJava(name: string): string | undefined {
  if (name === "Condition" || (name !== "waitUntil" && loadLibrary().importable.has(name)))
    return `Import ${name} from "interleave".`;
  return JAVA_NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

/** TypeScript's messages for these common mistakes do not say what to write. `subject` is the text that it points at. */
export function adviceOnTypeError(code: number, subject: string, message: string): string {
  if (code === 2729)
    return " Field initialisers run before the constructor's body: assign this field in the constructor.";
  if (code === 2564) return " Give it a value here or in the constructor.";
  if ([2531, 2532, 2533, 18047, 18048, 18049].includes(code))
    return " Test for that first, or add ! if it cannot happen.";
  if (code === 7006) return " Write its type, as in (value: number).";
  const isNotInLibrary = (code === 2305 || code === 2724) && message.includes('"interleave"');
  const instead = (isNotInLibrary || code === 2304 || code === 2552) && insteadOfJava(subject);
  return instead ? ` ${instead.replace(`Import ${subject} `, "Import it ")}` : "";
}
