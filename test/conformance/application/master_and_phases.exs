# Start phases, the master as group leader, stragglers, a rolled-back ensure_all_started, and the wording of errors.
defmodule Site do
  use Application

  def start(_type, :refuse), do: {:error, :no_disk}

  def start(_type, name) do
    IO.inspect({:application.get_application(), :application.start_type(), :application.get_env(:port)})
    Process.register(spawn(fn -> Process.sleep(:infinity) end), :"#{name}_straggler")
    Supervisor.start_link([], strategy: :one_for_one, name: name)
  end

  def start_phase(phase, type, args), do: IO.puts("phase #{inspect({phase, type, args})}")
  def stop(state), do: IO.puts("stop #{inspect(state)}")
end

:application.load({:application, :site, mod: {Site, :site}, env: [port: 80], start_phases: [warm: [1], open: []]})
:application.load({:application, :broken, mod: {Site, :refuse}, applications: [:site]})
:application.load({:application, :library, []})

{:error, {app, reason}} = Application.ensure_all_started(:broken)
IO.puts("#{app}: #{Application.format_error(reason)}")
Process.sleep(50)
IO.inspect({Process.whereis(:site), Process.whereis(:site_straggler)})

IO.inspect(Application.start(:site))
IO.inspect(:application.get_application(Process.whereis(:site)))
Process.exit(Process.whereis(:site), :kill)
Process.sleep(100)
IO.inspect({Process.whereis(:site_straggler), Application.stop(:site), Application.stop(:site)})
IO.inspect({Application.start(:library), Application.spec(:library, :mod), Application.stop(:library)})

for {:error, reason} <- [Application.start(:unheard_of), Application.start(:site, :forever), Application.load(:site)] do
  IO.puts(Application.format_error(reason))
end

IO.inspect(List.keyfind(Supervisor.which_children(:kernel_sup), :rex, 0) |> Tuple.delete_at(1))

defmodule Compiled do
  @port Application.compile_env(:site, :port)
  @missing Application.compile_env(:site, [:limits, :upload], 10)
  def settings, do: {@port, @missing}
end

IO.inspect(Compiled.settings())
