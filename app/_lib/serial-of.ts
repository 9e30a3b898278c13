const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** Stands for an object's identity in the key of a query, which is compared by value. */
export function serialOf(object: object): number {
  if (!serials.has(object)) serials.set(object, ++lastSerial);
  return serials.get(object)!;
}
