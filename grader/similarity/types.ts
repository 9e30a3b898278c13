import type { Language } from "../program/source-files.ts";
import type { Span } from "./tokenise.ts";

export type { Span };

export interface ComparedWork {
  id: string;
  source: string;
  /** Two works that have one of these in common are no pair. */
  owners: string[];
}

export interface SimilarityTask {
  /** The class. Each pair's first work is one of these. */
  works: ComparedWork[];
  /** Sets of works that are compared with the class, and not with each other. Each gets a ranking of its own. */
  collections: ComparedWork[][];
  /** Starters and given files. What is in them counts for nothing. */
  handedOut: string[];
}

export interface Passage {
  first: Span;
  second: Span;
  /** How many works of the class have it, besides the pair. */
  others: number;
}

export interface SimilarPair {
  first: string;
  second: string;
  language: Language;
  /** From 0 to 100. It orders pairs, and is no probability. */
  score: number;
  /** The works of the class in this language, besides the pair. */
  outOf: number;
  passages: Passage[];
}

export interface Similarities {
  /** Highest score first within the class, and then within each collection. */
  pairs: SimilarPair[];
  /** The ids of works that were too long to be read to their end. */
  cut: string[];
}
