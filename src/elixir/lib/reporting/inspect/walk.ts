/** Carries out a plan: finds the implementation for each term in it, and assembles the documents. */
import { asRaised, error, type Raised } from "../../../../runtime/errors.ts";
import { Process } from "../../../../runtime/process.ts";
import type { Runtime } from "../../../../runtime/runtime.ts";
import { apply, call2, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  equals,
  FALSE,
  isList,
  isTuple,
  list,
  listLength,
  toArray,
  TRUE,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Atom, Binary, Term, TermMap } from "../../../../runtime/terms.ts";
import { INSPECT } from "../../../protocol.ts";
import { EXCEPTION, exception, STRUCT, structName } from "../../../struct.ts";
import type { Doc } from "./doc.ts";
import { layOut } from "./layout.ts";
import { OPTS, optsWithLimit, readOptions, STANDARD_INSPECT } from "./options.ts";
import { Assembly, NOTATIONS, Part, structPlan, termPlan, type Plan } from "./plans.ts";

const FIELDS = atom("__fields__");
const ANY_IMPL = alias("Inspect.Any");
const EXCEPTION_MODULE = alias("Exception");

/** Stands in for a process where an observer inspects a term: it is never scheduled, and runs only library code. */
export class Onlooker extends Process {
  constructor(runtime: Runtime) {
    super(runtime, runtime.network.home, 0, undefined, []);
    this.fuel = Infinity;
  }
}

/** Without a process, no module is consulted. */
export function* walk(p: Process | undefined, root: Plan): Blocking<Doc> {
  const open: { readonly assembly: Assembly; readonly docs: Doc[] }[] = [];
  for (let plan = root; ;) {
    if (plan instanceof Part) {
      plan = yield* planFor(p, plan);
      if (p !== undefined && --p.fuel < 0) yield;
      continue;
    }
    if (plan instanceof Assembly) open.push({ assembly: plan, docs: [] });
    else if (open.length === 0) return plan;
    else open.at(-1)!.docs.push(plan);
    const { assembly, docs } = open.at(-1)!;
    plan = assembly.plans[docs.length] ?? open.pop()!.assembly.assemble(docs);
  }
}

function* planFor(p: Process | undefined, part: Part): Blocking<Plan> {
  const { term, options } = part;
  const name = structName(term);
  if (name !== undefined && !options.structs) return termPlan(part);
  if (p !== undefined && hasOwnInspector(p, part, name)) {
    return name === undefined ? yield* callInspector(p, part) : yield* callInspectorSafely(p, part);
  }
  if (name === undefined) return termPlan(part);
  return NOTATIONS[name.name]?.(part) ?? (yield* anyStructPlan(p, part, name));
}

/** Whether a term is shown by code other than the plans here. */
function hasOwnInspector(p: Process, { term, options }: Part, struct: Atom | undefined): boolean {
  if (!equals(options.inspector, STANDARD_INSPECT)) return true;
  const impl = INSPECT.implFor(p, term)!;
  if (!p.runtime.modules.isLibrary(impl)) return !(p instanceof Onlooker);
  return struct !== undefined && impl !== ANY_IMPL && !(struct.name in NOTATIONS);
}

function* callInspector(p: Process, { term, limit, options }: Part): Blocking<Doc> {
  return call2(p, options.inspector, term, optsWithLimit(options, limit)) ?? (yield);
}

/** What each process is describing a failure for. The error's message may show that term, and must not fail on it again. */
const failingTerms = (): WeakMap<Process, readonly Term[]> => new WeakMap();

function barePart({ term, limit, options }: Part): Part {
  const bare = OPTS.update(options.struct, { inspect_fun: STANDARD_INSPECT, structs: FALSE, pretty: TRUE });
  return new Part(term, limit, readOptions(bare));
}

/** The same goes for a trace, which is printed later: it keeps arities, and no arguments. */
function withoutArguments(entry: Term): Term {
  return isTuple(entry, 4) && isList(entry[2]) ? [entry[0], entry[1], listLength(entry[2]), entry[3]] : entry;
}

/** An implementation that raises is shown as an `Inspect.Error`, so that reporting one error cannot cause another. */
function* callInspectorSafely(p: Process, part: Part): Blocking<Plan> {
  const failing = p.runtime.state(failingTerms);
  if (failing.get(p)?.includes(part.term)) return barePart(part);
  let raised: Raised;
  try {
    return yield* callInspector(p, part);
  } catch (thrown) {
    raised = asRaised(thrown);
    if (raised.kind !== "error") throw raised;
  }
  const outer = failing.get(p) ?? [];
  failing.set(p, [...outer, part.term]);
  let failure: Term;
  try {
    failure = yield* inspectError(p, part, raised);
  } finally {
    failing.set(p, outer);
  }
  if (!truthy(OPTS.get(part.options.struct, "safe"))) throw error(failure);
  return new Part(
    failure,
    part.limit,
    readOptions(OPTS.update(part.options.struct, { inspect_fun: STANDARD_INSPECT })),
  );
}

function* inspectError(p: Process, part: Part, { reason, stacktrace, trace }: Raised): Blocking {
  const cause = apply(p, EXCEPTION_MODULE, atom("normalize"), [atom("error"), reason, stacktrace]) ?? (yield);
  const message = apply(p, EXCEPTION_MODULE, atom("message"), [cause]) ?? (yield);
  const shown: Binary = layOut(yield* walk(p, barePart(part)), 80).join("");
  const fields = {
    exception_module: structName(cause)!,
    exception_message: message,
    stacktrace: list(trace.map(withoutArguments)),
    inspected_struct: shown,
  };
  return exception("Inspect.Error", fields).reason;
}

/** A struct's fields in the order of their definition; `undefined` if the map is not really such a struct. */
export function* fieldsOf(p: Process | undefined, struct: TermMap, name: Atom): Blocking<readonly Term[] | undefined> {
  const isField = (key: Term): boolean => key !== STRUCT && key !== EXCEPTION;
  const present = struct.keys().filter(isField);
  if (p === undefined) return present;
  if (!p.runtime.modules.isExported(name, FIELDS, 0)) return undefined;
  const fields = toArray(apply(p, name, FIELDS, []) ?? (yield))?.filter(isField);
  return fields?.length === present.length && fields.every((field) => struct.has(field)) ? fields : undefined;
}

/** What `Inspect.Any` does. */
export function* anyStructPlan(p: Process | undefined, part: Part, name: Atom): Blocking<Plan> {
  const fields = yield* fieldsOf(p, part.term as TermMap, name);
  return fields === undefined ? termPlan(part) : structPlan(part, name, fields);
}
