// What to tell a student whose code reaches a part of the JDK that the library lacks.
import { joinWords } from "../../support/phrases.ts";
import type { MemberReference } from "../class-file/constant-pool.ts";
import { OBJECT, parseSignature, simpleName, spellType } from "../class-file/descriptors.ts";
import { has, isInLibrary, type Hierarchy, type Member } from "./hierarchy.ts";
import type { Setting } from "./setting.ts";

const OUTSIDE =
  "A solution cannot reach files, the network or the machine. To see what it does, print with System.out.";
const MAX_FORMS = 6;
const MAX_NAMES = 12;

/** The first that matches `class.member` is given. */
const ADVICE: [RegExp, string][] = [
  [/(Exception|Error)\.(<init>)?$/, "Throw another exception, such as IllegalStateException, or a class of your own."],
  [
    /^java\/lang\/invoke\/(VarHandle|MethodHandles\.\w*(VarHandle|Lookup))/,
    "Make a VarHandle with MethodHandles.lookup().findVarHandle or MethodHandles.arrayElementVarHandle, and call its access modes.",
  ],
  [
    /^java\/lang\/(reflect|invoke\/Method|Class(Loader)?\.|Module)/,
    "Reflection is not available. Call the method, or use instanceof.",
  ],
  [/Unsafe/, "Use an atomic class, or a VarHandle."],
  [/^java\/lang\/(System\.exit|Runtime\.(exit|halt))/, "Throw an exception to give up."],
  [/^java\/lang\/ref\/|\/WeakHashMap\./, "Nothing is collected while a test runs. Use ordinary references."],
  [/^java\/lang\/InheritableThreadLocal\./, "Use a ThreadLocal, and set it at the start of each new thread."],
  [/^java\/lang\/StrictMath\./, "Use Math."],
  [/^java\/io\/(String|Print)Writer\./, "Build the text in a StringBuilder, or print it with System.out."],
  [
    /^java\/(io|nio|net|sql|rmi|awt)\/(?!PrintStream)|^javax|^java\/lang\/(Process|Runtime\.|System\.(load|get|set|in))|Scanner/,
    OUTSIDE,
  ],
  [/^java\/util\/logging/, "Use Logger's info, warning, severe or log, or print with System.out."],
  [/^java\/util\/stream|\.(stream|parallelStream|codePoints|ints|longs|doubles)$|[sS]pliterator/, "Use a loop."],
  [/^java\/util\/regex/, "Use String's matches, split or replaceAll."],
  [/^java\/(text\/|util\/(Formatter|Locale)\.)/, "Use String.format, with no locale."],
  [/^java\/util\/(Hashtable|Properties)\./, "Use a HashMap, under a lock if threads share it."],
  [/^java\/util\/IdentityHashMap\./, "Use a HashMap whose keys do not override equals."],
  [/^java\/util\/EnumSet\./, "Use a HashSet or a TreeSet."],
  [/^java\/util\/StringTokenizer\./, "Use String's split."],
  [/^java\/(security\/SecureRandom|util\/(SplittableRandom|UUID))\.|^java\/util\/random/, "Use Random."],
  [/^java\/math\//, "Use long or double."],
  [/^java\/util\/concurrent\/locks\/StampedLock\./, "Use a ReentrantReadWriteLock, if the assignment allows it."],
  [/^java\/util\/concurrent\/\w+\.$/, "Build it from the locks and atomics that the assignment allows."],
  [/^java\/(time|util\/(Date|Calendar))/, "Use System.nanoTime() or System.currentTimeMillis()."],
];

/** One of these two goes first. */
const ADVICE_UNDER_SCENARIOS: [RegExp, string][] = [
  [
    /^java\/lang\/Thread\.(<init>|start|join)|^java\/util\/concurrent\/(Execut(?!ionException)|ForkJoin|.*Future)|Timer/,
    "The tests start the threads, and call your methods from them.",
  ],
  [/^java\/lang\/Thread\.(getState|isAlive)$/, "Keep what a thread is doing in a volatile field of your own."],
];
const ADVICE_TO_PROGRAMS: [RegExp, string][] = [
  [/Scheduled|^java\/util\/Timer/, "Start a thread that sleeps."],
  [/^java\/lang\/Thread\.(stop|suspend|resume)$/, "Use interrupt(), or a volatile flag."],
  [/^java\/util\/concurrent\/(Execut|ForkJoin|.*Future)\w*\.$/, "Use a pool from Executors, or threads of your own."],
];

export function adviseOnClass(name: string, setting: Setting): string {
  return `${simpleName(name)} is not supported. ${adviceFor(`${name}.`, setting) ?? "Use arrays, the collections of java.util, or a class of your own."}`;
}

export function adviseOnField({ owner, name }: MemberReference, setting: Setting): string {
  return `${simpleName(owner)}.${name} is not supported. ${adviceFor(`${owner}.${name}`, setting) ?? "Use a field of your own."}`;
}

/** The method's `owner` is the class of the JDK that lacks it. */
export function adviseOnMethod(method: MemberReference, hierarchy: Hierarchy, setting: Setting): string {
  const { owner, name } = method;
  if (name === "<init>" && !hierarchy.find(owner)) return adviseOnClass(owner, setting);
  const offered = methodsOf(owner, hierarchy);
  const forms = offered.filter((other) => other.name === name).map((other) => spell({ ...other, owner }));
  const advice =
    forms.length > 0
      ? `Use ${joinWords([...new Set(forms)].slice(0, MAX_FORMS), "or")}.`
      : (adviceFor(`${owner}.${name}`, setting) ?? listOthers(method, offered));
  return `${spell(method)} is not supported. ${advice}`;
}

function adviceFor(path: string, { isProgram }: Setting): string | undefined {
  return [...(isProgram ? ADVICE_TO_PROGRAMS : ADVICE_UNDER_SCENARIOS), ...ADVICE].find(([pattern]) =>
    pattern.test(path),
  )?.[1];
}

function spell({ owner, name, descriptor }: MemberReference): string {
  const parameters = parseSignature(descriptor).parameters.map(spellType).join(", ");
  return `${name === "<init>" ? `new ${simpleName(owner)}` : `${simpleName(owner)}.${name}`}(${parameters})`;
}

/** With those that it inherits, but for `Object`'s. */
function methodsOf(owner: string, hierarchy: Hierarchy): Member[] {
  return [...hierarchy.supertypesOf(owner)]
    .flatMap((name) => (name === OBJECT ? [] : (hierarchy.find(name)?.methods ?? [])))
    .filter((method) => isInLibrary(method.owner) && has(method, "public") && !has(method, "synthetic"))
    .filter((method) => method.owner.name === owner || (method.name !== "<init>" && !has(method, "static")));
}

/** Those whose names share a word with the missing one come first. */
function listOthers({ owner, name }: MemberReference, offered: Member[]): string {
  const wordsOf = (text: string): string[] => text.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
  const likeness = (other: string): number => wordsOf(other).filter((word) => wordsOf(name).includes(word)).length;
  const names = [...new Set(offered.map((method) => method.name))].filter((other) => other !== "<init>");
  if (names.length === 0) return "Write it yourself.";
  const listed = names.sort((a, b) => likeness(b) - likeness(a)).slice(0, MAX_NAMES);
  return `Of ${simpleName(owner)} you can use ${joinWords(names.length > MAX_NAMES ? [...listed, "others"] : listed)}.`;
}
