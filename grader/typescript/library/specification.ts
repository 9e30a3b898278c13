import { $enter, $waitInSpecification } from "interleave:intrinsics";

export function waitUntil(condition: () => boolean, message: string | (() => string)): void {
  // Shows the checker where the call's own work ends and its waiting begins.
  $enter(condition);
  while (!condition()) $waitInSpecification(typeof message === "string" ? message : message());
}
