// Random Java for `jvm-comparison.ts`. It always compiles and ends: each loop is counted, each jump is under an `if`, and a
// method calls only those before it.
import { Prng } from "../../grader/support/prng.ts";

const WHOLE = ["int", "long", "byte", "short", "char"];
const NUMERIC = [...WHOLE, "int", "long", "float", "double"];
const TYPES = [...new Set(NUMERIC), "boolean"];
const BOXES = { int: "Integer", long: "Long", double: "Double", boolean: "Boolean", char: "Character" };
const LITERALS = {
  int: "0 1 2 -1 3 31 32 127 128 -129 65535 0x3fffffff 0x40000000 -0x40000001 0x7fffffff 0x80000000".split(" "),
  long: "0L 1L -1L 64L 0x40000000L 0x80000000L 0x1fffffffffffffL 0x20000000000001L Long.MAX_VALUE Long.MIN_VALUE".split(
    " ",
  ),
  float: "0f -0f 1f 0.1f -2.5f 16777216f 3e38f Float.NaN".split(" "),
  double: "0.0 -0.0 1.0 0.1 -7.5 3e9 1e19 1e308 Double.NaN Double.NEGATIVE_INFINITY".split(" "),
  boolean: ["true", "false"],
};
const EXCEPTIONS = ["ArithmeticException", "IndexOutOfBoundsException", "IllegalStateException", "RuntimeException"];
const HELPERS = 3;
const CASES = 6;

const FRAME = `
    interface Op<T> { T apply(T value); }
    static long hash;
    static void mix(long value) { hash = hash * 1_000_003 + value; }
    static void mix(double value) { mix(Double.doubleToLongBits(value)); }
    static void mix(boolean value) { mix(value ? 1 : 2); }
    static <T> T apply(Op<T> op, T value) { return op.apply(value); }
    static class Cell { ${TYPES.map((type) => `${type} ${type}Plain; volatile ${type} ${type}Volatile;`).join(" ")} }
    static final Cell cell = new Cell();
    ${TYPES.map((type) => `static ${type} ${type}Static; static ${type}[] ${type}s = new ${type}[4];`).join("\n    ")}`;

export function generateProgram(seed) {
  const random = new Prng(seed);
  const pick = (options) => options[random.below(options.length)];
  const choose = (...writers) => pick(writers.filter(Boolean))();
  const several = (most, write) => Array.from({ length: 1 + random.below(most) }, (_, index) => write(index));
  const helpers = [];
  let names = 0;

  function place(type, scope, depth) {
    const locals = scope.locals.filter((local) => local.type === type);
    const local = locals.length > 0 && (() => pick(locals).name);
    const index = () => (depth > 0 ? `${expression("int", scope, depth - 1)} & ${random.below(12) ? 3 : 7}` : 1);
    return choose(
      local,
      local,
      local,
      () => pick([`${type}Static`, `cell.${type}Plain`, `cell.${type}Volatile`]),
      () => `${type}s[${index()}]`,
    );
  }

  function assignment(type, scope, depth) {
    const target = place(type, scope, depth);
    const value = (of) => expression(of, scope, depth);
    if (type === "boolean") return `${target} ${pick(["=", "&=", "|=", "^="])} ${value(type)}`;
    return choose(
      () => `${target} = ${value(type)}`,
      () => `${target} ${pick(["+=", "-=", "*=", "+=", "-=", "/="])} ${value(pick(NUMERIC))}`,
      () => pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`]),
      WHOLE.includes(type) && (() => `${target} ${pick(["<<=", ">>=", ">>>=", "^=", "|="])} ${value(pick(WHOLE))}`),
    );
  }

  function expression(type, scope, depth) {
    if (depth <= 0)
      return random.below(3) ? place(type, scope, 0) : `((${type}) (${pick(LITERALS[type] ?? LITERALS.int)}))`;
    const of = (other, inner = scope) => expression(other, inner, depth - 1 - random.below(2));
    const operation = () => {
      const [whole, numeric] = [() => of(pick(WHOLE)), () => of(pick(NUMERIC))];
      if (type === "boolean")
        return choose(
          () => `${numeric()} ${pick(["<", "<=", "==", "!=", ">=", ">"])} ${numeric()}`,
          () => `${of(type)} ${pick(["&&", "||", "&", "|", "^", "==", "!="])} ${of(type)}`,
          () => `!${of(type)}`,
        );
      return `(${type}) (${choose(
        () => `${of(type)} ${pick(["+", "-", "*", "+", "-", "*", "/", "%"])} ${random.below(2) ? of(type) : numeric()}`,
        () => `${whole()} ${pick(["&", "|", "^", "<<", ">>", ">>>"])} ${whole()}`,
        () => pick([`-${numeric()}`, `~${whole()}`, numeric()]),
      )})`;
    };
    const callable = helpers.filter((helper) => helper.type === type);
    const lambda = (name = `v${names++}`) => {
      const body = of(type, { locals: [], labels: [] });
      const mixed = type === "boolean" ? `${name} ^ ${body}` : `(${type}) (${name} - ${body})`;
      return `(${type}) apply((${BOXES[type]} ${name}) -> ${mixed}, ${of(type)})`;
    };
    // Without the variable, javac 17 takes some of these for calls of a method named yield.
    const yielding = (name = `v${names++}`) =>
      `{ ${statement({ locals: scope.locals, labels: [] }, 0)} ${type} ${name} = ${of(type)}; yield ${name}; }`;
    return `(${choose(
      operation,
      operation,
      operation,
      () => assignment(type, scope, depth - 1),
      () => `${of("boolean")} ? ${of(type)} : ${of(type)}`,
      depth > 1 &&
        (() =>
          choose(
            () =>
              `switch (${of("int")} & 3) { case 0, 2 -> ${of(type)}; case 1 -> ${yielding()} default -> ${of(type)}; }`,
            type in BOXES && lambda,
            callable.length > 0 &&
              ((helper = pick(callable)) => `${helper.name}(${helper.locals.map((each) => of(each.type)).join(", ")})`),
          )),
    )})`;
  }

  function block(outer, depth) {
    const scope = { ...outer, locals: [...outer.locals] };
    const lines = several(4, () => {
      if (random.below(4) > 0) return statement(scope, depth);
      const local = { type: pick(TYPES), name: `v${names++}` };
      const [first, second] = [expression(local.type, scope, 2), expression(local.type, scope, 1)];
      const split = `; if (${expression("boolean", scope, 1)}) ${local.name} = ${first}; else ${local.name} = ${second};`;
      scope.locals.push(local);
      return `${local.type} ${local.name}${random.below(2) ? ` = ${first};` : split}`;
    });
    const seen = scope.locals.filter((local, index) => index >= outer.locals.length || random.below(3) === 0);
    return `{\n${lines.join("\n")}\n${seen.map(({ name }) => `mix(${name});`).join(" ")}}`;
  }

  function statement(scope, depth) {
    const test = () => expression("boolean", scope, 2);
    const inner = (within = scope) => block(within, depth - 1);
    const simple = () =>
      choose(
        () => `${assignment(pick(TYPES), scope, 1 + Number(depth > 0))};`,
        () => `mix(${expression(pick(TYPES), scope, depth > 0 ? 3 : 1)});`,
      );
    const jump = () =>
      choose(
        () => "throw new IllegalStateException()",
        scope.result && (() => `return ${expression(scope.result, scope, 1)}`),
        ...scope.labels.map((label) => () => `${pick(["break", "continue"])} ${label}`),
      );
    const loop = (name = `v${names++}`, turns = random.below(4)) => {
      const body = inner({ ...scope, labels: [...scope.labels, name] });
      return pick([
        `${name}: for (int ${name} = 0; ${name} < ${turns}; ${name}++) ${body}`,
        `{ long ${name} = ${turns}; ${name}: while (${name}-- != 0) ${body} }`,
        `{ int ${name} = ${turns}; ${name}: do ${body} while (--${name} > 0); }`,
        `${name}: for (int ${name} : new int[${turns}]) ${body}`,
      ]);
    };
    const arms = (stride) =>
      several(3, (index) => `case ${index * stride}: ${inner()} ${pick(["break;", ""])}`).join("\n");
    const handler = () => `catch (${pick(EXCEPTIONS)} v${names++}) ${inner()}`;
    if (depth <= 0) return scope.labels.length > 0 && random.below(4) === 0 ? `if (${test()}) ${jump()};` : simple();
    return choose(
      simple,
      simple,
      loop,
      () => `if (${test()}) ${jump()};`,
      () => `if (${test()}) ${inner()} else ${inner()}`,
      (stride = pick([1, 1000])) =>
        `switch ((${expression("int", scope, 1)} & 3) * ${stride}) { ${arms(stride)} default: }`,
      () => `try ${inner()} ${handler()}`,
      () => `try ${inner()} ${random.below(2) ? handler() : ""} finally ${block(scope, 0)}`,
      () => `synchronized (cell) ${inner()}`,
    );
  }

  const methods = [];
  while (helpers.length < HELPERS) {
    const locals = several(3, () => ({ type: pick(TYPES), name: `v${names++}` }));
    const helper = { type: pick(TYPES), name: `helper${helpers.length}`, locals };
    const scope = { locals, labels: [], result: helper.type };
    const heading = `${helper.type} ${helper.name}(${locals.map(({ type, name }) => `${type} ${name}`).join(", ")})`;
    methods.push(
      `static ${pick(["", "synchronized"])} ${heading} { ${block(scope, 1)} return ${expression(helper.type, scope, 2)}; }`,
    );
    helpers.push(helper);
  }
  for (let index = 0; index < CASES; index++) {
    const locals = TYPES.map((type) => ({ type, name: `v${names++}` }));
    const literal = (type) => `(${type}) (${pick(LITERALS[type] ?? LITERALS.int)})`;
    const start = locals.map(
      ({ type, name }) => `${type} ${name} = ${type}Static = ${type}s[1] = cell.${type}Plain = ${literal(type)};`,
    );
    // Each part has a handler of its own, so that an early exception does not hide the rest.
    const parts = several(
      3,
      () =>
        `try ${block({ locals, labels: [] }, 2)} catch (RuntimeException e) { mix(e.getClass().getName().length()); }`,
    );
    const end = locals.map(
      ({ type, name }) => `mix(${name}); mix(${type}Static); mix(${type}s[1]); mix(cell.${type}Volatile);`,
    );
    methods.push(`static long test${index}() {\n${[...start, ...parts, ...end].join("\n")}\nreturn hash; }`);
  }
  const name = `Seed${seed}`;
  return { name: `${name}.java`, text: `public class ${name} {${FRAME}\n${methods.join("\n")}\n}\n` };
}
