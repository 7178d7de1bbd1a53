# The order in which a nested tree starts, restarts and stops, as its workers tell it.
defmodule Voice do
  use GenServer
  def child_spec({id, owner}), do: %{id: id, start: {GenServer, :start_link, [Voice, {id, owner}, [name: id]]}}

  def init({id, owner} = s) do
    Process.flag(:trap_exit, true)
    send(owner, {:up, id})
    {:ok, s}
  end

  def handle_cast(why, s), do: {:stop, why, s}
  def terminate(why, {id, owner}), do: send(owner, {why, id})
end

tell = fn n -> IO.inspect(for _ <- 1..n, do: receive(do: ({what, id} -> {what, id}))) end
voices = fn ids -> Enum.map(ids, &{Voice, {&1, self()}}) end
inner = %{id: :crew, type: :supervisor, start: {Supervisor, :start_link, [voices.([:b, :c]), [strategy: :one_for_all, max_restarts: 1, name: :crew]]}}
{:ok, top} = Supervisor.start_link(voices.([:a]) ++ [inner] ++ voices.([:d]), strategy: :rest_for_one)
tell.(4)
GenServer.cast(:b, :normal)
tell.(4)
GenServer.cast(:c, {:shutdown, :tired})
tell.(6)
IO.inspect({Supervisor.terminate_child(top, :crew), Supervisor.delete_child(top, :a), Supervisor.restart_child(top, :nobody)})
tell.(2)
IO.inspect(Enum.sort(Supervisor.count_children(top)))
{:ok, spec} = :supervisor.get_childspec(top, :crew)
IO.inspect(spec |> Map.take([:restart, :shutdown, :type, :modules]) |> Enum.sort())
Supervisor.stop(top)
tell.(2)
