// As in Go, a thread that cannot go on leaves an offer with each of its channels, and whoever takes one up completes the
// operation for both. A `select` spans several channels, so all are guarded by entering the class `Channel`.
import {
  $canBeInterrupted,
  $enter,
  $leave,
  $load,
  $park,
  $pick,
  $store,
  $timeOut,
  $unsupported,
} from "interleave:intrinsics";
import { NOBODY } from "./blocking.ts";
import { Interrupts } from "./interrupts.ts";

/** What a case of a `select` does, and how long one waits. */
const SEND = 0;
const RECEIVE = 1;
const NO_WAIT = 2;
const TIMED_WAIT = 3;
const ENDLESS_WAIT = 4;

/** The most options that one step can give the scheduler. */
const MAX_CASES = 32;

/** A place in a `Line`: a buffered value, or an offer. */
class Parcel {
  #value: unknown;
  #next: Parcel | undefined;

  constructor(value: unknown) {
    this.#value = value;
  }

  _value(): unknown {
    return $load(this.#value);
  }

  _setValue(value: unknown): void {
    $store(this.#value, value);
  }

  _next(): Parcel | undefined {
    return $load(this.#next);
  }

  _setNext(next: Parcel | undefined): void {
    $store(this.#next, next);
  }
}

class Line<T extends Parcel> {
  #first: T | undefined;
  #last: T | undefined;

  _first(): T | undefined {
    return $load(this.#first);
  }

  _add(parcel: T): void {
    const last = $load(this.#last);
    if (last) last._setNext(parcel);
    else $store(this.#first, parcel);
    $store(this.#last, parcel);
  }

  _remove(parcel: T): void {
    let before: Parcel | undefined;
    for (let at: Parcel = $load(this.#first)!; at !== parcel; at = at._next()!) before = at;
    if (before) before._setNext(parcel._next());
    else $store(this.#first, parcel._next() as T | undefined);
    if ($load(this.#last) === parcel) $store(this.#last, before as T | undefined);
    parcel._setNext(undefined);
  }
}

/** To send its value, or to receive one into it. The offers of one `select` stand or fall together. */
class Offer extends Parcel {
  readonly #selection: Selection;
  readonly #channel: Channel<unknown>;
  readonly #kind: number;
  readonly #index: number;
  readonly #sibling: Offer | undefined;

  constructor(selection: Selection, channel: Channel<unknown>, kind: number, value: unknown, index: number) {
    super(value);
    this.#selection = selection;
    this.#channel = channel;
    this.#kind = kind;
    this.#index = index;
    this.#sibling = selection._offers();
  }

  _index(): number {
    return this.#index;
  }

  _sibling(): Offer | undefined {
    return this.#sibling;
  }

  _line(): Line<Offer> {
    return this.#channel._lineOf(this.#kind);
  }

  _isReady(): boolean {
    return this.#channel._isReadyTo(this.#kind);
  }

  /** It must be ready, and in no line. */
  _perform(): void {
    const isRefused = this.#kind === SEND && !this.#channel._put(this._value());
    if (this.#kind === RECEIVE) this._setValue(this.#channel._take());
    this.#selection._settle(this, isRefused);
  }

  /** Ends the wait of the thread that made it. */
  _takeUp(isRefused: boolean): void {
    this.#selection._withdraw();
    this.#selection._settle(this, isRefused);
  }
}

/** One call of `select`, `send` or `receive`. */
class Selection {
  /** The latest. It leads to its siblings. */
  #offers: Offer | undefined;
  #chosen: Offer | undefined;
  /** The chosen offer was to send on a closed channel. */
  #isRefused = false;

  _offers(): Offer | undefined {
    return $load(this.#offers);
  }

  _offer(channel: Channel<unknown>, kind: number, value: unknown, index: number): Selection {
    this.#offers = new Offer(this, channel, kind, value, index);
    return this;
  }

  _settle(offer: Offer, isRefused: boolean): void {
    $store(this.#chosen, offer);
    $store(this.#isRefused, isRefused);
  }

  _withdraw(): void {
    for (let offer = this._offers(); offer; offer = offer._sibling()) offer._line()._remove(offer);
  }

  /** Gives the offer that was carried out, or undefined if none was in time. */
  _run(patience: number): Offer | undefined {
    $enter(Channel);
    if ($canBeInterrupted() && patience !== NO_WAIT && Interrupts._take()) Interrupts._leaveAndThrow(Channel);
    const ready = this.#pickReady();
    if (ready) ready._perform();
    else if (patience !== NO_WAIT) this.#await(patience);
    $leave(Channel);
    if ($load(this.#isRefused)) throw new Error("a value was sent on a closed channel");
    return $load(this.#chosen);
  }

  #pickReady(): Offer | undefined {
    let count = 0;
    for (let offer = this._offers(); offer; offer = offer._sibling()) if (offer._isReady()) count++;
    let skips = count > 1 ? count - 1 - $pick(count) : 0;
    for (let offer = this._offers(); offer && count > 0; offer = offer._sibling())
      if (offer._isReady() && skips-- === 0) return offer;
    return undefined;
  }

  /** A timed wait never parks: see `blocking.ts`. */
  #await(patience: number): void {
    for (let offer = this._offers(); offer; offer = offer._sibling()) offer._line()._add(offer);
    for (;;) {
      if (patience === TIMED_WAIT) $leave(Channel);
      else $park(Channel, "channel", NOBODY);
      $enter(Channel);
      if ($load(this.#chosen)) return;
      if ($canBeInterrupted() && Interrupts._take()) {
        this._withdraw();
        Interrupts._leaveAndThrow(Channel);
      }
      if (patience === TIMED_WAIT) break;
    }
    this._withdraw();
    $timeOut();
  }
}

export class Channel<T> {
  readonly #capacity: number;
  readonly #buffer = new Line<Parcel>();
  /** Senders wait only while the buffer is full, and receivers only while it is empty. */
  readonly #senders = new Line<Offer>();
  readonly #receivers = new Line<Offer>();
  #size = 0;
  #isClosed = false;

  constructor(capacity: number) {
    if (!(capacity >= 0) || Math.floor(capacity) !== capacity)
      throw new RangeError(`A channel cannot have a capacity of ${capacity}`);
    this.#capacity = capacity;
  }

  send(value: T): void {
    new Selection()._offer(this._self(), SEND, value, 0)._run(ENDLESS_WAIT);
  }

  receive(): T | undefined {
    return new Selection()._offer(this._self(), RECEIVE, undefined, 0)._run(ENDLESS_WAIT)!._value() as T | undefined;
  }

  close(): void {
    const senders = this.#senders;
    $enter(Channel);
    $store(this.#isClosed, true);
    for (let offer; (offer = senders._first());) offer._takeUp(true);
    for (let offer; (offer = this.#receivers._first());) offer._takeUp(false);
    $leave(Channel);
  }

  onSend(value: T, handler?: () => unknown): SelectCase {
    return new SelectCase(SEND, handler, this._self(), value);
  }

  onReceive(handler: (value: unknown) => unknown): SelectCase {
    return new SelectCase(RECEIVE, handler, this._self(), undefined);
  }

  /** Calling it on a wrong `this` throws, which must happen before a real thread takes the latch. */
  _self(): Channel<unknown> {
    return this;
  }

  _lineOf(kind: number): Line<Offer> {
    return kind === SEND ? this.#senders : this.#receivers;
  }

  _isReadyTo(kind: number): boolean {
    if ($load(this.#isClosed)) return true;
    if (kind === SEND) return $load(this.#size) < this.#capacity || this.#receivers._first() !== undefined;
    return $load(this.#size) > 0 || this.#senders._first() !== undefined;
  }

  /** False if it is closed. */
  _put(value: unknown): boolean {
    if ($load(this.#isClosed)) return false;
    const receiver = this.#receivers._first();
    if (receiver) {
      receiver._setValue(value);
      receiver._takeUp(false);
    } else this.#append(value);
    return true;
  }

  _take(): unknown {
    const sender = this.#senders._first();
    if (sender) {
      this.#append(sender._value());
      sender._takeUp(false);
    }
    const oldest = this.#buffer._first();
    if (!oldest) return undefined;
    this.#buffer._remove(oldest);
    $store(this.#size, $load(this.#size) - 1);
    return oldest._value();
  }

  #append(value: unknown): void {
    this.#buffer._add(new Parcel(value));
    $store(this.#size, $load(this.#size) + 1);
  }
}

type Handler = (value?: unknown) => unknown;

/** It never changes, so it may be used again. */
class SelectCase {
  readonly #kind: number;
  readonly #handler: Handler | undefined;
  readonly #channel: Channel<unknown> | undefined;
  readonly #value: unknown;

  constructor(kind: number, handler: Handler | undefined, channel: Channel<unknown> | undefined, value: unknown) {
    this.#kind = kind;
    this.#handler = handler;
    this.#channel = channel;
    this.#value = value;
  }

  _kind(): number {
    return this.#kind;
  }

  /** False if it is no operation on a channel. */
  _offerIn(selection: Selection, index: number): boolean {
    if (this.#channel) selection._offer(this.#channel, this.#kind, this.#value, index);
    return this.#channel !== undefined;
  }

  _handle(offer: Offer | undefined): unknown {
    const handler = this.#handler;
    return this.#kind === RECEIVE ? handler?.(offer!._value()) : handler?.();
  }
}

export function otherwise(handler?: Handler): SelectCase {
  return new SelectCase(NO_WAIT, handler, undefined, undefined);
}

export function onTimeout(_timeout: number, handler?: Handler): SelectCase {
  return new SelectCase(TIMED_WAIT, handler, undefined, undefined);
}

export function select(...cases: SelectCase[]): unknown {
  if (cases.length > MAX_CASES) $unsupported(`a select has ${cases.length} cases, and may have ${MAX_CASES}`);
  const selection = new Selection();
  let fallback: SelectCase | undefined;
  for (let index = 0; index < cases.length; index++) {
    if (cases[index]._offerIn(selection, index)) continue;
    if (fallback) throw new Error("a select may have only one otherwise() or onTimeout()");
    fallback = cases[index];
  }
  const chosen = selection._run(fallback ? fallback._kind() : ENDLESS_WAIT);
  return (chosen ? cases[chosen._index()] : fallback!)._handle(chosen);
}
