export class ThreadState {
  /** The index of the call that it is in, or will make next. */
  position = 0;
  /** The frames of the call that it is in, outermost last, in the first `size` words. Empty between calls. */
  frames: Int32Array = new Int32Array(32);
  size = 0;
}
