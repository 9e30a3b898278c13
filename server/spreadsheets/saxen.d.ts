// The part of saxen that we use. It ships no types.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "cdata", handler: (value: string) => void): void;
    on(event: "text", handler: (text: string, decode: Decode) => void): void;
    /** Throws if the XML is malformed. */
    parse(xml: string): void;
  }
}
