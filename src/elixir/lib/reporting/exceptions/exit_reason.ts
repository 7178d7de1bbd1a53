/** The words for the exit reasons that OTP gives. */
import { Atom, atom, isTuple, type Term } from "../../../../runtime/terms.ts";
import { phrase, verbatim, type Phrase } from "../phrase.ts";

/** By the reason's tag and the number of details after it. */
type Wordings = Readonly<Record<string, (detail: Term) => Phrase | undefined>>;

function lookUp(wordings: Wordings, reason: Term): Phrase | undefined {
  if (reason instanceof Atom) return wordings[`${reason.name}/0`]?.(reason);
  return isTuple(reason, 2) && reason[0] instanceof Atom ? wordings[`${reason[0].name}/1`]?.(reason[1]) : undefined;
}

const SUPERVISOR_FLAGS: Wordings = {
  "invalid_type/1": (type) => phrase`invalid type: ${type}`,
  "invalid_strategy/1": (strategy) => phrase`invalid strategy: ${strategy}`,
  "invalid_intensity/1": (count) => phrase`invalid max_restarts (intensity): ${count}`,
  "invalid_period/1": (seconds) => phrase`invalid max_seconds (period): ${seconds}`,
  "invalid_max_children/1": (count) => phrase`invalid max_children: ${count}`,
  "invalid_extra_arguments/1": (args) => phrase`invalid extra_arguments: ${args}`,
};

const CHILD_SPEC: Wordings = {
  "duplicate_child_name/1": (id) => phrase`more than one child specification has the id: ${id}.
If using maps as child specifications, make sure the :id keys are unique.
If using a module or {module, arg} as child, use Supervisor.child_spec/2 to change the :id, for example:

    children = [
      Supervisor.child_spec({MyWorker, arg}, id: :my_worker_1),
      Supervisor.child_spec({MyWorker, arg}, id: :my_worker_2)
    ]
`,
  "invalid_child_spec/1": (spec) => phrase`invalid child specification: ${spec}`,
  "invalid_child_type/1": (type) => phrase`invalid child type: ${type}. Must be :worker or :supervisor.`,
  "invalid_mfa/1": (start) => phrase`invalid mfa: ${start}`,
  "invalid_restart_type/1": (type) =>
    phrase`invalid restart type: ${type}. Must be :permanent, :transient or :temporary.`,
  "invalid_shutdown/1": (time) =>
    phrase`invalid shutdown: ${time}. Must be an integer >= 0, :infinity or :brutal_kill.`,
  "invalid_module/1": (module) => phrase`invalid module: ${module}. Must be an atom.`,
  "invalid_modules/1": (modules) => phrase`invalid modules: ${modules}. Must be a list of atoms or :dynamic.`,
};

const REASONS: Wordings = {
  "normal/0": () => phrase`normal`,
  "shutdown/0": () => phrase`shutdown`,
  "killed/0": () => phrase`killed`,
  "timeout/0": () => phrase`time out`,
  "noconnection/0": () => phrase`no connection`,
  "calling_self/0": () => phrase`process attempted to call itself`,
  "noproc/0": () =>
    phrase`no process: the process is not alive or there's no process currently associated with the given name, possibly because its application isn't started`,
  "shutdown/1": (why) => phrase`shutdown: ${why}`,
  "nodedown/1": (node) => (node instanceof Atom ? phrase`no connection to ${verbatim(node)}` : undefined),
  "already_started/1": (pid) => phrase`already started: ${pid}`,
  "bad_return_value/1": (value) => phrase`bad return value: ${value}`,
  "bad_call/1": (request) => phrase`bad call: ${request}`,
  "bad_cast/1": (request) => phrase`bad cast: ${request}`,
  "bad_return/1": (call) =>
    isTuple(call, 3) && call[0] instanceof Atom && call[1] === atom("init")
      ? phrase`${call[0]}.init/1 returned a bad value: ${call[2]}`
      : undefined,
  "bad_start_spec/1": (children) => phrase`bad child specification, invalid children: ${children}`,
  "start_spec/1": (why) => phrase`bad child specification, ${lookUp(CHILD_SPEC, why) ?? phrase`got: ${why}`}`,
  "supervisor_data/1": (why) =>
    phrase`bad supervisor configuration, ${lookUp(SUPERVISOR_FLAGS, why) ?? phrase`got: ${why}`}`,
};

export function exitReasonPhrase(reason: Term): Phrase {
  return lookUp(REASONS, reason) ?? phrase`${reason}`;
}
