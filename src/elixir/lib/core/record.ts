/** `Record`: tagged tuples whose fields have names at compile time. */
import { notAvailable } from "../../../runtime/errors.ts";
import { elixirModule, nativeFun } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import {
  Atom,
  atom,
  EMPTY,
  isTuple,
  keyword,
  keywordGet,
  list,
  NIL,
  toArray,
  type Term,
} from "../../../runtime/terms.ts";
import { local, tupleAst, variable } from "../../ast.ts";
import { showCode } from "../../expand/diagnostics.ts";
import { KERNEL, type Env } from "../../expand/env.ts";
import { escape } from "../../expand/quote.ts";
import { atRunTime, defmacro, envParam, quoted } from "../../macro.ts";
import { define } from "../../module/define.ts";
import type { Kind } from "../../module/draft.ts";
import { argumentError } from "../../struct.ts";
import { testOf } from "./kernel/guards.ts";
import { show } from "../reporting/inspect.ts";

type Field = readonly [name: Term, value: Term];

function pairsOf(ast: Term): Field[] | undefined {
  const items = toArray(ast);
  return items?.every((item) => isTuple(item, 2) && item[0] instanceof Atom)
    ? (items as unknown as Field[])
    : undefined;
}

/** What the macros of one record expand to. */
class RecordType {
  constructor(
    private readonly tag: Term,
    private readonly fields: readonly Field[],
  ) {}

  /** `name(:field)`, `name(field: value)` or `name(record)`. */
  unary(env: Env, arg: Term): Term {
    if (arg instanceof Atom) return this.indexOf(arg);
    const given = pairsOf(arg);
    if (given === undefined) return quoted`${nativeFun(1, (_p, record) => this.toKeyword(record))}.(${arg})`;
    for (const [name] of given) if (name !== atom("_")) this.indexOf(name);
    const missing = (fallback: Term): Term =>
      keywordGet(arg, "_") ?? (env.context === "match" ? variable("_", KERNEL) : escape(fallback));
    return tupleAst([
      this.tag,
      ...this.fields.map(([name, fallback]) => keywordGet(arg, name as Atom) ?? missing(fallback)),
    ]);
  }

  /** `name(record, :field)` or `name(record, field: value)`. */
  binary(record: Term, arg: Term): Term {
    if (arg instanceof Atom) return quoted`elem(${record}, ${this.indexOf(arg)})`;
    const changes = pairsOf(arg);
    if (changes === undefined)
      throw argumentError(`expected arguments to be a compile time atom or a keyword list, got: ${showCode(arg)}`);
    return changes.reduce<Term>(
      (code, [name, value]) => quoted`put_elem(${code}, ${this.indexOf(name)}, ${value})`,
      record,
    );
  }

  private indexOf(name: Term): number {
    const index = this.fields.findIndex((field) => field[0] === name);
    if (index < 0) throw argumentError(`record ${show(this.tag)} does not have the key: ${show(name)}`);
    return index + 1;
  }

  private toKeyword(record: Term): Term {
    if (!isTuple(record) || record[0] !== this.tag || record.length !== this.fields.length + 1) {
      throw argumentError(
        `expected argument to be a literal atom, literal keyword or a ${show(this.tag)} record, got runtime: ${show(record)}`,
      );
    }
    return list(this.fields.map(([name], index) => [name, record[index + 1]!]));
  }
}

function* defineRecord(p: Process, env: Env, kind: Kind, name: Term, tag: Term, declared: Term): Blocking {
  const fields = pairsOf(
    list((toArray(declared) ?? [declared]).map((field) => (field instanceof Atom ? [field, NIL] : field))),
  );
  if (fields === undefined || !(name instanceof Atom))
    throw argumentError(`record fields must be atoms, got: ${show(declared)}`);
  const type = new RecordType(tag === NIL ? name : tag, fields);
  const [first, second] = [variable("first", KERNEL), variable("second", KERNEL)];
  const unary = nativeFun(2, (_p, caller, arg) => type.unary(envParam.read(caller)!, arg));
  const binary = nativeFun(2, (_p, record, arg) => type.binary(record, arg));
  yield* define(
    p,
    env,
    kind,
    local(name.name, [local("\\\\", [first, EMPTY])]),
    keyword({ do: quoted`${unary}.(__CALLER__, ${first})` }),
  );
  return yield* define(
    p,
    env,
    kind,
    local(name.name, [first, second]),
    keyword({ do: quoted`${binary}.(${first}, ${second})` }),
  );
}

export const recordModule = elixirModule("Record", (m) => {
  for (const [form, kind] of [
    ["defrecord", "defmacro"],
    ["defrecordp", "defmacrop"],
  ] as const) {
    defmacro(m, form, [t.any, t.optional(t.any, NIL), t.any], (env, ...args) =>
      atRunTime(args, (p, name, tag, fields) => defineRecord(p, env, kind, name, tag, fields)),
    );
  }
  const isRecord = (x: Term): Term => quoted`is_tuple(${x}) and tuple_size(${x}) > 0 and is_atom(elem(${x}, 0))`;
  defmacro(m, "is_record", [t.any], (env, value) => testOf(env, value, isRecord));
  defmacro(m, "is_record", [t.any, t.any], (env, value, tag) =>
    testOf(env, value, (x) => quoted`${isRecord(x)} and elem(${x}, 0) === ${tag}`),
  );
  m.pure("extract", [t.any, t.any], () => {
    throw notAvailable("reading a record from an Erlang header file");
  });
});
