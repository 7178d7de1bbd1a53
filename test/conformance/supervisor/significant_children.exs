# auto_shutdown ends a supervisor when any, or all, of its significant children end by themselves.
defmodule Team do
  def init({mode, children}), do: {:ok, {%{auto_shutdown: mode, intensity: 5}, children}}
  def member(id, extra), do: Map.merge(%{id: id, start: {Agent, :start_link, [fn -> id end, [name: id]]}}, Map.new(extra))
end

Process.flag(:trap_exit, true)
key = [restart: :transient, significant: true]
children = [Team.member(:helper, []), Team.member(:one, key), Team.member(:two, key)]

fate = fn sup ->
  receive do
    {:EXIT, ^sup, reason} -> {:ended, reason, Process.whereis(:helper)}
  after
    80 -> :running
  end
end

{:ok, sup} = :supervisor.start_link(Team, {:any_significant, children})
Agent.stop(:one, :crash)
IO.inspect(fate.(sup), label: "a crash is restarted")
Supervisor.terminate_child(sup, :one)
IO.inspect(fate.(sup), label: "terminate_child does not count")
Agent.stop(:two)
IO.inspect(fate.(sup), label: "any")

{:ok, sup} = :supervisor.start_link(Team, {:all_significant, children})
Agent.stop(:one)
IO.inspect(fate.(sup), label: "one of two")
Agent.stop(:two, {:shutdown, :done})
IO.inspect(fate.(sup), label: "all")

IO.inspect(:supervisor.start_link(Team, {:never, children}))
IO.inspect(:supervisor.start_link(Team, {:any_significant, [Team.member(:x, significant: true)]}))
IO.inspect(:supervisor.start_link(Team, {:sometimes, []}))
