# An application loaded from a spec, with settings, a dependency and stop callbacks.
defmodule Depot do
  use Application

  def start(type, args) do
    IO.inspect({:start, type, args, Application.fetch_env!(:depot, :bays)})
    {:ok, sup} = Supervisor.start_link([{Agent, fn -> Application.get_application(Depot) end}], strategy: :one_for_one, name: Depot.Top)
    {:ok, sup, :keys}
  end

  def prep_stop(state), do: IO.inspect({:locking, state, is_pid(Process.whereis(Depot.Top))})
  def stop(_), do: IO.inspect({:stopped, Process.whereis(Depot.Top)})
end

:ok = :application.load({:application, :rails, vsn: ~c"0.1.0"})
:ok = :application.load({:application, :depot, mod: {Depot, [:early]}, applications: [:rails], modules: [Depot], env: [bays: 2], vsn: ~c"1.2.3"})
IO.inspect(Application.start(:depot))
Application.put_all_env(depot: [bays: 3, night: [open: false]])
IO.inspect(Application.ensure_all_started(:depot))
IO.inspect(Application.start(:depot))
[{_, agent, _, _}] = Supervisor.which_children(Depot.Top)
IO.inspect({Agent.get(agent, & &1), :application.get_application(agent)})
IO.inspect(Application.spec(:depot, :vsn) |> to_string() |> Version.match?("~> 1.2"))
IO.inspect(Application.unload(:depot))
IO.inspect(Application.stop(:depot))
IO.inspect(Enum.sort(Application.get_all_env(:depot)))
IO.inspect({Application.unload(:depot), Application.get_env(:depot, :bays, :none)})
