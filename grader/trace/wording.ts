import type { Image } from "../runtime/image.ts";
import { formatCall, formatValue, THREW, type Call, type Value } from "../runtime/value.ts";
import { methodsOf, type Specification } from "../specification/specification.ts";
import { joinWords } from "../support/phrases.ts";

/** Writes a problem's calls and results as the submission's language has them. Without one, as the problem does. */
export class Wording {
  private readonly isJava: boolean;
  /** By the problem's name for a method: the submission's, such as `await` for `wait`. */
  private readonly names = new Map<string, string>();

  constructor(image?: Image) {
    this.isJava = image?.program.java !== undefined;
    if (this.isJava) for (const [method, { name }] of methodsOf(image!)) this.names.set(method, name);
  }

  /** Only for showing: the machine knows a method by the problem's name. */
  renamed({ method, args }: Call): Call {
    return { method: this.names.get(method) ?? method, args: args.map((value) => this.translated(value)) };
  }

  call(call: Call): string {
    return formatCall(this.renamed(call));
  }

  value(value: Value): string {
    return formatValue(this.translated(value));
  }

  /** Such as `pop() → 2`, or `push(1)`. */
  outcome(specification: Specification, call: number, result: number): string {
    const text = this.call(specification.calls[call]);
    if (specification.results[result] === THREW) return `${text} throws`;
    return specification.showsResult(call, result) ? `${text} → ${this.value(specification.results[result])}` : text;
  }

  /** Such as `returned 1 or 2`, `returned`, or `thrown an exception`: what follows "should have". */
  expected(specification: Specification, call: number, results: readonly number[]): string {
    const returned = [...new Set(results)].filter((result) => specification.results[result] !== THREW);
    const values = returned.filter((result) => specification.showsResult(call, result));
    const texts = new Set(values.map((result) => this.value(specification.results[result])));
    const ways = returned.length > 0 ? [`returned ${joinWords([...texts], "or")}`.trimEnd()] : [];
    if (returned.length < new Set(results).size) ways.push("thrown an exception");
    return ways.join(", or ");
  }

  /** For a sentence that the specification wrote. */
  sentence(text: string): string {
    if (!this.isJava) return text;
    return text.replace(/\w+(?=\()/g, (method) => this.names.get(method) ?? method).replace(/\bundefined\b/g, "null");
  }

  private translated(value: Value): Value {
    if (!this.isJava) return value;
    return Array.isArray(value) ? value.map((item) => this.translated(item)) : (value ?? null);
  }
}
