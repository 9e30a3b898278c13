import { $enter, $giveReason, $waitInSpecification, $wantsReason } from "interleave:intrinsics";

export function waitUntil(condition: () => boolean, message: string | (() => string)): void {
  // Shows the checker where the call's own work ends and its waiting begins.
  $enter(condition);
  while (!condition()) {
    // An argument of the wait would be kept in the state, and each wording would count as another state.
    $giveReason(typeof message === "string" ? message : $wantsReason() ? message() : "");
    $waitInSpecification();
  }
}
