/** An Agent is a GenServer whose requests are functions to run on its state. */
import { badarg, functionClause } from "../runtime/errors.ts";
import type { Process } from "../runtime/process.ts";
import { apply, call, drive, type Blocking } from "../runtime/stack.ts";
import { alias, atoms, Fun, isTagged, isTuple, listLength, OK, toArray } from "../runtime/terms.ts";
import type { Result, Term, Tuple } from "../runtime/terms.ts";
import type { Start } from "./behaviour.ts";
import { ignoreMessage, type Callbacks } from "./gen_server/callbacks.ts";
import { startServer } from "./gen_server/server.ts";
import { initialCallOf } from "./proc_lib.ts";

const a = atoms("get", "get_and_update", "update", "cast", "reply", "noreply", "stop", "bad_return_value");

const SERVER = alias("Agent.Server");

class Agent implements Callbacks {
  readonly behaviour = "Agent";
  readonly module = undefined;

  constructor(
    private readonly p: Process,
    private readonly initial: Term,
  ) {}

  init(): Result {
    return this.run(this.initial, [], (state) => [OK, state]);
  }

  handleCall(request: Term, _from: Tuple, state: Term): Result {
    if (isTagged(request, a.get, 2)) return this.run(request[1], [state], (value) => [a.reply, value, state]);
    if (isTagged(request, a.update, 2)) return this.run(request[1], [state], (next) => [a.reply, OK, next]);
    if (!isTagged(request, a.get_and_update, 2)) throw functionClause();
    return this.run(request[1], [state], (pair) =>
      isTuple(pair, 2) ? [a.reply, ...pair] : [a.stop, [a.bad_return_value, pair], state],
    );
  }

  handleCast(request: Term, state: Term): Result {
    if (!isTagged(request, a.cast, 2)) throw functionClause();
    return this.run(request[1], [state], (next) => [a.noreply, next]);
  }

  handleInfo(message: Term, state: Term): Result {
    return drive(this.p, ignoreMessage(this.p, SERVER, message, state));
  }

  handleContinue(): Result {
    throw functionClause();
  }

  terminate(): Result {
    return OK;
  }

  codeChange(_oldVersion: Term, state: Term, job: Term): Result {
    return this.run(job, [state], (next) => [OK, next]);
  }

  private run(job: Term, args: readonly Term[], answer: (value: Term) => Term): Result {
    return drive(this.p, runJob(this.p, job, args, answer));
  }
}

/** A job is a fun, or `{module, function, more_args}`. */
function* runJob(p: Process, job: Term, args: readonly Term[], answer: (value: Term) => Term): Blocking {
  if (!isTuple(job, 3)) return answer(call(p, job, args) ?? (yield));
  const more = toArray(job[2]);
  if (more === undefined) throw badarg();
  return answer(apply(p, job[0], job[1], [...args, ...more]) ?? (yield));
}

export function startAgent(p: Process, how: Start, initial: Fun | readonly [Term, Term, Term]): Blocking {
  const initialCall =
    initial instanceof Fun ? initialCallOf(initial) : [initial[0], initial[1], listLength(initial[2])];
  return startServer(p, how, initialCall, (child) => new Agent(child, initial));
}
