import { isolateHistory } from "@codemirror/commands";
import { EditorState, Transaction, type Extension, type StateEffect, type TransactionSpec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { filesOf, languageOf, sourceOf, type Language, type SourceFile } from "../../../grader/program/source-files.ts";
import { isReplaced } from "../../_lib/is-replaced.ts";
import { basics } from "./basics.ts";
import { LANGUAGES } from "./languages.ts";

export interface OpenFile {
  name: string;
  /** The staff's, and so read-only. */
  readonly isGiven: boolean;
  /** With the file's own undo history and cursor. */
  state: EditorState;
  scroll?: StateEffect<unknown>;
}

const contentOf = ({ name, state }: OpenFile): SourceFile => ({ name, text: state.doc.toString() });

/** What the tabs show. */
export interface Tabs {
  editor: FileEditor;
  /** The author's own come first. */
  files: { name: string; isGiven: boolean; isReplaced: boolean }[];
  /** An index into `files`. */
  current: number;
  /** The names of files that can be brought back. */
  removed: string[];
}

interface Options {
  source: string;
  /** For each file. */
  extensions: Extension;
  onChange(source: string): void;
  onTabs(tabs: Tabs): void;
}

/** Edits a source of one or more files of one language, and shows one of them at a time. */
export class FileEditor {
  readonly view: EditorView;
  readonly language: Language;
  current: OpenFile;
  private own: OpenFile[];
  private given: OpenFile[] = [];
  private readonly removed = new Map<string, OpenFile>();
  /** A change to several files is told once, when it is whole. */
  private isRearranging = false;

  constructor(private readonly options: Options) {
    this.language = languageOf(options.source);
    this.own = filesOf(options.source).map((file) => this.open(file, false));
    this.current = this.own[0];
    this.view = new EditorView({
      state: this.current.state,
      dispatchTransactions: (transactions, view) => {
        this.current.state = transactions.at(-1)!.state;
        view.update(transactions);
        if (!this.isRearranging && transactions.some(({ docChanged }) => docChanged)) options.onChange(this.source);
      },
    });
    this.tellTabs();
  }

  get files(): readonly OpenFile[] {
    return [...this.own, ...this.given];
  }

  get source(): string {
    return sourceOf(this.own.map(contentOf));
  }

  /** Returns what takes it off the page again. */
  attach(parent: HTMLElement): () => void {
    parent.append(this.view.dom);
    this.restoreScroll();
    return () => {
      this.current.scroll = this.view.scrollSnapshot();
      this.view.dom.remove();
    };
  }

  /** The file that the grader means by this name. It gives no name to a sole TypeScript file. */
  find(name: string | undefined): OpenFile {
    return this.files.findLast((file) => file.name === name) ?? this.own[0];
  }

  show(file: OpenFile): void {
    if (file !== this.current) {
      this.current.scroll = this.view.scrollSnapshot();
      this.current = file;
      this.view.setState(file.state);
      this.restoreScroll();
    }
    this.tellTabs();
  }

  /** Whether or not the file is in view. */
  update(file: OpenFile, spec: TransactionSpec): void {
    if (file === this.current) this.view.dispatch(spec);
    else file.state = file.state.update(spec).state;
  }

  setGiven(files: readonly SourceFile[]): void {
    this.given = files.map(
      (file) =>
        this.given.find(({ name, state }) => name === file.name && state.doc.eq(state.toText(file.text))) ??
        this.open(file, true),
    );
    this.showAny();
  }

  /** A file of this name that was removed comes back as it was. */
  add(file: SourceFile): void {
    const added = this.bringBack(file.name) ?? this.open(file, false);
    this.rearrange(() => this.own.push(added));
    this.show(added);
  }

  rename(name: string): void {
    this.rearrange(() => (this.current.name = name));
  }

  /** The current file, which must not be the author's last. */
  remove(): void {
    this.rearrange(() => this.keepOnly(this.own.filter((file) => file !== this.current)));
  }

  /** In each file that changes it is one step of the undo history, or none. Returns whether anything changed. */
  replace(source: string, canUndo = true): boolean {
    return this.rearrange(() => {
      const files = filesOf(source).map(({ name, text }) => {
        const file = this.own.find((own) => own.name === name) ?? this.bringBack(name);
        if (file) this.setText(file, text, canUndo);
        return file ?? this.open({ name, text }, false);
      });
      this.keepOnly(files);
    });
  }

  private open({ name, text }: SourceFile, isGiven: boolean): OpenFile {
    const extensions = [basics, this.options.extensions, LANGUAGES[this.language](), EditorState.readOnly.of(isGiven)];
    return { name, isGiven, state: EditorState.create({ doc: text, extensions }) };
  }

  private setText(file: OpenFile, text: string, canUndo: boolean): void {
    const insert = file.state.toText(text);
    if (insert.eq(file.state.doc)) return;
    file.scroll = undefined;
    this.update(file, {
      changes: { from: 0, to: file.state.doc.length, insert },
      selection: { anchor: 0 },
      annotations: [isolateHistory.of("full"), Transaction.addToHistory.of(canUndo)],
    });
  }

  private keepOnly(files: OpenFile[]): void {
    for (const file of this.own) if (!files.includes(file)) this.removed.set(file.name, file);
    this.own = files;
  }

  private bringBack(name: string): OpenFile | undefined {
    const file = this.removed.get(name);
    this.removed.delete(name);
    return file;
  }

  private rearrange(change: () => void): boolean {
    const before = this.source;
    this.isRearranging = true;
    change();
    this.isRearranging = false;
    const { source } = this;
    // A sole TypeScript file is stored without its name.
    filesOf(source).forEach(({ name }, index) => (this.own[index].name = name));
    this.showAny();
    if (source !== before) this.options.onChange(source);
    return source !== before;
  }

  private restoreScroll(): void {
    const { scroll } = this.current;
    if (scroll) this.view.dispatch({ effects: scroll });
    else this.view.scrollDOM.scrollTo(0, 0);
  }

  private showAny(): void {
    this.show(this.files.includes(this.current) ? this.current : this.own[0]);
  }

  private tellTabs(): void {
    const given = this.given.map(contentOf);
    this.options.onTabs({
      editor: this,
      files: this.files.map((file) => ({
        name: file.name,
        isGiven: file.isGiven,
        isReplaced: !file.isGiven && isReplaced(contentOf(file), given),
      })),
      current: this.files.indexOf(this.current),
      removed: [...this.removed.keys()].filter((name) => !this.files.some((file) => file.name === name)),
    });
  }
}
