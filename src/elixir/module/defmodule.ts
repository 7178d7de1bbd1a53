/** Defining a module: its body is a program, and what that defines is then checked, compiled and loaded. */
import { ModuleBuilder } from "../../runtime/native.ts";
import type { Process } from "../../runtime/process.ts";
import { apply, call, type Blocking } from "../../runtime/stack.ts";
import { Atom, atom, Fun, isBoolean, isTuple, list, NIL, type Term } from "../../runtime/terms.ts";
import { evaluateQuoted, type Context } from "../evaluate.ts";
import { compileError } from "../expand/diagnostics.ts";
import type { Env } from "../expand/env.ts";
import { toEnvStruct } from "../expand/env_struct.ts";
import { callMacro, exportedMacro } from "../expand/macros.ts";
import { checkBehaviours, defineBehaviourInfo } from "./behaviours.ts";
import { storeDocs } from "./docs.ts";
import { compiledForm, Draft, isPublicKind, openDrafts } from "./draft.ts";
import { checkLocals } from "./locals.ts";
import { withReflection } from "./reflection.ts";
import { declarations } from "./typespecs.ts";
import { show } from "../lib/reporting/inspect.ts";

export function* defineModule(p: Process, name: Term, body: Term, outer: Context): Blocking {
  if (!(name instanceof Atom) || name === NIL || isBoolean(name))
    throw compileError(outer.env, `invalid module name: ${show(name)}`);
  const imports = outer.env.imports.filter(({ topLevelOnly }) => !topLevelOnly);
  const env: Env = { ...outer.env, imports, module: name, function: undefined, context: undefined };
  const draft = new Draft(name, env);
  const drafts = openDrafts(p);
  drafts.set(name, draft);
  const close = (): void => void drafts.delete(name);
  const stopWatching = p.onExit(close);
  try {
    const { value, context } = yield* evaluateQuoted(p, body, { ...outer, env });
    const finalEnv: Env = { ...context.env, variables: new Map() };
    yield* runBeforeCompile(p, draft, finalEnv);
    for (const [key, definition] of draft.overridable)
      if (!draft.definitions.has(key)) draft.definitions.set(key, definition);
    checkLocals(p, draft);
    yield* checkBehaviours(p, draft);
    yield* load(p, draft);
    declarations(p).set(name, {
      attributes: draft.attributes,
      env: finalEnv,
      fields: draft.struct?.blank.delete(atom("__struct__")).keys(),
    });
    for (const hook of hooks(draft, "after_compile")) yield* runHook(p, hook, finalEnv, "");
    for (const [module, hook] of hooks(draft, "after_verify")) void (apply(p, module, hook, [name]) ?? (yield));
    // The third element is bytecode on the BEAM.
    return [atom("module"), name, "", value];
  } finally {
    close();
    stopWatching();
  }
}

type Hook = readonly [module: Term, name: Term];

function hooks({ attributes }: Draft, attribute: string): Hook[] {
  return attributes.all(attribute).map((hook) => (isTuple(hook, 2) ? hook : [hook, atom(`__${attribute}__`)]));
}

/** A hook may be a macro or a function. Gives the environment after it. */
function* runHook(p: Process, [module, name]: Hook, env: Env, ...extra: Term[]): Blocking<Env> {
  const args = [toEnvStruct(p, env), ...extra];
  const macro =
    module instanceof Atom && name instanceof Atom ? exportedMacro(p, module, name, args.length) : undefined;
  if (macro === undefined) {
    void (apply(p, module, name, args) ?? (yield));
    return env;
  }
  const { context } = yield* evaluateQuoted(p, yield* callMacro(p, macro, args, env), { env, bindings: new Map() });
  return { ...context.env, variables: new Map() };
}

/** A hook may register further hooks. */
function* runBeforeCompile(p: Process, draft: Draft, env: Env): Blocking<void> {
  for (let index = 0; index < hooks(draft, "before_compile").length; index++) {
    env = yield* runHook(p, hooks(draft, "before_compile")[index]!, env);
  }
}

function* load(p: Process, draft: Draft): Blocking<void> {
  const { name, attributes } = draft;
  const m = new ModuleBuilder(name, "function_clause");
  const compiled = draft.compile(p, [...draft.definitions.values()]);
  for (const [definition, code] of compiled) {
    const form = compiledForm(definition);
    if (isPublicKind(definition.kind)) m.raw(form.name.name, form.arity, code);
  }
  const generated = new ModuleBuilder(name, "function_clause");
  defineBehaviourInfo(generated, draft);
  p.runtime.modules.load(
    name,
    withReflection(name, [generated.build(), ...draft.nativeExports, m.build()], list(attributes.persisted())),
  );
  storeDocs(p, draft);

  const onLoad = attributes.get(atom("on_load"));
  const hook = isTuple(onLoad, 2) ? onLoad[0] : onLoad;
  const code = hook instanceof Atom ? compiled.get(draft.find(hook, 0)!) : undefined;
  if (code !== undefined)
    void (
      call(p, new Fun(0, code, { module: name, name: atom("on_load"), external: false, index: 0 }, []), []) ?? (yield)
    );
}
