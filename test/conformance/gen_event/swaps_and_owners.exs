# :gen_event passes events to its handlers newest first, drops one that fails, swaps them, and tells their owners.
defmodule Tally do
  @behaviour :gen_event

  def init(:refuse), do: {:error, :no}
  def init({id, {:left, count}}), do: {:ok, {id, count}}
  def init(id), do: {:ok, {id, 0}}

  def handle_event({:crash, id}, {id, _}), do: exit(:boom)
  def handle_event({:leave, id}, {id, _}), do: :remove_handler
  def handle_event({:become, id, next}, {id, _} = state), do: {:swap_handler, :handover, state, {Tally, next}, next}
  def handle_event(_event, {id, count}), do: {:ok, {id, count + 1}}

  def handle_call(:count, {_, count} = state), do: {:ok, count, state}
  def handle_call(:nonsense, _state), do: :what

  def handle_info(message, {id, _} = state) do
    IO.puts("  #{id} got #{inspect(with {:EXIT, _, reason} <- message, do: {:EXIT, reason})}")
    {:ok, state}
  end

  def terminate(argument, {id, count}) do
    IO.puts("  #{id} terminates: #{inspect(argument)}")
    {:left, count}
  end
end

news = fn -> receive do: ({:gen_event_EXIT, handler, reason} -> IO.inspect({handler, reason}, label: "owner told")) end

{:ok, manager} = :gen_event.start({:local, :events})
for id <- [:a, :b], do: :gen_event.add_handler(:events, {Tally, id}, id)
:gen_event.add_sup_handler(manager, {Tally, :c}, :c)
IO.inspect({:gen_event.add_handler(manager, Tally, :refuse), :gen_event.which_handlers(manager)})

:gen_event.notify(manager, :one)
send(manager, :stray)
:gen_event.sync_notify(manager, {:crash, :c})
news.()
IO.inspect({:gen_event.call(manager, {Tally, :a}, :count), :gen_event.call(manager, Missing, :count)})

:gen_event.sync_notify(manager, {:become, :a, :d})
IO.inspect(:sys.get_state(manager))
IO.inspect(:gen_event.swap_sup_handler(manager, {{Tally, :b}, :swapped_out}, {{Tally, :e}, :e}))
IO.inspect(:gen_event.call(manager, {Tally, :d}, :nonsense))
IO.inspect(:gen_event.delete_handler(manager, {Tally, :d}, :bye))

{_, ref} = spawn_monitor(fn -> :gen_event.add_sup_handler(manager, {Tally, :f}, :f) end)
receive do: ({:DOWN, ^ref, _, _, _} -> Process.sleep(30))
:gen_event.add_handler(manager, {Tally, :g}, :g)
:gen_event.sync_notify(manager, {:leave, :g})
IO.inspect(:gen_event.stop(manager))
news.()
IO.inspect(try(do: :gen_event.which_handlers(:events), catch: (:exit, reason -> reason)))
