import { atPlace } from "../../program/place.ts";
import { placeOf } from "../../program/source.ts";
import { isReference, NULL, type Word } from "../../runtime/words.ts";
import { shortened } from "../../support/phrases.ts";
import { isBox, literalOf } from "./literals.ts";
import type { JavaObjects } from "./objects.ts";

const MAX_VALUE_LENGTH = 60;

/** Notices boxes and strings of one value that are told apart by identity. In the steps they would look the same. */
export class LookAlikeWatch {
  /** About the latest such comparison. */
  note: string | null = null;

  constructor(private readonly objects: JavaObjects) {}

  compared(site: number, how: "==" | "compareAndSet", left: Word, right: Word): void {
    const { objects } = this;
    if (left === right || left === NULL || right === NULL) return;
    const [box, other] = isReference(left) ? [left, right] : [right, left];
    if (!isBox(objects, box) || (isReference(other) && objects.typeNameOf(other) !== objects.typeNameOf(box))) return;
    const value = literalOf(objects, box)!;
    if (value !== literalOf(objects, other)) return;
    const type = objects.typeNameOf(box);
    const advice =
      how === "=="
        ? "Compare them with equals."
        : "Pass it the very object that get() returned, or keep a number in an AtomicInteger.";
    const culprit = how === "==" ? "the comparison" : "the compareAndSet";
    this.note =
      `Two ${type} objects both hold ${shortened(value, MAX_VALUE_LENGTH)}, but ${culprit}${atPlace(placeOf(objects.runtime.program, site))} ` +
      `asks whether they are the same object, and they are not. ${advice}`;
  }
}
