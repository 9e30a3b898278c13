/** Split at the line ends that TypeScript counts, so that a trace's line numbers fit. */
export function linesOf(source: string): string[] {
  return source.split(/\r\n|[\n\r\u2028\u2029]/);
}
