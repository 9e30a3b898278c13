// What to say of an ordering that a test withholds. Each completes "In thread 0's lock(), at line 7, …".
import { ORDERINGS, type Ordering } from "../../support/check-names.ts";
import { joinWords } from "../../support/phrases.ts";

/** Java has no mode for `acq_rel`. */
const JAVA_MODES: Partial<Record<Ordering, { name: string; examples: string }>> = {
  relaxed: { name: "opaque", examples: "getOpaque, setOpaque or a method whose name ends in Plain" },
  acquire: { name: "acquire", examples: "getAcquire or acquireFence" },
  release: { name: "release", examples: "setRelease, lazySet or releaseFence" },
  seq_cst: { name: "volatile", examples: "a volatile field, get, set, compareAndSet or fullFence" },
};

export function describeWithheld(ordering: Ordering, isDefault: boolean, withheld: readonly Ordering[]): string {
  const others = ORDERINGS.filter((other) => !withheld.includes(other));
  const used = isDefault ? "an access or fence that names no ordering is seq_cst" : `the code uses ${ordering}`;
  return `${used}, and this test allows only ${joinWords(others)}`;
}

export function describeWithheldInJava(ordering: Ordering, withheld: readonly Ordering[]): string {
  const others = ORDERINGS.flatMap((other) => (withheld.includes(other) ? [] : (JAVA_MODES[other]?.name ?? [])));
  const { name, examples } = JAVA_MODES[ordering]!;
  const allowed = others.length > 0 ? `only ${joinWords(others)} mode` : "no mode that Java has";
  return `the code uses ${name} mode (as in ${examples}), and this test allows ${allowed}`;
}
