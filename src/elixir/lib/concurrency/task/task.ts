/** `Task`. */
import { employ } from "../../../../otp/task/awaiting.ts";
import { asOwner, callersFrom, funJob, startIdleTask, startTask, type Job } from "../../../../otp/task/task.ts";
import { exit } from "../../../../runtime/errors.ts";
import { send } from "../../../../runtime/messages.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atom, list, OK, TermMap, type Term } from "../../../../runtime/terms.ts";
import { defmacro } from "../../../macro.ts";
import { childSpecDefinition } from "../child_spec_macro.ts";
import { streamFunctions } from "./stream.ts";
import { structFunctions, taskStruct } from "./struct.ts";
import { waitingFunctions } from "./waiting.ts";

/** Declares `name(fun)` and `name(module, function, args)`. */
function starter(m: ModuleBuilder, name: string, start: (p: Process, job: Job) => Term): void {
  m.def(name, [t.fun(0)], (p, fun) => start(p, funJob(fun)));
  m.def(name, [t.atom, t.atom, t.list], (p, ...job) => start(p, job));
}

export const task = elixirModule("Task", structFunctions, waitingFunctions, (m) => {
  defmacro(m, "__using__", [t.any], (_env, options) => childSpecDefinition(options, { restart: "temporary" }));
  m.pure("child_spec", [t.any], (argument) =>
    TermMap.of({ id: m.name, start: [m.name, atom("start_link"), list([argument])], restart: atom("temporary") }),
  );
  starter(m, "start", (p, job) => [OK, startTask(p, false, asOwner(p), callersFrom(p), job)]);
  starter(m, "start_link", (p, job) => [OK, startTask(p, true, asOwner(p), callersFrom(p), job)]);
  starter(m, "async", (p, job) => taskStruct(p, employ(p, startIdleTask(p, asOwner(p), false), job), job));
  m.def("completed", [t.any], (p, result) => {
    const ref = p.makeRef();
    send(p, p.pid, [ref, result]);
    return taskStruct(p, { pid: undefined, ref }, [m.name, atom("completed"), list([result])]);
  });
  streamFunctions(m, "async_stream", 0, (consumer) => ({
    linked: true,
    startIdle: (keeper) => startIdleTask(keeper, asOwner(consumer), false),
    refused: exit,
  }));
});
