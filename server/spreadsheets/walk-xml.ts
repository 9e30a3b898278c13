import { Parser } from "saxen";

/** Names come without their namespace prefix. */
interface Visitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is that of an element with no children. */
  close?(tag: string, text: string): void;
}

export function walkXml(xml: Buffer | undefined, { open, close }: Visitor): void {
  if (!xml) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (tag, readAttributes, decode) => {
    text = "";
    open?.(localName(tag), (name) => {
      const attributes = readAttributes();
      const key = Object.keys(attributes).find((candidate) => localName(candidate) === name);
      return key && decode(attributes[key]);
    });
  });
  parser.on("text", (value, decode) => (text += decodeAll(value, decode)));
  parser.on("cdata", (value) => (text += value));
  parser.on("closeTag", (tag) => close?.(localName(tag), text));
  parser.parse(new TextDecoder().decode(xml));
}

/** saxen cuts a character reference to 16 bits, which is too few for some Chinese names. */
function decodeAll(text: string, decode: (text: string) => string): string {
  return text.replace(/&#?\w+;/g, (entity) =>
    entity[1] === "#" ? String.fromCodePoint(Number(`0${entity.slice(2, -1)}`)) : decode(entity),
  );
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
