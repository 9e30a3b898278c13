import type { Image } from "../runtime/image.ts";
import { formatCall, formatValue, type Call, type Value } from "../runtime/value.ts";
import { methodsOf, type Specification } from "../specification/specification.ts";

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
    return specification.showsResult(call, result) ? `${text} → ${this.value(specification.results[result])}` : text;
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
