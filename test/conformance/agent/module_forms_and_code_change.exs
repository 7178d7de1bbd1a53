# Agent's module-function-args forms, a bad get_and_update result, and a code change that runs a function on the state.
{:ok, agent} = Agent.start(Map, :new, [[a: 1]])
IO.inspect(:proc_lib.translate_initial_call(agent))
Agent.update(agent, Map, :put, [:b, 2])
Agent.cast(agent, Map, :put, [:c, 3])
IO.inspect({Agent.get_and_update(agent, Map, :pop, [:a]), Agent.get(agent, Map, :keys, [], 1000) |> Enum.sort()})

:sys.suspend(agent)
IO.inspect(:sys.change_code(agent, Agent, :old, {Map, :get, [:c]}))
:sys.resume(agent)
send(agent, :stray)
IO.inspect(Agent.get(agent, & &1))

try do
  Agent.get_and_update(agent, fn state -> state end)
catch
  :exit, {reason, {GenServer, :call, [^agent, {:get_and_update, _}, 5000]}} -> IO.inspect(reason)
end

IO.inspect(Agent.start(fn -> exit(:no_state) end))
