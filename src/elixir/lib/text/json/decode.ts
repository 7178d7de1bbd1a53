/** Parsed JSON as terms. */
import type { Process } from "../../../../runtime/process.ts";
import { call, type Blocking } from "../../../../runtime/stack.ts";
import { bool, Cons, EMPTY, Float, keywordGet, list, NIL, TermMap, toArray } from "../../../../runtime/terms.ts";
import type { Binary, Entry, List, Term } from "../../../../runtime/terms.ts";
import { parseInteger } from "../numbers/integer_text.ts";
import { JsonFault, type Json } from "./parse.ts";

export function toTerm(json: Json, key: (name: Binary) => Term = (name) => name, nothing: Term = NIL): Term {
  switch (json.kind) {
    case "string":
      return json.text;
    case "integer":
      return parseInteger(json.text)!;
    case "float":
      return new Float(Number(json.text));
    case "null":
      return nothing;
    case "array":
      return list(json.items.map((item) => toTerm(item, key, nothing)));
    case "object":
      // Of members with the same name, the first wins.
      return TermMap.from(
        json.members.map(([name, value]): Entry => [key(name), toTerm(value, key, nothing)]).reverse(),
      );
    default:
      return bool(json.kind === "true");
  }
}

export function orFault<T>(read: () => T): T | JsonFault {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof JsonFault) return thrown;
    throw thrown;
  }
}

/** Builds a value with the callbacks of `JSON.decode/3`. Gives it with the accumulator as they left it. */
export function* buildWith(p: Process, json: Json, outer: Term, decoders: List): Blocking<readonly Term[]> {
  function* use(name: string, args: readonly Term[], usual: () => Term): Blocking {
    const fun = keywordGet(decoders, name);
    return fun === undefined ? usual() : (call(p, fun, args) ?? (yield));
  }
  if ("text" in json) return [yield* use(json.kind, [json.text], () => toTerm(json)), outer];
  if (json.kind !== "array" && json.kind !== "object")
    return [toTerm(json, undefined, keywordGet(decoders, "null")), outer];
  let acc = yield* use(`${json.kind}_start`, [outer], () => EMPTY);
  for (const [name, item] of json.kind === "object"
    ? json.members
    : json.items.map((each) => [undefined, each] as const)) {
    const key = name === undefined ? [] : [yield* use("string", [name], () => name)];
    const [value = NIL, inner = acc] = yield* buildWith(p, item, acc, decoders);
    acc = yield* use(
      `${json.kind}_push`,
      [...key, value, inner],
      () => new Cons(key.length > 0 ? [...key, value] : value, inner),
    );
  }
  const gathered = toArray(acc) ?? [];
  const usual = (): Term => [
    json.kind === "array" ? list(gathered.reverse()) : TermMap.from(gathered as unknown as Entry[]),
    outer,
  ];
  return (yield* use(`${json.kind}_finish`, [acc, outer], usual)) as readonly Term[];
}
