// Litmus programs, and a short way to write them down.
//
//   set p 1; set x 1 rel | get x acq; if 1 get p
//
// `|` separates threads. Every place starts at 0. The atomic ones are x, y and z, and the plain ones p and q.
// `if 1` runs an instruction only if the thread's latest result is 1. A `cas x 0 1` has the result 1 if it succeeds.
//
// An outcome has each thread's results, with `-` for a skipped instruction, and then the last value of each place that
// the program uses, in the order of `PLACES`. One of the program above is `|1 1|x=1 p=1`.

export const PLACES = ["x", "y", "z", "p", "q"];
export const ORDERINGS = { rlx: "relaxed", acq: "acquire", rel: "release", acq_rel: "acq_rel", sc: "seq_cst" };

export type Ordering = keyof typeof ORDERINGS;

export interface Instruction {
  operation: "get" | "set" | "swap" | "add" | "cas" | "fence";
  place?: string;
  operands: number[];
  /** A plain access has none. */
  ordering?: Ordering;
  onlyIf?: number;
}

export type Litmus = Instruction[][];

/** What a program may do. After a race it may do anything, so its outcomes are then left out. */
export interface Behaviour {
  hasRace: boolean;
  outcomes: string[];
}

export const isPlain = (place) => place === "p" || place === "q";
export const hasResult = ({ operation }) => operation !== "set" && operation !== "fence";
export const placesOf = (litmus: Litmus) => PLACES.filter((name) => litmus.flat().some(({ place }) => place === name));

export function parse(text: string): Litmus {
  return text.split("|").map((thread) => thread.split(";").map(parseInstruction));
}

function parseInstruction(text: string): Instruction {
  const words = text.trim().split(" ");
  const onlyIf = words[0] === "if" ? Number(words.splice(0, 2)[1]) : undefined;
  const operation = words.shift();
  const place = operation === "fence" ? undefined : words.shift();
  const ordering = isPlain(place) ? undefined : words.pop();
  if (!isPlain(place) && !(ordering in ORDERINGS)) throw new Error(`"${text}" needs an ordering.`);
  return { operation, place, operands: words.map(Number), ordering, onlyIf };
}
