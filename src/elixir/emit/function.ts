/** Named functions and `fn`s. A `fn` is lifted out, and finds what it captured in its closure's `env`. */
import { atom, Fun, type FunOrigin } from "../../runtime/terms.ts";
import { signature, type Clause, type Expr, type FunctionDefinition } from "../core.ts";
import { Builder } from "./builder.ts";
import { emitClauses } from "./clauses.ts";
import { Origin } from "./frames.ts";
import { markLive } from "./liveness.ts";
import { print } from "./statements.ts";
import type { Unit } from "./unit.ts";

export function emitFunction(
  unit: Unit,
  reserved: string,
  { name, arity, clauses, file, line }: FunctionDefinition,
): void {
  const origin = new Origin(unit.module, name, arity, file);
  emitBody(new Builder(unit, reserved, origin, { signature: signature(name, arity), file }), arity, clauses, line);
}

/** Returns the expression that makes the closure. */
export function emitClosure(outer: Builder, { arity, clauses, line }: Extract<Expr, { type: "fn" }>): string {
  const { unit, owner } = outer;
  const index = unit.nextIndex();
  const name = atom(`-${owner.signature}-fun-0-`);
  const b = new Builder(unit, unit.reserve(), new Origin(unit.module, name, arity, owner.file), owner);
  emitBody(b, arity, clauses, line);
  const origin: FunOrigin = { module: unit.module, name, external: false, index };
  return newFun(
    outer,
    arity,
    b.name,
    origin,
    b.captured.map((variable) => outer.read(variable)),
  );
}

export function newFun(b: Builder, arity: number, code: string, origin: FunOrigin, env: readonly string[]): string {
  return `new ${b.constant(Fun)}(${arity},${code},${b.constant(origin)},[${env}])`;
}

/** Fuel bounds the depth of JavaScript's stack, so a function with a big frame spends more of it. */
const TEMPORARIES_PER_REDUCTION = 16;
const MAX_COST = 100;

function emitBody(b: Builder, arity: number, clauses: readonly Clause[], line: number): void {
  const args = Array.from({ length: arity }, (_, index) => `a${index}`);
  emitClauses(b, args, clauses, "return", () => b.raise(`${b.originName}.noClause([${args}],${line})`, 0));
  markLive(b.statements);

  const cost = Math.min(MAX_COST, 1 + Math.floor(b.temporaries / TEMPORARIES_PER_REDUCTION));
  const again = (values: readonly string[]): string =>
    `${values.map((value, i) => `a${i}=${value};`).join("")}continue again;`;
  const body = `if((p.fuel-=${cost})<0)return p.defer(${b.name},this,[${args}]);\n${print(b.statements, again)}`;
  const declared = [...b.captured.map((_, index) => `c${index}=this.env[${index}]`), "x", `l=${line}`];
  b.unit.define(
    b.name,
    `function ${b.name}(${["p", ...args]}){${b.enclose(b.loops ? `again:for(;;){${body}}` : body, declared)}}`,
  );
}
