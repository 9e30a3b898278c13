// A queue of threads in one number: a hexadecimal digit for each, holding its id plus one, with the front lowest.
// It costs the state a single word, and needs no shared access of its own.

export function queueLength(queue: number): number {
  let length = 0;
  for (let rest = queue; rest > 0; rest = (rest - (rest % 16)) / 16) length++;
  return length;
}

export function queuePosition(queue: number, thread: number): number {
  for (let rest = queue, position = 0; rest > 0; rest = (rest - (rest % 16)) / 16, position++) {
    if (rest % 16 === thread + 1) return position;
  }
  return -1;
}

/** Where the order of arrival does not matter, the queue is kept sorted, so that equal states look equal. */
export function queueAdd(queue: number, thread: number, keepsOrder: boolean): number {
  let scale = 1;
  let rest = queue;
  while (rest > 0 && (keepsOrder || rest % 16 <= thread)) {
    rest = (rest - (rest % 16)) / 16;
    scale *= 16;
  }
  return (queue % scale) + (rest * 16 + thread + 1) * scale;
}

export function queueRemove(queue: number, position: number): number {
  const scale = 16 ** position;
  return (queue % scale) + (queue - (queue % (scale * 16))) / 16;
}
