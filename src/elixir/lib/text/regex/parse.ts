/** Reads PCRE's syntax, as of the version 8 that the BEAM has. */
import { notAvailable } from "../../../../runtime/errors.ts";
import { isUtf8, type Binary } from "../../../../runtime/terms.ts";
import { validLength } from "../chars.ts";
import { isVerticalSpace, lineEnd, lineStart, wordBoundary } from "./characters.ts";
import { Scanner } from "./scanner.ts";
import {
  atTextStart,
  fixedLength,
  type CharTest,
  type GroupRef,
  type Node,
  type PlaceTest,
  type Syntax,
} from "./syntax.ts";

const MAX_REPEAT = 65_535;
const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const INLINE_OPTIONS: Readonly<Record<string, string>> = {
  i: "caseless",
  m: "multiline",
  s: "dotall",
  x: "extended",
  U: "ungreedy",
  J: "dupnames",
};

const char = (test: CharTest): Node => ({ kind: "char", test });
const place = (test: PlaceTest): Node => ({ kind: "place", test });
const sequence = (items: readonly Node[]): Node => (items.length === 1 ? items[0]! : { kind: "sequence", items });
const choice = (branches: readonly Node[]): Node =>
  branches.length === 1 ? branches[0]! : { kind: "choice", branches };

const NOTHING = sequence([]);
const NEVER = place(() => false);
const TEXT_START = place(atTextStart);
const TEXT_END = place((text, index) => index === text.length);
const CRLF = sequence([char((code) => code === 13), char((code) => code === 10)]);
const LINE_BREAK: Node = { kind: "atomic", body: choice([CRLF, char(isVerticalSpace)]) };

class Parser extends Scanner {
  private readonly groups: Node[] = [];
  private readonly names = new Map<string, number[]>();
  private opened = 0;

  constructor(
    source: Binary,
    options: ReadonlySet<string>,
    private readonly newlines: readonly Binary[],
  ) {
    super(source, options);
  }

  parse(): Syntax {
    for (let setting; (setting = this.match(/\(\*(UTF8?|UCP)\)/y));) {
      this.options = new Set(this.options).add(setting[1] === "UCP" ? "ucp" : "unicode");
    }
    const unicode = this.has("unicode");
    if (unicode && !isUtf8(this.source)) this.fail("invalid UTF-8 string", validLength(this.source));
    this.groups[0] = choice(this.branches());
    if (!this.atEnd) this.fail("unmatched parentheses");
    return { groups: this.groups, names: this.names, unicode };
  }

  /** With `shareNumbers`, each branch numbers its groups from the same start. */
  private branches(shareNumbers = false): Node[] {
    const branches: Node[] = [];
    const first = this.opened;
    let most = first;
    do {
      if (shareNumbers) this.opened = first;
      const items: Node[] = [];
      while (this.skipIgnored() && (this.quoting || !/[|)]/.test(this.next))) items.push(this.quantified());
      branches.push(sequence(items));
      most = Math.max(most, this.opened);
    } while (this.take("|"));
    this.opened = most;
    return branches;
  }

  /** Passes comments, and blanks where they mean nothing. Tells whether anything is left. */
  private skipIgnored(): boolean {
    for (this.quoteMarks(); !this.quoting; this.quoteMarks()) {
      if (this.take("(?#")) void (this.match(/[^)]*\)/y) ?? this.fail("missing ) after comment", this.source.length));
      else if (!this.has("extended") || !this.match(/[\t-\r ]+|#[^\n]*/y)) break;
    }
    return !this.atEnd;
  }

  private quantified(): Node {
    if (!this.quoting && this.match(QUANTIFIER)) this.fail("nothing to repeat", this.position - 1);
    const grouped = this.next === "(";
    const body = this.item();
    if (!this.skipIgnored() || this.quoting || (body.kind === "place" && !grouped)) return body;
    const [symbol, low, comma, high] = this.match(QUANTIFIER) ?? [];
    if (symbol === undefined) return body;
    const min = low === undefined ? Number(symbol === "+") : Number(low);
    const max = symbol === "?" ? 1 : low !== undefined && comma === undefined ? min : high ? Number(high) : Infinity;
    if (Math.max(min, high ? max : 0) > MAX_REPEAT) this.fail("number too big in {} quantifier", this.position - 1);
    if (max < min) this.fail("numbers out of order in {} quantifier", this.position - 1);
    if (this.take("+")) return { kind: "atomic", body: { kind: "repeat", body, min, max, lazy: false } };
    return { kind: "repeat", body, min, max, lazy: this.take("?") !== this.has("ungreedy") };
  }

  private item(): Node {
    if (this.quoting) return this.literal(this.character());
    if (this.take("(")) return this.group();
    if (this.take("[")) return char(this.characterClass());
    if (this.take("\\")) return this.escaped();
    if (this.take(".")) return this.has("dotall") ? char(() => true) : this.notNewline();
    if (this.take("^")) return this.has("multiline") ? place(lineStart(this.newlines)) : TEXT_START;
    if (!this.take("$")) return this.literal(this.character());
    const multiline = this.has("multiline");
    return !multiline && this.has("dollar_endonly") ? TEXT_END : place(lineEnd(this.newlines, !multiline));
  }

  private literal(code: number): Node {
    return char(this.range(code, code));
  }

  private notNewline(): Node {
    const { newlines } = this;
    return char((code) => code > 127 || !newlines.includes(String.fromCharCode(code)));
  }

  private escaped(): Node {
    if (this.take("A")) return TEXT_START;
    if (this.take("z")) return TEXT_END;
    if (this.take("Z")) return place(lineEnd(this.newlines, true));
    if (this.take("G")) return place((_, index, origin) => index === origin);
    if (this.take("K")) return { kind: "reset_start" };
    if (this.take("R")) return LINE_BREAK;
    if (this.take("N")) return this.notNewline();
    if (this.take("X")) return this.has("unicode") ? { kind: "grapheme" } : choice([CRLF, char(() => true)]);
    if (this.take("C")) throw notAvailable("\\C in a regular expression");
    const boundary = this.match(/[bB]/y)?.[0];
    if (boundary !== undefined) {
      const test = wordBoundary(this.has("unicode"), this.has("ucp"));
      return place((text, index, origin) => test(text, index, origin) === (boundary === "b"));
    }
    const called = this.match(/g[<']([+-]?\w+)[>']/y)?.[1];
    if (called !== undefined) return { kind: "recursion", to: this.reference(called) };
    const named = this.match(/[gk][{<'](-?\w+)[}>']|g(-?\d+)/y);
    if (named !== undefined) return this.backreference(named[1] ?? named[2]!, this.position - 1);
    const start = this.position;
    const digits = this.match(/[1-9]\d*/y)?.[0];
    // A larger number is a group only if that many have begun; otherwise it is a character in octal.
    if (digits !== undefined && Number(digits) <= Math.max(7, this.opened))
      return this.backreference(digits, this.position);
    this.position = start;
    const found = this.escape();
    return typeof found === "number" ? this.literal(found) : char(found);
  }

  private backreference(text: string, position: number): Node {
    return { kind: "backreference", to: this.reference(text, position), caseless: this.has("caseless") };
  }

  private reference(text: string, position = this.position - 1): GroupRef {
    if (!/^[+-]?\d+$/.test(text)) return { group: text, position };
    const base = text.startsWith("+") ? this.opened : text.startsWith("-") ? this.opened + 1 : 0;
    return { group: base + Number(text), position };
  }

  /** The branches up to the closing parenthesis. Options set inside end there. */
  private enclosed(outer = this.options, shareNumbers = false): Node[] {
    const branches = this.branches(shareNumbers);
    if (!this.take(")")) this.fail("missing )");
    this.options = outer;
    return branches;
  }

  private group(): Node {
    if (this.match(/\*F(?:AIL)?\)/y)) return NEVER;
    const verb = this.match(/\*[A-Z_]+/y)?.[0];
    if (verb !== undefined) throw notAvailable(`(${verb}) in a regular expression`);
    if (!this.take("?")) return this.has("no_auto_capture") ? choice(this.enclosed()) : this.capture();
    if (this.take(">")) return { kind: "atomic", body: choice(this.enclosed()) };
    if (this.take("|")) return choice(this.enclosed(this.options, true));
    if (this.take("(")) return this.condition();
    const look = this.lookaround();
    if (look !== undefined) return look;
    if (this.match(/P?<|'/y)) return this.capture(this.groupName());
    const referred = this.match(/P=(\w+)\)/y)?.[1];
    if (referred !== undefined) return this.backreference(referred, this.position - 1);
    const called = this.match(/(?:R|([+-]?\d+)|(?:&|P>)(\w+))\)/y);
    if (called !== undefined) return { kind: "recursion", to: this.reference(called[1] ?? called[2] ?? "0") };
    return this.optionGroup();
  }

  private optionGroup(): Node {
    const outer = this.options;
    const [, on = "", off = ""] = this.match(/([imsxUJ]*)(?:-([imsxUJ]*))?/y)!;
    const options = new Set(outer);
    for (const letter of on) options.add(INLINE_OPTIONS[letter]!);
    for (const letter of off) options.delete(INLINE_OPTIONS[letter]!);
    this.options = options;
    if (this.take(":")) return choice(this.enclosed(outer));
    return this.take(")") ? NOTHING : this.fail("unrecognized character after (? or (?-");
  }

  private groupName(): string {
    if (/\d/.test(this.next)) this.fail("group name must start with a non-digit");
    const name = this.match(/\w*/y)![0];
    if (!/[>']/.test(this.next)) this.fail("syntax error in subpattern name (missing terminator)");
    if (this.names.has(name) && !this.has("dupnames") && !this.names.get(name)!.includes(this.opened + 1)) {
      this.fail("two named subpatterns have the same name");
    }
    this.position++;
    return name;
  }

  private capture(name?: string): Node {
    const group = ++this.opened;
    if (name !== undefined) this.names.set(name, [...(this.names.get(name) ?? []), group]);
    const body = choice(this.enclosed());
    this.groups[group] ??= body;
    return { kind: "capture", group, body };
  }

  private lookaround(): Node | undefined {
    const [, behind, sign] = this.match(/(<?)([=!])/y) ?? [];
    if (sign === undefined) return undefined;
    const branches = this.enclosed().map((branch) => {
      if (!behind) return branch;
      const count = fixedLength(branch) ?? this.fail("lookbehind assertion is not fixed length", this.position - 1);
      return sequence([{ kind: "step_back", count }, branch]);
    });
    return { kind: "look", negated: sign === "!", body: choice(branches) };
  }

  private condition(): Node {
    const test = this.conditionTest();
    const [yes = NOTHING, no = NOTHING, extra] = this.enclosed();
    if (extra !== undefined) this.fail("conditional group contains more than two branches", this.position - 1);
    return { kind: "condition", test, yes, no };
  }

  private conditionTest(): Node {
    if (this.take("DEFINE)")) return NEVER;
    if (this.match(/R(?:\d*|&\w+)\)/y)) throw notAvailable("a condition on recursion in a regular expression");
    const name = this.match(/[<']?([+-]?\w+)[>']?\)/y)?.[1];
    if (name !== undefined) return { kind: "is_set", to: this.reference(name) };
    return (this.take("?") ? this.lookaround() : undefined) ?? this.fail("malformed number or name after (?(");
  }
}

/** Throws a `PatternError` if the pattern is wrong. */
export function parsePattern(source: Binary, options: ReadonlySet<string>, newlines: readonly Binary[]): Syntax {
  return new Parser(source, options, newlines).parse();
}
