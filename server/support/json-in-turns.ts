import { mapInTurns } from "./in-turns.ts";

/** The JSON of `{ ...head, [key]: items.map(shape) }`, made without holding the event loop. */
export async function jsonInTurns<Item>(
  head: object,
  key: string,
  items: Item[],
  shape: (item: Item) => object,
): Promise<Buffer<ArrayBuffer>> {
  const opening = JSON.stringify({ ...head, [key]: [] }).slice(0, -"]}".length);
  const parts = await mapInTurns(items.entries(), ([index, item]) =>
    Buffer.from((index > 0 ? "," : "") + JSON.stringify(shape(item))),
  );
  return Buffer.concat([Buffer.from(opening), ...parts, Buffer.from("]}")]);
}
