// What an editor may ask about a source, and the answers. Positions count UTF-16 units from 0.
import type { Diagnostic } from "../program/diagnostic.ts";
import type { SourceFile } from "../program/source-files.ts";
import type { Assignment } from "../suite/assignment.ts";

export type Question = Pick<Assignment, "problem"> & {
  /** Null for a program, which is checked by itself. */
  suite: Assignment["suite"] | null;
  ask: keyof Answers;
  source: string;
  /** The one that `position` is in: one of the source's, or a given one. Without it, the source's first. */
  file?: string;
  position: number;
};

/** Where a question points: `file` is one of `files`, which are all that is compiled. */
export interface Place {
  files: SourceFile[];
  file: SourceFile;
  position: number;
}

export interface Answers {
  errors: { errors: Diagnostic[] };
  completions: { completions: Completion[] };
  hover: { hover: Hover | null };
}

export interface Completion {
  name: string;
  kind: "class" | "function" | "method" | "property" | "variable" | "type" | "namespace" | "keyword";
  signature: string;
  documentation: string;
  /** It is the library's, and the source does not import it yet. */
  needsImport: boolean;
  /** Of a class in Java: what to import. */
  qualifiedName?: string;
}

export interface Hover {
  from: number;
  to: number;
  signature: string;
  documentation: string;
}
