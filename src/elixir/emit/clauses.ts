/** Everything that tries clauses in turn: function heads, `case`, `with`, `try` and `receive`. */
import { error } from "../../runtime/errors.ts";
import { accept, readTimeout, wait } from "../../runtime/receive.ts";
import { atom } from "../../runtime/terms.ts";
import type { Case, Clause, Expr, Pattern, Receive, Try, With } from "../core.ts";
import type { Variable } from "../expand/env.ts";
import type { Builder, Destination } from "./builder.ts";
import { emit, valueOf } from "./expression.ts";
import { emitGuards } from "./guards.ts";
import { emitPattern } from "./patterns.ts";

function emitHead(b: Builder, subjects: readonly string[], { patterns, guards }: Clause, fail: string): void {
  patterns.forEach((pattern, index) => emitPattern(b, pattern, subjects[index]!, fail));
  emitGuards(b, guards, fail);
}

/** Runs the body of the first clause that matches and breaks to `done`, or else falls through. */
function tryClauses(
  b: Builder,
  subjects: readonly string[],
  clauses: readonly Clause[],
  to: Destination,
  done: string,
  onMatch?: string,
): void {
  for (const clause of clauses) {
    b.scoped(() =>
      b.block((next) => {
        emitHead(b, subjects, clause, next);
        if (onMatch !== undefined) b.add({ type: "do", code: onMatch });
        emitBranch(b, clause.body, to, done);
      }),
    );
  }
}

function emitBranch(b: Builder, body: Expr, to: Destination, done: string): void {
  emit(b, body, to);
  if (to !== "return") b.add({ type: "break", label: done });
}

export function emitClauses(
  b: Builder,
  subjects: readonly string[],
  clauses: readonly Clause[],
  to: Destination,
  noMatch: () => void,
): void {
  b.block((done) => {
    tryClauses(b, subjects, clauses, to, done);
    noMatch();
  });
}

export function raiseMismatch(b: Builder, failure: string, subject: string, line: number): void {
  b.raise(b.use(error, `[${b.constant(atom(failure))},${subject}]`), line);
}

export function emitCase(b: Builder, { subject, clauses, failure, line }: Case, to: Destination): void {
  const value = b.hold(valueOf(b, subject));
  emitClauses(b, [value], clauses, to, () => raiseMismatch(b, failure.name, value, line));
}

export function emitWith(b: Builder, { steps, body, mismatch, otherwise }: With, to: Destination): void {
  const unmatched = b.temporary();
  b.block((done) => {
    b.block((fail) => {
      for (const step of steps) {
        const value = b.hold(valueOf(b, step.body));
        b.give(unmatched, value);
        emitHead(b, [value], step, fail);
      }
      emitBranch(b, body, to, done);
    });
    b.bind(mismatch, unmatched);
    emit(b, otherwise, to);
  });
}

export function emitTry(b: Builder, node: Try, to: Destination): void {
  const { body, handlers, otherwise, after, line } = node;
  const result = b.temporary();
  if (after !== undefined) {
    const caught = b.attempt(() => emitTry(b, { ...node, after: undefined }, result));
    emit(b, after, "discard");
    b.when(`${caught}!==undefined`, () => b.raise(caught, 0));
    return b.give(to, result);
  }
  const caught = b.attempt(() => emit(b, body, result));
  b.block((done) => {
    b.when(`${caught}!==undefined`, () => {
      const subjects = [b.use(atom, `${caught}.kind`), `${caught}.reason`, `${caught}.stacktrace`].map((each) =>
        b.hold(each),
      );
      tryClauses(b, subjects, handlers, to, done);
      b.raise(caught, 0);
    });
    if (otherwise.length === 0) return b.give(to, result);
    tryClauses(b, [result], otherwise, to, done);
    raiseMismatch(b, "try_clause", result, line);
  });
}

export function emitReceive(b: Builder, { clauses, after, line }: Receive, to: Destination): void {
  const timeout = after === undefined ? "Infinity" : b.use(readTimeout, b.hold(valueOf(b, after.timeout)));
  const wanted = pinnedInAll(clauses);
  b.add({ type: "do", code: `p.mailbox.rewind(${wanted === undefined ? "" : b.read(wanted)})` });
  b.block((done) =>
    b.loop(() =>
      b.block((lookAgain) => {
        const message = b.copy("p.mailbox.peek()");
        b.when(`${message}!==undefined`, () => {
          tryClauses(b, [message], clauses, to, done, b.use(accept, "p"));
          b.add({ type: "do", code: "p.mailbox.skip()" });
          b.add({ type: "break", label: lookAgain });
        });
        b.at(line);
        b.when(b.use(wait, "p", timeout), () => {
          b.call("discard", "undefined", line);
          b.add({ type: "break", label: lookAgain });
        });
        if (after !== undefined) emitBranch(b, after.body, to, done);
      }),
    ),
  );
}

/** An outer variable that every accepted message must hold. If it is a fresh reference, old mail can be skipped. */
function pinnedInAll(clauses: readonly Clause[]): Variable | undefined {
  const pins = (pattern: Pattern): Variable[] =>
    pattern.type === "same" && pattern.pinned
      ? [pattern.variable]
      : pattern.type === "tuple"
        ? pattern.items.flatMap(pins)
        : [];
  const [first = [], ...others] = clauses.map((clause) => pins(clause.patterns[0]!));
  return first.find((variable) => others.every((each) => each.includes(variable)));
}
