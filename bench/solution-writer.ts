// Writes one student's solution in either language, with that student's habits. A draft spells a name of the student's
// own as `$role`, and a field as `@role`, so that it can be laid out under any names.
import { sourceOf, type Language, type Prng } from "../grader/formats.ts";

type Typed = [type: string, name: string];

const TS_TYPES: Record<string, string> = { int: "number", AtomicInteger: "AtomicInt", AtomicBoolean: "AtomicBool" };
const TS_LIBRARY = /\b(Atomic\w+|Mutex|Condition|pause|sleep|randomInt|threadId)\b/g;
const JAVA_IMPORTS = [
  "interleave",
  "java.util",
  ...["", ".atomic", ".locks"].map((end) => `java.util.concurrent${end}`),
];
const PREFIXES = ["my", "the", "cur", "m", "shared", "own", "this", "a"];
const NOUNS = ["Thing", "Item", "Var", "Data", "Part", "Cell", "Tmp", "Ref"];

export class SolutionWriter {
  readonly isJava: boolean;
  private readonly fields: string[] = [];
  private readonly methods: string[] = [];
  private readonly classes: [name: string, members: string[]][] = [];
  private readonly setUp: string[] = [];
  /** Habits, which hold throughout a solution. */
  private readonly initialisesFields: boolean;
  private readonly stepping: number;

  constructor(
    language: Language,
    private readonly className: string,
    private readonly parameter: string,
    private readonly random: Prng,
  ) {
    this.isJava = language === "java";
    this.initialisesFields = this.chance(60);
    this.stepping = this.pick(0, 0, 0, 1, 2);
  }

  /** An option that is given twice is twice as likely. */
  pick<T>(...options: T[]): T {
    return options[this.random.below(options.length)];
  }

  chance(percent: number): boolean {
    return this.random.below(100) < percent;
  }

  shuffled<T>(items: T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.random.below(rest.length), 1)[0]);
  }

  either(typescript: string, java: string): string {
    return this.isJava ? java : typescript;
  }

  type(type: string): string {
    return this.either(TS_TYPES[type] ?? (type.startsWith("$") ? `${type} | null` : type), type);
  }

  private declared([type, name]: Typed): string {
    return this.either(`${name}: ${this.type(type)}`, `${type} ${name}`);
  }

  local(type: string, name: string, value: string): string {
    return `${this.either("let", type)} ${name} = ${value};`;
  }

  step(name: string, sign = "+"): string {
    return [`${name}${sign}${sign};`, `${name} ${sign}= 1;`, `${name} = ${name} ${sign} 1;`][this.stepping];
  }

  forever(body: string): string {
    return `${this.pick("while (true)", "while (true)", "for (;;)")} { ${body} }`;
  }

  field(type: string, role: string, value: string): void {
    const declared = this.declared([type, `$${role}`]);
    if (this.initialisesFields && !/[@$]/.test(value)) {
      this.fields.push(`private ${this.either(type.startsWith("$") ? declared : `$${role}`, declared)} = ${value};`);
      return;
    }
    this.fields.push(`private ${declared};`);
    this.setUp.push(`@${role} = ${value};`);
  }

  check(statement: string): void {
    this.setUp.unshift(statement);
  }

  method(type: string, name: string, parameters: Typed[], body: string, modifier = ""): void {
    const head = `${name}(${parameters.map((typed) => this.declared(typed)).join(", ")})`;
    const throws = /wait\(/.test(body) ? " throws InterruptedException" : "";
    this.methods.push(
      `${this.either(`${head}: ${this.type(type)}`, `public ${modifier} ${type} ${head}${throws}`)} { ${body} }`,
    );
  }

  helperClass(name: string, fields: [...Typed, value: string][]): void {
    this.classes.push([name, fields.map(([type, field, value]) => `${this.declared([type, field])} = ${value};`)]);
  }

  /** Each call gives other names, comments and layout. A disguise also has its members in another order, and more files. */
  layOut(isDisguised: boolean): string {
    const head = this.either("constructor", `public ${this.className}`);
    const constructor = `${head}(${this.declared(["int", this.parameter])}) { ${this.setUp.join(" ")} }`;
    const order = (members: string[]): string[] => (isDisguised ? this.shuffled(members) : members);
    const write = (name: string, members: string[]): string => `class ${name} { ${order(members).join("\n")} }`;
    const main =
      this.either("export default ", "public ") + write(this.className, [...this.fields, constructor, ...this.methods]);
    const helpers = this.classes.map(([name, members]) => write(name, members));
    const name = this.namer(isDisguised);
    const extension = this.either("ts", "java");
    const parts = isDisguised && helpers.length > 0 ? [main, ...helpers] : [[...helpers, main].join("\n")];
    const names = [this.className, ...this.classes.map(([helper]) => name(helper))];
    return sourceOf(
      parts.map((part, at) => {
        const imports = at > 0 ? [] : names.slice(1, parts.length).map((one) => `import { ${one} } from "./${one}";\n`);
        const lead = this.either(at > 0 ? "export " : imports.join(""), "");
        return { name: `${names[at]}.${extension}`, text: this.importsOf(part) + lead + this.indent(name(part)) };
      }),
    );
  }

  private importsOf(text: string): string {
    if (this.isJava) return JAVA_IMPORTS.map((name) => `import ${name}.*;\n`).join("");
    const names = [...new Set(text.match(TS_LIBRARY))];
    return names.length > 0 ? `import { ${names.join(", ")} } from "interleave";\n` : "";
  }

  private namer(isDisguised: boolean): (text: string) => string {
    const names = new Map<string, string>();
    const [prefix, self] = [this.pick(...PREFIXES), this.either("this.", this.pick("", "", "this."))];
    return (text) =>
      text.replace(/([@$])(\w+)/g, (_, sign: string, role: string) => {
        const own = isDisguised ? `${this.pick(...NOUNS)}${names.size}` : role[0].toUpperCase() + role.slice(1);
        if (!names.has(role)) names.set(role, /^[A-Z]/.test(role) ? own : prefix + own);
        return (sign === "@" ? self : "") + names.get(role);
      });
  }

  private indent(text: string): string {
    const [unit, remarks] = [this.pick("  ", "    ", "\t"), this.pick(0, 5, 20)];
    let depth = 0;
    const lines = text.replace(/(\{|\}|;(?![^(]*\))) +/g, "$1\n").split("\n");
    return lines
      .map((line) => {
        if (line.trim().startsWith("}")) depth--;
        const remark = this.chance(remarks) ? ` // ${this.pick("see the notes", "checked", "careful here")}` : "";
        const written = unit.repeat(Math.max(depth, 0)) + line.trim().replace(/ +/g, " ") + remark;
        if (line.endsWith("{")) depth++;
        return `${written}\n`;
      })
      .join("");
  }
}
