// How a Java program begins: which `main` is run, and the functions in which its threads start.
import { FIRST_PARAMETER } from "../program/program.ts";
import { joinWords } from "../support/phrases.ts";
import { simpleName } from "./class-file/descriptors.ts";
import { Builder } from "./link/builder.ts";
import { has, type JavaClass, type Member } from "./link/hierarchy.ts";
import type { Linker } from "./link/linker.ts";

const NO_MAIN = "A program needs a class with the method public static void main(String[] args).";

function mainOf({ methods }: JavaClass): Member | undefined {
  return methods.find(
    (each) => each.name === "main" && each.descriptor === "([Ljava/lang/String;)V" && has(each, "static"),
  );
}

/** Among several, a top-level class goes first, and then a public one. */
export function findMain(classes: JavaClass[], refuse: (message: string, file: number) => Error, file: number): Member {
  const preferences = [(each: JavaClass) => !each.isNested, (each: JavaClass) => has(each, "public")];
  const tied = preferences.reduce(
    (left, isBetter) => (left.some(isBetter) ? left.filter(isBetter) : left),
    classes.filter(mainOf),
  );
  if (tied.length === 0) throw refuse(NO_MAIN, file);
  if (tied.length === 1) return mainOf(tied[0])!;
  const names = joinWords(tied.map(({ name }) => simpleName(name)));
  throw refuse(
    `${names} each have a main method, so it is not clear which to run. Give only one of them.`,
    tied[0].file,
  );
}

/** Gives the program its entry points. It returns what to do once all else has been lowered. */
export function linkMain(linker: Linker, main: Member): () => void {
  const { tables, layout, hierarchy, initialisers } = linker;
  const { program } = tables;
  const entry = (name: string, body: (b: Builder) => void): number =>
    tables.functionId(name, () => {
      const b = new Builder(tables, 1);
      b.emit("beginThread", []);
      body(b);
      return b.finish(name);
    });
  program.entries = {
    main: entry("main thread", (b) => {
      const args = linker.callInternal(b, "Launcher.beginMain", FIRST_PARAMETER);
      const [handler, end] = [b.newBlock(), b.newBlock()];
      const body = b.newBlock(handler);
      b.end({ kind: "jump", target: body });
      b.start(body);
      initialisers.require(b, main.owner);
      b.call(linker.functionValue(main), b.value(undefined), [args]);
      b.end({ kind: "jump", target: end });
      b.start(handler);
      linker.callInternal(b, "Launcher.handle", b.emit("caught", []));
      b.end({ kind: "jump", target: end });
      b.start(end);
      linker.callInternal(b, "Launcher.end");
    }),
    thread: entry("started thread", (b) => linker.callInternal(b, "Launcher.run", FIRST_PARAMETER)),
  };
  // The machine makes one object before any thread runs. A program has no use for it.
  const holder = hierarchy.require("interleave/internal/Launcher");
  linker.dispatch.instantiate(holder);
  program.exportedClass = layout.classId(holder);
  program.readResult = program.main = tables.functionId("main", () => new Builder(tables, 0).finish("top level"));
  const b = new Builder(tables, 0);
  initialisers.require(b, holder);
  const constructorId = tables.functionId("constructor", () => b.finish("constructor"));
  return () => {
    initialisers.runEarly(b);
    program.functions[constructorId] = b.finish("constructor");
    for (const compiled of program.classes) compiled.constructorId = constructorId;
  };
}
