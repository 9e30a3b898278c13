import { $waitInSpecification } from "interleave:intrinsics";

export function waitUntil(condition: () => boolean, message: string | (() => string)): void {
  while (!condition()) $waitInSpecification(typeof message === "string" ? message : message());
}
