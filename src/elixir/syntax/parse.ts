/** Source text to quoted form, as `Code.string_to_quoted!/2` gives it. */
import type { Raised } from "../../runtime/errors.ts";
import { fromText, NIL, TermMap, type Term } from "../../runtime/terms.ts";
import { exception } from "../struct.ts";
import { SyntaxFailure } from "./failure.ts";
import { parseProgram } from "./grammar/clauses.ts";
import { Cursor } from "./grammar/cursor.ts";
import { tokenize } from "./tokens/tokenize.ts";

export interface ParseOptions {
  readonly file: string;
  /** Where the source starts; 1 by default. */
  readonly line?: number;
  readonly column?: number;
  /** Whether metadata has `column` beside `line`. */
  readonly columns?: boolean;
}

/** Throws a `SyntaxError` or a `TokenMissingError`, as `Raised`. */
export function parse(source: string, options: ParseOptions): Term {
  const result = tryParse(source, options);
  if (result instanceof SyntaxFailure) throw toException(result, source, options);
  return result;
}

export function tryParse(
  source: string,
  { line = 1, column = 1, columns = false }: ParseOptions,
): Term | SyntaxFailure {
  try {
    return parseProgram(new Cursor(tokenize(source.replace(/^\ufeff/, ""), { line, column }), columns));
  } catch (thrown) {
    if (thrown instanceof SyntaxFailure) return thrown;
    throw thrown;
  }
}

function toException(failure: SyntaxFailure, source: string, { file, line = 1 }: ParseOptions): Raised {
  const { at, incomplete } = failure;
  const content = source.split(/\r?\n/)[at.line - line] ?? "";
  return exception(incomplete ? "TokenMissingError" : "SyntaxError", {
    file: fromText(file),
    line: at.line,
    column: at.column,
    snippet: content.trim() === "" ? NIL : TermMap.of({ content: fromText(content), offset: at.column - 1 }),
    description: fromText(describe(failure)),
  });
}

function describe({ before, token, after }: SyntaxFailure): string {
  if (before === "syntax error before: " && token === "") return "syntax error: expression is incomplete";
  if (before === "syntax error before: " && token === "eol") {
    return "unexpectedly reached end of line. The current expression is invalid or incomplete";
  }
  const reserved = before === "syntax error before: " && /^'?(end|fn|nil|else|rescue|catch|after)'?$/.exec(token)?.[1];
  return reserved ? `${before}${reserved}. "${reserved}" is a reserved word in Elixir` : before + token + after;
}
