/** Lines and columns count from 1. */
export interface Diagnostic {
  line: number;
  column: number;
  message: string;
}

export function formatDiagnostic({ line, column, message }: Diagnostic): string {
  return `Line ${line}, column ${column}: ${message}`;
}

/** The source is not a valid submission. */
export class Rejection extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}
