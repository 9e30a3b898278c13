import ts from "#typescript";
import type { Diagnostic } from "../../program/diagnostic.ts";
import {
  NONE,
  SHAPE,
  type Literal,
  type Operand,
  type Primitive,
  type Program,
  type Shape,
} from "../../program/program.ts";
import { SOLE_FILE } from "../../program/source-files.ts";
import type { Extent, Site } from "../../program/source.ts";
import { loadLibrary, type Library } from "../library.ts";
import { diagnosticAt, fileOf } from "../modules.ts";
import { resolveScopes, unwrap, type Binding, type Scopes } from "../scopes.ts";

export interface UnitOptions {
  allow: readonly string[] | null;
  isSpecification: boolean;
  /** A scenario may pass it a function. */
  takesFunctions: boolean;
  /** What the main file's default export must be. Code that only a driver uses needs none. */
  exports: "class" | "main" | "anything";
  /** How many of the files are the submission's own. The staff's come after them. */
  ownCount: number;
  sourceHash: string;
  countsWork?: boolean;
}

const MAX_LABEL_LENGTH = 40;

/** The tables of the program being built. Library code joins only when something refers to it. */
export class Unit {
  readonly program: Program;
  readonly library: Library = loadLibrary();
  readonly diagnostics: Diagnostic[] = [];
  /** Messages that give way to the type checker's, where it has one for the same place. */
  readonly fallbacks: Diagnostic[] = [];
  /** Functions that have an id and are not yet lowered. */
  readonly pending: { id: number; node: ts.Node }[] = [];
  /** Member names that some code mentions: only those methods of the library are compiled. */
  readonly mentioned = new Set<string>();
  readonly classIds = new Map<ts.ClassDeclaration, number>();
  /** Some write has a computed name, so any public field may change. */
  writesAnyField = false;
  /** Some thread may have its interrupt flag set, so waits must look at it. */
  readonly canBeInterrupted: boolean;
  /** The files whose top levels run, in that order. */
  running: ts.SourceFile[] = [];
  private readonly scopes = new Map<ts.SourceFile, Scopes>();
  private readonly functionIds = new Map<ts.Node, number>();
  private readonly literalIds = new Map<string, number>();
  private readonly nameIds = new Map<string | Binding, number>();
  private readonly siteIds = new Map<ts.Node, number>();
  private readonly boxShapes = new Map<Binding, number>();

  constructor(
    readonly mainFile: ts.SourceFile,
    readonly files: readonly ts.SourceFile[],
    readonly checker: ts.TypeChecker,
    readonly options: UnitOptions,
  ) {
    const interrupts = options.exports === "main" ? /\binterrupt(Self)?\b/ : /\binterruptSelf\b/;
    this.canBeInterrupted = files.some(({ text }) => interrupts.test(text));
    const shapes = Object.keys(SHAPE).map((label): Shape => {
      return { kind: label === "globals" ? "variables" : "builtin", label, fields: [], members: [], classId: NONE };
    });
    this.program = {
      sourceHash: options.sourceHash,
      ownFiles: options.ownCount,
      files: files.map(({ fileName }) => fileOf(fileName).file ?? SOLE_FILE),
      functions: [],
      literals: [],
      names: [],
      shapes,
      classes: [],
      sites: [],
      main: NONE,
      exportedClass: NONE,
      exportedSite: NONE,
      readResult: NONE,
      errorShapes: { TypeError: NONE, RangeError: NONE, ReferenceError: NONE },
    };
  }

  inLibrary(node: ts.Node): boolean {
    return this.library.scopes.has(node.getSourceFile());
  }

  /** What the code at this place may use. */
  allowAt(node: ts.Node): UnitOptions["allow"] {
    return this.files.indexOf(node.getSourceFile()) < this.options.ownCount ? this.options.allow : null;
  }

  /** Whether the top levels are done with the one before they come to the other. */
  comesBefore(one: ts.Node, other: ts.Node): boolean {
    const [first, second] = [one, other].map((node) => this.running.indexOf(node.getSourceFile()));
    return first === second ? one.end <= other.pos : first < second;
  }

  /** The stretch of source that the node covers. The library is no file of the program. */
  extentOf(node: ts.Node): Extent {
    return {
      file: this.inLibrary(node) ? NONE : this.files.indexOf(node.getSourceFile()),
      from: node.pos,
      to: node.end,
    };
  }

  scopesOf(node: ts.Node): Scopes {
    const file = node.getSourceFile();
    return this.library.scopes.get(file) ?? remember(this.scopes, file, () => resolveScopes(file));
  }

  /** Whether each alternative of the expression's type has one of the flags. `never` has none: it is what stale narrowing leaves. */
  hasType(node: ts.Node, flags: ts.TypeFlags): boolean {
    const type = this.checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).every((part) => part.flags & flags);
  }

  /** Records the problem and gives a stand-in value, so that lowering can go on to find more. */
  reject(node: ts.Node, message: string, list: Diagnostic[] = this.diagnostics): Operand {
    if (this.inLibrary(node)) throw new Error(`In the library, at ${node.getText()}: ${message}`);
    list.push(diagnosticAt(node.getSourceFile(), node.getStart(), message));
    return this.value(undefined);
  }

  literal(literal: Literal): Operand {
    const detail =
      literal.kind === "value"
        ? `${typeof literal.value} ${Object.is(literal.value, -0) ? "-0" : literal.value}`
        : "id" in literal && literal.id;
    return ~remember(this.literalIds, `${literal.kind} ${detail}`, () => this.program.literals.push(literal) - 1);
  }

  value(value: Primitive): Operand {
    return this.literal({ kind: "value", value });
  }

  functionId(node: ts.Node): number {
    return remember(this.functionIds, node, () => {
      this.pending.push({ id: this.functionIds.size, node });
      return this.functionIds.size;
    });
  }

  functionValue(node: ts.Node): Operand {
    return this.literal({ kind: "function", id: this.functionId(node) });
  }

  libraryDeclaration(name: string): ts.Node {
    const declaration = this.library.declarationOf(name);
    if (!declaration) throw new Error(`The library has no ${name}.`);
    return declaration;
  }

  /** `#names` belong to their class, and the library's `_names` to the library. */
  memberKey(text: string, node: ts.Node): string {
    if (ts.isPrivateIdentifier(node)) {
      const declares = (owner: ts.Node): boolean =>
        ts.isClassLike(owner) && owner.members.some((member) => member.name?.getText() === text);
      return `private ${text} ${node.getSourceFile().fileName} ${ts.findAncestor(node, declares)?.pos}`;
    }
    return text.startsWith("_") && this.inLibrary(node) ? `library ${text}` : `public ${text}`;
  }

  member(text: string, node: ts.Node): number {
    const key = this.memberKey(text, node);
    this.mentioned.add(key);
    const name = {
      text,
      isPublic: key.startsWith("public "),
      isInternal: ts.isPrivateIdentifier(node) && this.inLibrary(node),
      assigned: false,
    };
    return remember(this.nameIds, key, () => this.program.names.push(name) - 1);
  }

  /** The name of the slot that holds a top-level or boxed variable. */
  variable(binding: Binding): number {
    return remember(this.nameIds, binding, () => {
      const id =
        this.program.names.push({
          text: binding.name,
          isPublic: false,
          isInternal: false,
          assigned: binding.assigned,
          file: this.extentOf(binding.declaration).file,
        }) - 1;
      if (binding.isTopLevel) this.program.shapes[SHAPE.globals].fields.push(id);
      return id;
    });
  }

  boxShape(binding: Binding): number {
    return remember(this.boxShapes, binding, () => {
      const fields = [this.variable(binding)];
      return (
        this.program.shapes.push({ kind: "variables", label: binding.name, fields, members: [], classId: NONE }) - 1
      );
    });
  }

  site(node: ts.Node): number {
    if (this.inLibrary(node)) return NONE;
    return remember(this.siteIds, node, () => {
      const subject = ts.isCallExpression(node) ? unwrap(node.expression) : node;
      const anchor = ts.isPropertyAccessExpression(subject) ? subject.name : subject;
      const file = node.getSourceFile();
      const { line, column } = diagnosticAt(file, anchor.getStart(), "");
      const site: Site = { file: this.files.indexOf(file), line, column, offset: anchor.getStart(), label: [] };
      const id = this.program.sites.push(site) - 1;
      this.siteIds.set(node, id);
      site.label = this.label(subject);
      return id;
    });
  }

  private label(node: ts.Node): Site["label"] {
    if (ts.isNonNullExpression(node)) return this.label(node.expression);
    if (ts.isPropertyAccessExpression(node)) return [...this.label(node.expression), `.${node.name.text}`];
    if (ts.isElementAccessExpression(node) && !ts.isStringLiteralLike(node.argumentExpression)) {
      return [...this.label(node.expression), "[", this.site(node), "]"];
    }
    const start = node.getStart();
    const text = node
      .getSourceFile()
      .text.slice(start, Math.min(node.end, start + 4 * MAX_LABEL_LENGTH))
      .replace(/\s+/g, " ");
    return [text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH - 1)}…` : text];
  }
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, create: () => Value): Value {
  const value = known.get(key) ?? create();
  known.set(key, value);
  return value;
}
