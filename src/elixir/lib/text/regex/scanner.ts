/** The parser's place in a pattern, the options in force there, and the parts of the syntax that stand for characters. */
import { codepointAt, utf8Size, type Binary } from "../../../../runtime/terms.ts";
import { caseVariants, isHorizontalSpace, isVerticalSpace, not, posixClass, property } from "./characters.ts";
import { PatternError, type CharTest } from "./syntax.ts";

const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };
const SHORTHANDS: Readonly<Record<string, string>> = { d: "digit", s: "space", w: "word" };

export class Scanner {
  position = 0;
  /** Between `\Q` and `\E`. */
  quoting = false;

  constructor(
    readonly source: Binary,
    /** By their names in `:re`, such as "caseless". Replaced, never changed, so that a group can restore them. */
    public options: ReadonlySet<string>,
  ) {}

  get atEnd(): boolean {
    return this.position >= this.source.length;
  }

  get next(): string {
    return this.source.charAt(this.position);
  }

  has(option: string): boolean {
    return this.options.has(option);
  }

  fail(reason: string, position = this.position): never {
    throw new PatternError(reason, position);
  }

  take(text: string): boolean {
    const found = this.source.startsWith(text, this.position);
    if (found) this.position += text.length;
    return found;
  }

  /** Takes what a sticky regex matches here. */
  match(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.position;
    const found = sticky.exec(this.source) ?? undefined;
    if (found !== undefined) this.position = sticky.lastIndex;
    return found;
  }

  character(): number {
    if (!this.has("unicode")) return this.source.charCodeAt(this.position++);
    const code = codepointAt(this.source, this.position);
    this.position += utf8Size(code);
    return code;
  }

  /** Takes any `\Q` and `\E` here. */
  quoteMarks(): void {
    for (;;) {
      if (this.take("\\E")) this.quoting = false;
      else if (!this.quoting && this.take("\\Q")) this.quoting = true;
      else return;
    }
  }

  range(low: number, high: number): CharTest {
    const within: CharTest = (code) => code >= low && code <= high;
    const unicode = this.has("unicode");
    if (!this.has("caseless")) return within;
    const ownCases = low === high ? caseVariants(low, unicode) : [];
    return (code) => ownCases.includes(code) || caseVariants(code, unicode).some(within);
  }

  /** What follows a backslash, where that is one character or a class of them. */
  escape(): number | CharTest {
    if (this.atEnd) this.fail("\\ at end of pattern");
    const number = this.match(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{0,2})|o\{([0-7]+)\}|([0-7]{1,3})/y);
    if (number !== undefined) {
      const hex = number[1] ?? number[2];
      const code = hex === undefined ? parseInt(number[3] ?? number[4]!, 8) : parseInt(hex || "0", 16);
      if (code <= (this.has("unicode") ? 0x10ffff : 0xff)) return code;
      this.fail("character value in \\x{} or \\o{} is too large", this.position - 1);
    }
    if (/[LlUu]/.test(this.next)) this.fail("PCRE does not support \\L, \\l, \\N{name}, \\U, or \\u");
    if (this.take("c")) return this.atEnd ? this.fail("\\c at end of pattern") : this.control();
    const letter = this.match(/[aefnrtdDsSwWhHvVpP]/y)?.[0];
    if (letter === undefined) return this.character();
    const lower = letter.toLowerCase();
    const test =
      lower === "p" ? this.property() : lower === "h" ? isHorizontalSpace : lower === "v" ? isVerticalSpace : undefined;
    const found = test ?? CONTROLS[letter] ?? posixClass(SHORTHANDS[lower]!, this.has("ucp"))!;
    return typeof found === "number" || letter === lower ? found : not(found);
  }

  /** What follows an opening square bracket. */
  characterClass(): CharTest {
    if (this.match(/:\^?\w+:\]/y)) {
      this.fail(
        "POSIX named classes are supported only within a class",
        this.source.lastIndexOf("[", this.position - 1),
      );
    }
    const negated = this.take("^");
    const tests: CharTest[] = [];
    for (this.quoteMarks(); this.quoting || tests.length === 0 || !this.take("]"); this.quoteMarks()) {
      const low = this.classMember();
      if (typeof low !== "number") tests.push(low);
      else tests.push(this.range(low, !this.quoting && this.match(/-(?!\])/y) ? this.rangeEnd(low) : low));
    }
    return (code) => tests.some((test) => test(code)) !== negated;
  }

  private rangeEnd(low: number): number {
    const high = this.classMember();
    if (typeof high !== "number") this.fail("invalid range in character class", this.position - 1);
    if (high < low) this.fail("range out of order in character class", this.position - 1);
    return high;
  }

  private classMember(): number | CharTest {
    if (this.atEnd) this.fail("missing terminating ] for character class");
    if (this.quoting) return this.character();
    if (this.take("\\")) return this.take("b") ? 8 : this.escape();
    const start = this.position;
    const [, caret, name] = this.match(/\[:(\^?)(\w+):\]/y) ?? [];
    if (name === undefined) return this.character();
    const anyCase = this.has("caseless") && !this.has("ucp") && (name === "lower" || name === "upper");
    const test =
      posixClass(anyCase ? "alpha" : name, this.has("ucp")) ?? this.fail("unknown POSIX class name", start + 2);
    return caret ? not(test) : test;
  }

  private control(): number {
    return this.source[this.position++]!.toUpperCase().charCodeAt(0) ^ 0x40;
  }

  private property(): CharTest {
    const found =
      this.match(/\{(\^?)([^}]*)\}|([^{])/y) ?? this.fail("malformed \\P or \\p sequence", this.source.length);
    const test =
      property(found[2] ?? found[3]!) ?? this.fail("unknown property name after \\P or \\p", this.position - 1);
    return found[1] ? not(test) : test;
  }
}
