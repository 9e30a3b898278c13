/** A file that a user gave. It is read only if it may be a source file. */
export interface Entry {
  /** With `/` between its folders. A folder that was not looked into ends in one. */
  path: string;
  /** Where the user finds it, if not at that path. */
  origin?: string;
  /** `read` never gives more bytes than this. */
  size: number;
  isLink?: boolean;
  read(): Promise<Uint8Array>;
}

/** In a zip or a folder, whatever they hold. */
export const MAX_ENTRIES = 20_000;
