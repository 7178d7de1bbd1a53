/** `<<>>`: reading each segment's type and size. */
import type { Blocking } from "../../runtime/stack.ts";
import { Atom, EMPTY, Float, NIL, toText, type Term } from "../../runtime/terms.ts";
import { argsOf, asCall, asVar, local } from "../ast.ts";
import { literal, literals, type Expr, type Pattern, type Segment } from "../core.ts";
import { showCode } from "./diagnostics.ts";
import { expand, expandAll } from "./expression.ts";
import { expandFully, expandOnce } from "./macros.ts";
import { patternOf, type Bound } from "./patterns.ts";
import type { Scope } from "./scope.ts";

/** A segment whose value and size are still quoted. */
type Spec = Omit<Segment<Term>, "size"> & { readonly size: Term | undefined };

interface Modifiers {
  type?: string;
  size?: Term;
  unit?: number;
  signed?: boolean;
  little?: boolean;
}

const TYPES = new Set(["integer", "float", "binary", "bytes", "bitstring", "bits", "utf8", "utf16", "utf32"]);

function* readModifiers(s: Scope, ast: Term, into: Modifiers): Blocking<void> {
  const call = asCall(ast);
  const name = asVar(ast)?.name.name ?? (call?.target instanceof Atom ? call.target.name : "");
  const [first, second] = call?.args ?? [];
  if (name === "-" && second !== undefined) {
    yield* readModifiers(s, first!, into);
    yield* readModifiers(s, second, into);
  } else if (name === "*" && typeof second === "number") {
    Object.assign(into, { size: asVar(first)?.name.name === "_" ? undefined : first, unit: second });
  } else if (name === "size" && first !== undefined) into.size = first;
  else if (name === "unit" && first !== undefined) {
    const unit = yield* expandFully(s.p, first, s.here);
    if (typeof unit !== "number" || unit < 1 || unit > 256)
      throw s.error(`unit in bitstring expects an integer from 1 to 256, got: ${showCode(first)}`);
    into.unit = unit;
  } else if (TYPES.has(name)) into.type = into.type?.startsWith("utf") ? into.type : name;
  else if (name === "signed" || name === "unsigned") into.signed = name === "signed";
  else if (name === "big" || name === "little" || name === "native") into.little = name !== "big";
  else if (typeof ast === "number" || name === "^") into.size = ast;
  else {
    // A bare name is a macro if there is one, and otherwise the variable that holds the size.
    const bare = asVar(ast);
    const asked: Term = bare === undefined ? ast : [bare.name, bare.meta, EMPTY];
    const expanded = yield* expandOnce(s.p, asked, s.here);
    if (expanded !== asked) yield* readModifiers(s, expanded, into);
    else if (bare !== undefined) into.size = ast;
    else throw s.error(`unknown bitstring specifier: ${showCode(ast)}`);
  }
}

/** Nested `<<>>`s are laid flat, and a string with a UTF type becomes its codepoints. */
function* readSegments(s: Scope, asts: readonly Term[]): Blocking<Spec[]> {
  const specs: Spec[] = [];
  for (const ast of asts) {
    const [written = NIL, modifiers] = argsOf(ast, "::", 2) ?? [ast];
    const m: Modifiers = {};
    if (modifiers !== undefined) yield* readModifiers(s, modifiers, m);
    const value =
      s.env.context === "match" || m.type === undefined ? yield* expandFully(s.p, written, s.here) : written;
    const nested = argsOf(value, "<<>>");
    const type =
      m.type ?? (typeof value === "string" ? "binary" : nested ? "bits" : value instanceof Float ? "float" : "integer");
    const isBytes = type === "binary" || type === "bytes";
    const kind = (isBytes || type.startsWith("bit") ? "binary" : type) as Spec["kind"];
    if (kind.startsWith("utf") && m.size !== undefined) throw s.error("size and unit are not supported on utf types");
    const size = m.size ?? (kind === "integer" ? 8 : kind === "float" ? 64 : undefined);
    const spec: Spec = {
      value,
      kind,
      size,
      unit: m.unit ?? (isBytes ? 8 : 1),
      signed: m.signed ?? false,
      little: m.little ?? false,
    };
    if (typeof value === "string" && kind.startsWith("utf")) {
      specs.push(...Array.from(toText(value), (char) => ({ ...spec, value: char.codePointAt(0)! })));
    } else if (typeof value === "string" && kind === "binary" && size === undefined) {
      specs.push({ ...spec, unit: 8, size: s.env.context === "match" ? value.length : undefined });
    } else if (
      nested !== undefined &&
      kind === "binary" &&
      size === undefined &&
      (s.env.context === "match" || !isBytes)
    ) {
      specs.push(...(yield* readSegments(s, nested)));
    } else {
      specs.push(spec);
    }
  }
  return specs;
}

export function* expandBitstring(s: Scope, asts: readonly Term[]): Blocking<Expr> {
  const specs = yield* readSegments(s, asts);
  const parts = yield* expandAll(
    s,
    specs.flatMap(({ value, size }) => [value, size ?? NIL]),
  );
  const segments = specs.map((spec, i) => ({
    ...spec,
    value: parts[2 * i]!,
    size: spec.size === undefined ? undefined : parts[2 * i + 1],
  }));
  const pieces = literals(segments.map(({ value }) => value));
  const isText = segments.every(({ kind, size }) => kind === "binary" && size === undefined);
  if (isText && pieces?.every((piece) => typeof piece === "string")) return literal(pieces.join(""));
  return { type: "bits", segments, line: s.line };
}

export function* bitstringPattern(s: Scope, asts: readonly Term[], bound: Bound): Blocking<Pattern> {
  const specs = yield* readSegments(s, asts);
  const segments: Segment<Pattern>[] = [];
  const earlier = new Set(bound.keys());
  for (const [index, spec] of specs.entries()) {
    if (spec.kind === "binary" && spec.size === undefined && index < specs.length - 1) {
      throw s.error(
        "a binary field without size is only allowed at the end of a binary pattern, at the right side of binary concatenation and never allowed in binary generators",
      );
    }
    const size =
      spec.size === undefined
        ? undefined
        : yield* expandSize(s, spec.size, new Map([...bound].filter(([key]) => !earlier.has(key))));
    const value = spec.kind === "float" && typeof spec.value === "number" ? new Float(spec.value) : spec.value;
    segments.push({ ...spec, size, value: yield* patternOf(s, value, bound) });
  }
  return { type: "bits", segments };
}

/** A size may use what earlier segments of the same bitstring bound. */
function expandSize(s: Scope, size: Term, earlierSegments: Bound): Blocking<Expr> {
  const unpin = (ast: Term): Term => {
    const call = asCall(ast);
    return (
      argsOf(ast, "^", 1)?.[0] ??
      (call?.target instanceof Atom ? local(call.target.name, call.args.map(unpin), call.meta) : ast)
    );
  };
  return s.nested(() => {
    if (argsOf(size, "^", 1) === undefined) s.introduce(earlierSegments);
    return expand(s, unpin(size));
  }, "guard");
}
