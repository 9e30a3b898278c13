/** Lines and columns count from 1. */
export interface Diagnostic {
  /** Only where the submission's files have names. */
  file?: string;
  line: number;
  column: number;
  message: string;
}

export function formatDiagnostic({ file, line, column, message }: Diagnostic): string {
  return `${file ? `${file}, line` : "Line"} ${line}, column ${column}: ${message}`;
}

/** The source is not a valid submission. */
export class Rejection extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}

const MAX_DIAGNOSTICS = 20;
const MAX_MESSAGE_LENGTH = 2000;

/** Of several messages for one place, the first in the list is kept. */
export function rejectAny(diagnostics: Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const files = diagnostics.map(({ file }) => file);
  const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const byPlace = new Map(diagnostics.toReversed().map((entry) => [placeOf(entry), entry]));
  const ordered = [...byPlace.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
  throw new Rejection(
    ordered
      .slice(0, MAX_DIAGNOSTICS)
      .map((entry) => ({ ...entry, message: entry.message.slice(0, MAX_MESSAGE_LENGTH) })),
  );
}
