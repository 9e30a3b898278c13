// What the names in a driver mean. It is compiled together with a submission, which may be in any package and may have
// classes of any name. So `javac` gets the staff's files with a few words put in front, which moves no line.
import { packageFolderOf, packageLineOf } from "../intake/java-package.ts";
import type { SourceFile } from "../program/source-files.ts";
import { packageOf, simpleName } from "./class-file/descriptors.ts";
import type { Library } from "./library.ts";
import { has, type JavaClass } from "./link/hierarchy.ts";

const IMPORT_OF_PACKAGE = /\bimport\s+([\w.]+)\.\*\s*;/g;
const IMPORT_OF_CLASS = /\bimport\s+[\w.]+\.(\w+)\s*;/g;
const WORD = /[\p{L}\p{N}_$]+/gu;

const dotted = (name: string): string => name.replaceAll("/", ".");
const ownPackageOf = ({ text }: SourceFile): string => packageFolderOf(text).slice(0, -1);
const baseOf = ({ name }: SourceFile): string => name.slice(name.lastIndexOf("/") + 1);
const captured = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name]) => name);

export class DriverNames {
  /** The submission's top-level classes. */
  private readonly classes: JavaClass[];
  /** Where the staff's files go that have no package. */
  private readonly home: string;

  /** `classes` are what all the files but the driver, which is last, compile to. */
  constructor(
    private readonly own: readonly SourceFile[],
    private readonly staff: readonly SourceFile[],
    classes: JavaClass[],
    private readonly library: Library,
  ) {
    this.classes = classes.filter(({ file, isNested }) => file < own.length && !isNested);
    const packages = this.wantedBy(staff.at(-1)!).map(({ name }) => packageOf(name));
    const votesFor = (name: string): number => packages.filter((other) => other === name).length;
    const hasDefault = this.classes.some(({ name }) => packageOf(name) === "");
    this.home = hasDefault ? "" : (packages.toSorted((a, b) => votesFor(b) - votesFor(a))[0] ?? "");
  }

  /** A given file that has moved replaces the submission's copy of it. */
  filesToCompile(): SourceFile[] {
    const moved = this.staff.filter((file) => this.home !== "" && ownPackageOf(file) === "").map(baseOf);
    const isCopy = (file: SourceFile): boolean => ownPackageOf(file) === this.home && moved.includes(baseOf(file));
    return [
      ...this.own.map((file) => (isCopy(file) ? { ...file, text: "" } : file)),
      ...this.staff.map((file) => this.withHeader(file)),
    ];
  }

  /** Why the driver cannot be trusted to test this submission, and the file to blame. */
  findFlaw(): { message: string; file: number } | undefined {
    const obscuring = this.classes.find(({ name }) => ["java", "interleave"].includes(simpleName(name)));
    if (obscuring) {
      const message = `A class named ${simpleName(obscuring.name)} hides a package that the tests use. Give it another name.`;
      return { message, file: obscuring.file };
    }
    const driver = this.staff.at(-1)!;
    const [hidden] = this.namedIn(driver).flatMap(({ name }) => this.jdkClassOf(simpleName(name), driver) ?? []);
    if (!hidden || this.staff.some((file) => this.wantedBy(file).length > 0)) return undefined;
    const message = `The driver uses no class of the submission: ${simpleName(hidden)} there means ${dotted(hidden)}. A driver that tests a class of that name must import the JDK's classes one by one.`;
    return { message, file: this.own.length + this.staff.length - 1 };
  }

  private namedIn({ text }: SourceFile): JavaClass[] {
    const words = new Set(text.match(WORD));
    const imported = captured(text, IMPORT_OF_CLASS);
    return this.classes.filter(({ name }) => words.has(simpleName(name)) && !imported.includes(simpleName(name)));
  }

  private wantedBy(file: SourceFile): JavaClass[] {
    return this.namedIn(file).filter(({ name }) => !this.jdkClassOf(simpleName(name), file));
  }

  /** The class that the name would mean in the file, were there no submission. */
  private jdkClassOf(name: string, { text }: SourceFile): string | undefined {
    return ["java.lang", ...captured(text, IMPORT_OF_PACKAGE)]
      .map((folder) => `${folder.replaceAll(".", "/")}/${name}`)
      .find((full) => this.library.has(full) && has(this.library.get(full)!, "public"));
  }

  /** A class that is imported by name goes before one of the same package. */
  private withHeader(file: SourceFile): SourceFile {
    const home = ownPackageOf(file) || this.home;
    const taken = new Set([
      ...this.staff.map((each) => baseOf(each).replace(/\.java$/, "")),
      ...this.classes.flatMap(({ name }) => (packageOf(name) === home ? simpleName(name) : [])),
    ]);
    const imports = this.namedIn(file).flatMap((javaClass) => {
      const name = simpleName(javaClass.name);
      const jdkClass = this.jdkClassOf(name, file);
      if (jdkClass) return packageOf(javaClass.name) === home ? jdkClass : [];
      const isImportable = has(javaClass, "public") && packageOf(javaClass.name) !== "";
      return isImportable && taken.size < taken.add(name).size ? javaClass.name : [];
    });
    const ownLine = packageLineOf(file.text);
    const line = ownLine || (home && `package ${dotted(home)};`);
    const header = line + imports.map((name) => `import ${dotted(name)};`).join("");
    return { ...file, text: header + file.text.slice(ownLine.length) };
  }
}
