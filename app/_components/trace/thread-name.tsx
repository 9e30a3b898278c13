import type { CSSProperties, ReactNode } from "react";

const ROUND = Array.from({ length: 24 }, (_, turn) =>
  [Math.cos, Math.sin].map((wave) => (50 + 47 * wave((turn * Math.PI) / 12)).toFixed(1)).join(","),
).join(" ");

/** Outlines in a square of 100. Six shapes and four colours give each of twelve threads a pair of its own. */
const SHAPES = [
  ROUND,
  "8,8 92,8 92,92 8,92",
  "50,0 100,50 50,100 0,50",
  "25,6 75,6 100,50 75,94 25,94 0,50",
  "6,6 94,6 94,66 50,100 6,66",
  "22,8 78,8 100,92 0,92",
];

export function threadColour(thread: number): string {
  return `var(--thread-${thread % 4})`;
}

/** Lets the style sheet paint an element in its thread's colour. */
export function threadStyle(thread: number): CSSProperties {
  return { "--colour": threadColour(thread) } as CSSProperties;
}

/** The thread's shape with its number in it. Screen readers need the name from elsewhere. */
export function ThreadMark({ thread }: { thread: number }): ReactNode {
  const corners = SHAPES[thread % SHAPES.length].split(" ").map((corner) => `${corner.replace(",", "% ")}%`);
  const style = {
    background: threadColour(thread),
    clipPath: `polygon(${corners.join(",")})`,
    ...(thread >= 100 && { width: "2rem" }),
  };
  return <span aria-hidden className="trace-mark" data-thread={thread} style={style} />;
}

/** The same mark inside a drawing, centred on a point. */
export function DrawnMark({ thread, x, y, size }: Record<"thread" | "x" | "y" | "size", number>): ReactNode {
  return (
    <g transform={`translate(${x - size / 2} ${y - size / 2}) scale(${size / 100})`}>
      <polygon points={SHAPES[thread % SHAPES.length]} fill={threadColour(thread)} />
      <text
        x={50}
        y={thread < 100 ? 70 : 63}
        textAnchor="middle"
        fontSize={thread < 100 ? 58 : 38}
        className="fill-on-accent font-sans font-bold"
      >
        {thread}
      </text>
    </g>
  );
}

export function ThreadName({ thread }: { thread: number }): ReactNode {
  return (
    <span className="font-semibold whitespace-nowrap" style={{ color: threadColour(thread) }}>
      <ThreadMark thread={thread} /> Thread {thread}
    </span>
  );
}
