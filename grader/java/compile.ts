import { createHash } from "node:crypto";
import { isCopyOfApi } from "../intake/java-package.ts";
import { shortenDelayLoops } from "../program/delay-loops.ts";
import { rejectAny, Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { codeSizeOf } from "../program/cost.ts";
import { MAX_CODE_SIZE, MAX_SHAPES, MAX_SOURCE_LENGTH } from "../program/limits.ts";
import { keepOnlyLiveRegisters } from "../program/live-registers.ts";
import type { Program } from "../program/program.ts";
import type { SourceFile } from "../program/source-files.ts";
import { joinWords } from "../support/phrases.ts";
import { apiFiles } from "./api-files.ts";
import { BadClassFile } from "./class-file/byte-reader.ts";
import { readClass } from "./class-file/read-class.ts";
import { DriverNames } from "./driver-names.ts";
import { findSolutions, linkEntry, type Contract } from "./entry.ts";
import { compileFiles, MAX_JAVAC_MEGABYTES, MAX_JAVAC_SECONDS, type JavacResult } from "./javac/javac.ts";
import { loadLibrary } from "./library.ts";
import type { Restrictions } from "./link/allow-list.ts";
import { Hierarchy, loadClass, type JavaClass } from "./link/hierarchy.ts";
import { Linker } from "./link/linker.ts";
import { FOR_SCENARIOS, settingOfProgram, type Setting } from "./link/setting.ts";
import { Tables } from "./link/tables.ts";
import { lowerMethod } from "./lower/method.ts";
import { findMain, linkMain } from "./main.ts";
import { contractOf, NO_CONTRACT } from "./specification.ts";

const TOO_COSTLY = `This code is too much for the Java compiler, which has ${MAX_JAVAC_SECONDS} s and ${MAX_JAVAC_MEGABYTES} MB. Split deeply nested expressions and generic calls into variables.`;
/** Staff give a class of this name to stand between the tests and an interface that a problem cannot describe. */
const TEST_ADAPTER = /(^|\/)TestAdapter$/;
const MAX_NAMED_CLASSES = 10;
const TOO_LARGE = "This code is too large to compile. Split long methods, and build large tables in loops.";

export interface JavaOptions extends Pick<Restrictions, "allow" | "withhold"> {
  /** The staff's files. They come after the submission's own in the program. */
  given?: readonly SourceFile[];
  /** Makes a program's `Threads.work` count its ticks. */
  countsWork?: boolean;
}

/** Throws a `Rejection` that lists what is wrong with the files, or `MissingJdk`. So do the functions below. */
export function compileJava(own: readonly SourceFile[], contract: Contract, options: JavaOptions = {}): Program {
  const loaded = load(own, options.given);
  const solution = solutionIn(loaded, contract);
  return link(loaded, options, (linker) => linkEntry(linker, solution, contract));
}

/** A specification has no contract but its own. */
export function compileJavaSpecification(files: readonly SourceFile[]): Program {
  const loaded = load(files, [], { isSpecification: true });
  const solution = solutionIn(loaded, NO_CONTRACT);
  return link(
    loaded,
    {},
    (linker) => linkEntry(linker, solution, contractOf(loaded.hierarchy, solution, loaded.refuse)),
    { ...FOR_SCENARIOS, isSpecification: true },
  );
}

/** `main` is the driver's, if there is one, and otherwise the submission's. */
export function compileJavaProgram(own: readonly SourceFile[], options: JavaOptions, driver?: SourceFile): Program {
  const { given = [], countsWork = false } = options;
  const loaded = driver ? loadWithDriver(own, given, driver) : load(own, given, { isProgram: true });
  const holdsMain = ({ file }: JavaClass): boolean => (driver ? file === loaded.files.length - 1 : file < own.length);
  const main = findMain(loaded.classes.filter(holdsMain), loaded.refuse, driver ? loaded.files.length - 1 : 0);
  return link(
    loaded,
    options,
    (linker) => linkMain(linker, main),
    settingOfProgram(loaded.files, Boolean(driver), countsWork),
  );
}

/** For code that only drivers use: it must compile without them. */
export function checkJava(own: readonly SourceFile[], given: readonly SourceFile[]): void {
  classesWithoutDriver(own, given);
}

/** Each of a suite's drivers asks about the same submission. */
let latest: { key: string; classes: JavaClass[] } | undefined;

function classesWithoutDriver(own: readonly SourceFile[], given: readonly SourceFile[]): JavaClass[] {
  const key = JSON.stringify([own, given]);
  if (latest?.key !== key) latest = { key, classes: load(own, given).classes };
  return latest.classes;
}

function loadWithDriver(own: readonly SourceFile[], given: readonly SourceFile[], driver: SourceFile): Loaded {
  const classes = classesWithoutDriver(own, given);
  const library = loadLibrary({ isProgram: true });
  const adjust: Loading["adjust"] = (files, refuse) => {
    const names = new DriverNames(files.slice(0, own.length), files.slice(own.length), classes, library);
    const flaw = names.findFlaw();
    if (flaw) throw refuse(flaw.message, flaw.file);
    return names.filesToCompile();
  };
  return load(own, [...given, driver], { isProgram: true, adjust });
}

interface Loading {
  isSpecification?: boolean;
  isProgram?: boolean;
  /** Gives what `javac` is to see of the files. */
  adjust?: (files: SourceFile[], refuse: Loaded["refuse"]) => SourceFile[];
}

interface Loaded {
  files: SourceFile[];
  /** How many of the files are the submission's own. */
  ownFiles: number;
  classes: JavaClass[];
  hierarchy: Hierarchy;
  refuse: (message: string, file?: number) => Rejection;
}

function load(
  own: readonly SourceFile[],
  given: readonly SourceFile[] = [],
  { isSpecification, isProgram, adjust }: Loading = {},
): Loaded {
  const files = [...own, ...given].map(({ name, text }) => ({
    name,
    text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"),
  }));
  const refuse = (message: string, file = 0): Rejection =>
    new Rejection([{ file: files[file].name, line: 1, column: 1, message }]);
  const length = files.slice(0, own.length).reduce((total, { text }) => total + text.length, 0);
  if (length > MAX_SOURCE_LENGTH)
    throw refuse(
      `The code has ${length.toLocaleString("en")} characters; the limit is ${MAX_SOURCE_LENGTH.toLocaleString("en")}.`,
    );

  const hierarchy = new Hierarchy(loadLibrary({ isProgram }));
  const classes = classesOf(adjust?.(files, refuse) ?? files, apiFiles({ isSpecification }), refuse);
  for (const javaClass of classes) {
    if (hierarchy.find(javaClass.name) || /^(java|interleave)\//.test(javaClass.name))
      throw refuse(
        `The name ${fullNameOf(javaClass)} is taken. Put the class in a package of your own.`,
        javaClass.file,
      );
    hierarchy.add(javaClass);
  }
  return { files, ownFiles: own.length, classes, hierarchy, refuse };
}

function solutionIn({ classes, ownFiles, hierarchy, refuse }: Loaded, contract: Contract): JavaClass {
  const ownClasses = classes.filter(({ file }) => file < ownFiles);
  const adapter = classes.find(({ file, name }) => file >= ownFiles && TEST_ADAPTER.test(name));
  const solutions = adapter ? [adapter] : findSolutions(hierarchy, ownClasses, contract);
  const [solution, rival] = solutions;
  if (!solution)
    throw refuse("There is no class for the tests to make. Write one at the top level that is not abstract.");
  if (rival) throw refuse(describeTie(solutions), solution.file);
  return solution;
}

/** `linkEntries` gives what to do once all else has been lowered. */
function link(
  { files, ownFiles, hierarchy, refuse }: Loaded,
  options: JavaOptions,
  linkEntries: (linker: Linker) => () => void,
  setting: Setting = FOR_SCENARIOS,
): Program {
  const tables = new Tables(files, createHash("sha256").update(JSON.stringify(files)).digest("hex"), ownFiles);
  const linker = new Linker(tables, hierarchy, { ...options, ownFiles }, setting, lowerMethod);
  const { program, pending } = tables;
  const finishEntry = linkEntries(linker);
  let size = 0;
  for (const { id, lower } of pending) {
    const compiled = (program.functions[id] = lower());
    if (!compiled.fromLibrary && (size += codeSizeOf(compiled)) > MAX_CODE_SIZE) throw refuse(TOO_LARGE);
  }
  finishEntry();
  linker.dispatch.finish();
  linker.allowList.finish();
  program.java = linker.layout.finish();
  rejectAny(tables.diagnostics);
  if (program.shapes.length > MAX_SHAPES)
    throw refuse("The code has too many classes and lambdas. Use fewer than 400.");
  shortenDelayLoops(program);
  program.functions.forEach(keepOnlyLiveRegisters);
  return program;
}

function fullNameOf({ name }: JavaClass): string {
  return name.replaceAll("/", ".");
}

function describeTie(classes: JavaClass[]): string {
  const names = joinWords(classes.slice(0, MAX_NAMED_CLASSES).map(fullNameOf));
  return `${names} each have methods that the tests call, so it is not clear which to test. Submit only one of them, or make only that one public.`;
}

/** A folder from `interleave init` has its own copy of the package `interleave`, which is passed over. */
function classesOf(files: SourceFile[], api: SourceFile[], refuse: (message: string) => Rejection): JavaClass[] {
  const own = files.filter(({ text }) => !isCopyOfApi(text));
  const result = compileFiles([...own, ...api]);
  if (!result) throw refuse(TOO_COSTLY);
  rejectAny(result.errors.map((error) => diagnosticOf(error, files)));
  try {
    return result.classes
      .filter(({ file }) => own.some(({ name }) => name === file))
      .map(({ file, bytes }) =>
        loadClass(
          readClass(Buffer.from(bytes, "base64")),
          files.findIndex(({ name }) => name === file),
        ),
      )
      .sort((a, b) => a.file - b.file);
  } catch (error) {
    throw error instanceof BadClassFile ? refuse(`The compiled code cannot be read, as ${error.message}.`) : error;
  }
}

function diagnosticOf({ file, offset, message }: JavacResult["errors"][number], files: SourceFile[]): Diagnostic {
  const source = files.find(({ name }) => name === file);
  const lines = (source?.text ?? "").slice(0, Math.max(0, offset)).split("\n");
  return { file: (source ?? files[0]).name, line: lines.length, column: lines.at(-1)!.length + 1, message };
}
