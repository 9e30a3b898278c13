// What to tell a student whose code reaches a part of the JDK that the library lacks.
import { joinWords } from "../../support/phrases.ts";
import { simpleName } from "../class-file/descriptors.ts";
import { has, type JavaClass } from "./hierarchy.ts";

const OUTSIDE =
  "A solution cannot reach files, the network or the machine. To see what it does, print with System.out.";
const MAX_ALTERNATIVES = 30;

/** The first that matches `class.member` is given. */
const ADVICE: [RegExp, string][] = [
  [
    /^java\/lang\/(reflect|invoke\/Method|Class(Loader)?\.|Module)/,
    "Reflection is not available. Call the method, or use instanceof.",
  ],
  [/^java\/lang\/invoke\/VarHandle|Unsafe/, "Use an atomic class, or a field updater."],
  [/^java\/lang\/(System\.exit|Runtime\.(exit|halt))/, "Throw an exception to give up."],
  [
    /^java\/(io|nio|net|sql|rmi|awt)\/(?!PrintStream)|^javax|^java\/lang\/(Process|Runtime\.|System\.(load|get|set|in))|Scanner/,
    OUTSIDE,
  ],
  [/^java\/util\/logging/, "Print with System.out."],
  [/^java\/util\/stream|\.(stream|parallelStream|chars|ints)$/, "Use a loop."],
  [
    /^java\/lang\/Thread\.(<init>|start|join)|^java\/util\/concurrent\/(Execut|ForkJoin|.*Future)|Timer/,
    "The tests start the threads, and call your methods from them.",
  ],
  [/^java\/(time|util\/(Date|Calendar))/, "Use System.nanoTime()."],
];

export function adviseOnClass(name: string): string {
  return `${simpleName(name)} is not supported. ${adviceFor(`${name}.`) ?? "Use arrays, the collections of java.util, or a class of your own."}`;
}

/** `holder` is the class that lacks it, if the library has that at all. */
export function adviseOnMember(owner: string, member: string, spelt: string, holder: JavaClass | undefined): string {
  if (!holder && member === "<init>") return adviseOnClass(owner);
  const known = holder?.methods.filter((method) => has(method, "public") && !method.name.startsWith("<")) ?? [];
  const names = [...new Set(known.map(({ name }) => name))].sort().slice(0, MAX_ALTERNATIVES);
  const otherwise =
    member === "<init>" || names.includes(member)
      ? "Use a form of it with other parameters."
      : names.length > 0
        ? `Of ${simpleName(owner)} you can use ${joinWords(names)}.`
        : "Write it yourself.";
  return `${spelt} is not supported. ${adviceFor(`${owner}.${member}`) ?? otherwise}`;
}

function adviceFor(path: string): string | undefined {
  return ADVICE.find(([pattern]) => pattern.test(path))?.[1];
}
