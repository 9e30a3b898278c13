import { InvalidArgumentError } from "commander";

export function wholeNumber(text: string): number {
  if (!/^\d[\d,_]*$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text.replace(/[,_]/g, ""));
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}
