import { global_String } from "./globals.ts";

// The runtime builds errors too, and relies on `name` and `message` being the first two fields.
export class Error {
  name = "Error";
  message: string;

  constructor(message?: unknown) {
    this.message = message === undefined ? "" : global_String(message);
  }

  toString(): string {
    return this.name === "" || this.message === "" ? this.name + this.message : `${this.name}: ${this.message}`;
  }
}

export class TypeError extends Error {
  override name = "TypeError";
}

export class RangeError extends Error {
  override name = "RangeError";
}

export class ReferenceError extends Error {
  override name = "ReferenceError";
}
