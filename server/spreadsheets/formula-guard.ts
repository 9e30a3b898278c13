// A spreadsheet runs a CSV cell such as `=1+1`, unless an apostrophe comes first. Text that already has apostrophes
// before such a sign gets one more, so that `unguard` undoes `guard` exactly and leaves `'t Hooft` alone.

const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;
/** A negative number, or Moodle's empty grade. */
const HARMLESS = /^-[\d.,]*$/;

export function guard(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
