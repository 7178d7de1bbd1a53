/** What `defexception` gives a module, for exceptions written in TypeScript. */
import { functionClause } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import type { Blocking } from "../../../../runtime/stack.ts";
import { isTuple, NIL, toArray, TRUE, type Term, type TermMap } from "../../../../runtime/terms.ts";
import { StructType } from "../../../struct.ts";
import { spell, verbatim, type Phrase } from "../phrase.ts";

type Fields<Field extends string> = Readonly<Record<Field, Term>>;

export interface ExceptionBehaviour<Field extends string> {
  /** By default, the `message` field. */
  readonly message?: (fields: Fields<Field>, p: Process) => Phrase;
  /** In place of the usual `exception/1`. */
  readonly exception?: (p: Process, given: Term) => Blocking<Partial<Fields<Field>>>;
  /** Adds hints for a report that a person will read. Gives the fields to change. */
  readonly blame?: (p: Process, fields: Fields<Field>, trace: readonly Term[]) => Blocking<Partial<Fields<Field>>>;
}

/** exceptionModule("Shop.Closed", { hour: NIL }, { message: (e) => phrase`closed at ${e.hour}` }) */
export function exceptionModule<Field extends string>(
  name: string,
  defaults: Fields<Field>,
  { message, exception, blame }: ExceptionBehaviour<NoInfer<Field>> = {},
): LibraryModule {
  const type = new StructType<string>(name, { __exception__: TRUE, ...defaults });
  const fieldsOf = (struct: TermMap): Fields<Field> =>
    Object.fromEntries(struct.entries().map(([key, value]) => [t.atom.read(key)?.name, value])) as Fields<Field>;
  const complete = (struct: TermMap): Fields<Field> => ({ ...defaults, ...fieldsOf(struct) });

  function fromOptions(given: Term): TermMap {
    if (typeof given === "string" && "message" in defaults) return type.make({ message: given });
    const pairs = toArray(given);
    if (pairs === undefined) throw functionClause();
    return pairs.reduce<TermMap>((struct, pair) => {
      if (!isTuple(pair, 2)) throw functionClause();
      return struct.has(pair[0]) ? struct.set(pair[0], pair[1]) : struct;
    }, type.make({}));
  }

  return elixirModule(name, type.define, (m) => {
    if (exception === undefined) m.pure("exception", [t.any], fromOptions);
    else {
      m.blocking("exception", [t.any], function* (p, given) {
        return type.make(yield* exception(p, given));
      });
    }
    if (message === undefined) m.pure("message", [type.param], (struct) => type.get(struct, "message"));
    else m.blocking("message", [type.param], (p, struct) => spell(p, message(complete(struct), p)));
    if (blame === undefined) return;
    m.blocking("blame", [type.param, t.list], function* (p, struct, trace) {
      return [type.update(struct, yield* blame(p, complete(struct), toArray(trace) ?? [])), trace];
    });
  });
}

/** The `message` field if it is set, and otherwise the usual words. */
export function messageOr(message: Term, usual: () => Phrase): Phrase {
  return message === NIL ? usual() : verbatim(message);
}
