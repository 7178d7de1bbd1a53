/** Turns a parsed pattern into instructions for the backtracking matcher. */
import { CharSet } from "./characters.ts";
import { atTextStart, PatternError, type GroupRef, type Node, type PlaceTest, type Syntax } from "./syntax.ts";

export type Instruction =
  | { readonly op: "char"; readonly set: CharSet }
  /** As many characters of a set as there are, to be given back one by one. */
  | { readonly op: "run"; readonly set: CharSet; readonly min: number; readonly max: number }
  | { readonly op: "place"; readonly test: PlaceTest }
  /** Goes on at `first`, and at `second` if that fails. Jumps are relative, so that code can be repeated. */
  | { readonly op: "fork"; readonly first: number; readonly second: number }
  | { readonly op: "jump"; readonly by: number }
  | { readonly op: "mark"; readonly register: number }
  /** Leaves a loop whose last round matched nothing. */
  | { readonly op: "jump_if_empty"; readonly register: number; readonly by: number }
  | { readonly op: "close"; readonly group: number; readonly register: number }
  /** Code that is never backtracked into. */
  | { readonly op: "atomic" | "look" | "look_not"; readonly code: Code }
  | { readonly op: "recurse"; readonly group: number }
  | { readonly op: "step_back"; readonly count: number }
  | { readonly op: "backreference"; readonly groups: readonly number[]; readonly caseless: boolean }
  | { readonly op: "is_set"; readonly groups: readonly number[] }
  | { readonly op: "grapheme" };

export type Code = readonly Instruction[];

export interface Program {
  /** The code of group 0, and of each group that a recursion calls. */
  readonly groups: readonly (Code | undefined)[];
  readonly groupCount: number;
  /** Registers `2n` and `2n + 1` hold the ends of group `n`; the rest are scratch. */
  readonly registers: number;
  readonly names: Syntax["names"];
  readonly unicode: boolean;
  /** The characters that a match can begin with, if that is plain to see. */
  readonly first: CharSet | undefined;
  /** Whether it can only match at the start. A lexer tries such patterns on all that is left, and must not scan that. */
  readonly anchored: boolean;
}

const MAX_INSTRUCTIONS = 200_000;

const fork = (skip: number, lazy = false): Instruction =>
  lazy ? { op: "fork", first: skip + 1, second: 1 } : { op: "fork", first: 1, second: skip + 1 };

const either = (first: Code, second: Code): Code => [
  fork(first.length + 1),
  ...first,
  { op: "jump", by: second.length + 1 },
  ...second,
];

class Compiler {
  registers: number;
  readonly called = new Set([0]);

  constructor(private readonly syntax: Syntax) {
    this.registers = 2 * syntax.groups.length;
  }

  compile(node: Node): Code {
    switch (node.kind) {
      case "char":
        return [{ op: "char", set: new CharSet(node.test) }];
      case "place":
        return [{ op: "place", test: node.test }];
      case "sequence":
        return node.items.flatMap((item) => this.compile(item));
      case "choice":
        return node.branches.map((branch) => this.compile(branch)).reduceRight((later, code) => either(code, later));
      case "repeat":
        return this.repeat(node);
      case "capture": {
        const register = this.registers++;
        return [{ op: "mark", register }, ...this.compile(node.body), { op: "close", group: node.group, register }];
      }
      case "atomic":
        return [{ op: "atomic", code: this.compile(node.body) }];
      case "look":
        return [{ op: node.negated ? "look_not" : "look", code: this.compile(node.body) }];
      case "step_back":
        return [{ op: "step_back", count: node.count }];
      case "backreference":
        return [{ op: "backreference", groups: this.resolve(node.to), caseless: node.caseless }];
      case "recursion": {
        const group = this.resolve(node.to)[0]!;
        this.called.add(group);
        return [{ op: "recurse", group }];
      }
      case "is_set":
        return [{ op: "is_set", groups: this.resolve(node.to) }];
      case "condition": {
        const test = this.compile(node.test);
        return either([...test, ...this.compile(node.yes)], [{ op: "look_not", code: test }, ...this.compile(node.no)]);
      }
      case "grapheme":
        return [{ op: "grapheme" }];
      case "reset_start":
        return [{ op: "mark", register: 0 }];
    }
  }

  private repeat({ body, min, max, lazy }: Node & { kind: "repeat" }): Code {
    if (body.kind === "char" && !lazy) return [{ op: "run", set: new CharSet(body.test), min, max }];
    const once = this.compile(body);
    const copies = max === Infinity ? min : max;
    if (copies * once.length > MAX_INSTRUCTIONS) throw new PatternError("regular expression is too large", 0);
    const required = (count: number): Code => Array.from({ length: count }, () => once).flat();
    if (max !== Infinity) {
      const optional = (index: number): Code => [fork((max - min - index) * (once.length + 1) - 1, lazy), ...once];
      return [...required(min), ...Array.from({ length: max - min }, (_, index) => optional(index)).flat()];
    }
    const register = this.registers++;
    const back = -(once.length + 2);
    const loop: Code = [
      { op: "mark", register },
      ...once,
      { op: "jump_if_empty", register, by: 2 },
      lazy ? { op: "fork", first: 1, second: back } : { op: "fork", first: back, second: 1 },
    ];
    return [...(min === 0 ? [fork(loop.length, lazy)] : required(min - 1)), ...loop];
  }

  private resolve({ group, position }: GroupRef): readonly number[] {
    const { groups, names } = this.syntax;
    const found = typeof group === "string" ? names.get(group) : groups[group] && [group];
    if (found === undefined) throw new PatternError("reference to non-existent subpattern", position);
    return found;
  }
}

function firstSet(code: Code): CharSet | undefined {
  const first = code.find(({ op }) => op !== "mark" && op !== "place");
  return first?.op === "char" || (first?.op === "run" && first.min > 0) ? first.set : undefined;
}

export function compileProgram(syntax: Syntax): Program {
  const compiler = new Compiler(syntax);
  const groups: Code[] = [];
  for (const group of compiler.called) groups[group] = compiler.compile(syntax.groups[group]!);
  const { names, unicode } = syntax;
  const groupCount = syntax.groups.length - 1;
  const opening = groups[0]!.find(({ op }) => op !== "mark");
  const anchored = opening?.op === "place" && opening.test === atTextStart;
  return { groups, groupCount, registers: compiler.registers, names, unicode, first: firstSet(groups[0]!), anchored };
}
