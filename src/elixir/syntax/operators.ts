/** Elixir's operators and how tightly each binds. The parser and the printer share this table. */

export interface Operator {
  readonly precedence: number;
  readonly associativity: "left" | "right";
}

/** Loosest first. */
const LEVELS: readonly (readonly [precedence: number, associativity: "left" | "right", names: string])[] = [
  [40, "left", "<- \\\\"],
  [50, "right", "when"],
  [60, "right", "::"],
  [70, "right", "|"],
  [100, "right", "="],
  [120, "left", "|| ||| or"],
  [130, "left", "&& &&& and"],
  [140, "left", "== != =~ === !=="],
  [150, "left", "< > <= >="],
  [160, "left", "|> <<< >>> <<~ ~>> <~ ~> <~> <|>"],
  [170, "left", "in"],
  [180, "left", "^^^"],
  [190, "right", "//"],
  [200, "right", "++ -- +++ --- <> .."],
  [210, "left", "+ -"],
  [220, "left", "* /"],
  [230, "left", "**"],
];

export const BINARY_OPERATORS: ReadonlyMap<string, Operator> = new Map(
  LEVELS.flatMap(([precedence, associativity, names]) =>
    names.split(" ").map((name) => [name, { precedence, associativity }] as const),
  ),
);

/** The precedence of each prefix operator. */
export const UNARY_OPERATORS: ReadonlyMap<string, number> = new Map([
  ["&", 90],
  ["...", 90],
  ...["+", "-", "!", "^", "not", "~~~"].map((name) => [name, 300] as const),
  ["@", 320],
]);
