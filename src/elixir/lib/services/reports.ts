/** The reports of applications and state machines, worded as Elixir's Logger words them. See `otp/report.ts`. */
import { erlangModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import { Atom, atoms, fromText, isCodepoint, isTagged, isTuple, OK, toArray } from "../../../runtime/terms.ts";
import type { Binary, Term } from "../../../runtime/terms.ts";
import { clientLines, failure, labelLine, wording } from "../concurrency/reports.ts";
import { formatExit } from "../reporting/exception.ts";
import { inspect } from "../reporting/inspect.ts";
import { log } from "../reporting/logger.ts";
import { commaSeparated, phrase, spell, verbatim, type Phrase } from "../reporting/phrase.ts";

const a = atoms("bad_return", "EXIT", "start", "normal");

const PROBLEMS: Readonly<Record<string, (subject: Term) => Phrase>> = {
  already_started: (name) => phrase`already started application ${verbatim(name)}`,
  not_started: (name) => phrase`not started application ${verbatim(name)}`,
  already_loaded: (name) => phrase`already loaded application ${verbatim(name)}`,
  not_loaded: (name) => phrase`not loaded application ${verbatim(name)}`,
  bad_application: (what) => phrase`bad application: ${what}`,
  invalid_name: (name) => phrase`invalid application name: ${name}`,
  invalid_options: (options) => phrase`invalid application options: ${options}`,
  badstartspec: (spec) => phrase`bad application start specs: ${spec}`,
  invalid_restart_type: (type) => phrase`invalid application restart type: ${type}`,
};

/** `Module.start(type, args)`, if that is what a term stands for. */
function startCall(term: Term): Phrase | undefined {
  const args = isTuple(term, 3) && term[1] === a.start ? toArray(term[2]) : undefined;
  return args && phrase`${(term as readonly Term[])[0]!}.start(${commaSeparated(args)})`;
}

export function* formatError(p: Process, reason: Term): Blocking<Binary> {
  if (!isTuple(reason, 2)) return yield* formatExit(p, reason);
  const [tag, subject] = reason;
  if (tag instanceof Atom && Object.hasOwn(PROBLEMS, tag.name)) return yield* spell(p, PROBLEMS[tag.name]!(subject));
  if (tag === a.bad_return && isTuple(subject, 2) && startCall(subject[0])) {
    const [call, answer] = subject;
    if (isTagged(answer, a.EXIT, 2)) return yield* formatExit(p, [answer[1], call]);
    return yield* spell(p, phrase`${startCall(call)!} returned a bad value: ${answer}`);
  }
  const call = startCall(subject);
  if (call !== undefined) return `${yield* spell(p, call)} returned an error: ${yield* formatExit(p, tag)}`;
  const file = toArray(tag)?.length ? toArray(subject) : undefined;
  if (file?.every(isCodepoint)) return fromText(`could not find application file: ${String.fromCodePoint(...file)}`);
  return yield* formatExit(p, reason);
}

export const reports = erlangModule("logger", (m) => {
  m.blocking("application_exited", [t.map], function* (p, report) {
    const name = yield* spell(p, verbatim(report.field("name")!));
    yield* log(p, "notice", `Application ${name} exited: ${yield* formatError(p, report.field("reason")!)}`);
    return OK;
  });
  wording(m, "gen_statem_terminated", function* (p, report, show) {
    const entersStates = yield* inspect(p, report.field("state_enter")!);
    return [
      `:gen_statem ${yield* show("name")} terminating`,
      `${yield* failure(p, report)}${yield* labelLine(p, report)}`,
      `Queue: ${yield* show("queue")}`,
      `Postponed: ${yield* show("postponed")}`,
      `State: ${yield* show("state")}`,
      `Callback mode: ${yield* show("callback_mode")}, state_enter: ${entersStates}${yield* clientLines(p, report.field("client"))}`,
    ].join("\n");
  });
});
