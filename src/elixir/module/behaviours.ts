/** `@callback`, `@behaviour` and `@impl`. */
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { Atom, atom, FALSE, isTuple, list, toArray, TRUE, type Term } from "../../runtime/terms.ts";
import { signature } from "../core.ts";
import { didYouMean, warn } from "../expand/diagnostics.ts";
import { macroName } from "../expand/imports.ts";
import { compiledForm, isPublicKind, type Draft } from "./draft.ts";
import { declaredSignatures } from "./typespecs.ts";
import { show } from "../lib/reporting/inspect.ts";

const BEHAVIOUR_INFO = atom("behaviour_info");

/** Gives `behaviour_info/1` to a module that declares callbacks. */
export function defineBehaviourInfo(m: ModuleBuilder, draft: Draft): void {
  const functions = declaredSignatures(draft, "callback");
  const macros = declaredSignatures(draft, "macrocallback");
  const compiled = ([name, arity]: readonly [Atom, number]): readonly [Atom, number] =>
    macros.some((each) => each[0] === name && each[1] === arity) ? [macroName(name), arity + 1] : [name, arity];
  const callbacks = [
    ...new Map([...functions, ...macros].map((each) => [signature(...each), compiled(each)])).values(),
  ];
  if (callbacks.length === 0) return;
  const optional = draft.attributes
    .all("optional_callbacks")
    .flatMap((each) => toArray(each)?.flatMap(asSignature) ?? [])
    .map(compiled);
  m.pure("behaviour_info", [t.oneOf("callbacks", "optional_callbacks")], (key) =>
    list(key === "callbacks" ? callbacks : optional),
  );
}

export function asSignature(term: Term): (readonly [name: Atom, arity: number])[] {
  return isTuple(term, 2) && term[0] instanceof Atom && typeof term[1] === "number" ? [[term[0], term[1]]] : [];
}

/** `undefined` if the module is no behaviour. */
export function* callbacksOf(
  p: Process,
  behaviour: Term,
  key = "callbacks",
): Blocking<(readonly [Atom, number])[] | undefined> {
  if (!(behaviour instanceof Atom) || !p.runtime.modules.isExported(behaviour, BEHAVIOUR_INFO, 1)) return undefined;
  return toArray(apply(p, behaviour, BEHAVIOUR_INFO, [atom(key)]) ?? (yield))?.flatMap(asSignature);
}

export function* checkBehaviours(p: Process, draft: Draft): Blocking<void> {
  const definitions = new Map(
    [...draft.definitions.values()]
      .filter(({ kind }) => isPublicKind(kind))
      .map((each) => {
        const { name, arity } = compiledForm(each);
        return [signature(name, arity), each];
      }),
  );
  const owners = new Map<string, Term>();
  for (const behaviour of new Set(draft.attributes.all("behaviour"))) {
    const callbacks = yield* callbacksOf(p, behaviour);
    if (callbacks === undefined) {
      // Nothing can be said of a library behaviour that does not list its callbacks.
      if (behaviour instanceof Atom && p.runtime.modules.isLibrary(behaviour)) return;
      warn(
        p,
        draft.env,
        `@behaviour ${show(behaviour)} does not exist or is not a behaviour (in module ${show(draft.name)})`,
      );
      continue;
    }
    const optional = new Set(
      (yield* callbacksOf(p, behaviour, "optional_callbacks"))?.map((each) => signature(...each)),
    );
    for (const key of callbacks.map((each) => signature(...each))) {
      owners.set(key, behaviour);
      if (definitions.has(key) || optional.has(key)) continue;
      warn(
        p,
        draft.env,
        `function ${key} required by behaviour ${show(behaviour)} is not implemented (in module ${show(draft.name)})`,
      );
    }
  }

  const usesImpl = [...definitions.values()].some(({ impl, generated }) => impl !== undefined && !generated);
  for (const [key, { name, impl, place, generated, hasDefaults }] of definitions) {
    const owner = owners.get(key);
    if (generated || impl === FALSE || (hasDefaults && owner === undefined)) continue;
    const got = `got "@impl ${show(impl ?? TRUE)}" for function ${key}`;
    if (impl === undefined) {
      if (usesImpl && owner !== undefined)
        warn(p, place, `module attribute @impl was not set for function ${key} callback (specified in ${show(owner)})`);
    } else if (owners.size === 0) {
      warn(p, place, `${got} but no behaviour was declared`);
    } else if (owner === undefined) {
      const sameName = [...owners.keys()].find((each) => each.startsWith(`${name.name}/`));
      warn(
        p,
        place,
        `${got} but no behaviour specifies such callback${sameName ? `. Did you mean ${sameName}?` : didYouMean(key, owners.keys())}`,
      );
    } else if (impl !== TRUE && !draft.attributes.all("behaviour").includes(impl)) {
      warn(p, place, `${got} but this behaviour was not declared with @behaviour`);
    }
  }
}
