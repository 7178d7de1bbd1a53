# Handlers are told newest first, leave by asking or by failing, can be swapped, and tell the process that supervises them.
defmodule Tally do
  @behaviour :gen_event
  def init(:refuse), do: {:error, :refused}
  def init({name, {:saved, count}}), do: {:ok, {name, count}}
  def init(name), do: {:ok, {name, 0}}
  def handle_event({:return, value}, {:fragile, _}), do: value
  def handle_event(event, {name, count}), do: IO.puts("#{name} saw #{inspect(event)}") && {:ok, {name, count + 1}}
  def handle_call(:count, {_, count} = state), do: {:ok, count, state}
  def handle_call(:leave, _state), do: {:remove_handler, :bye}
  def handle_call(:exit, _state), do: exit(:oops)
  def handle_info(message, state), do: IO.inspect(message, label: "info") && {:ok, state}
  def terminate(why, {name, count}), do: IO.puts("#{name} ends: #{inspect(why)}") && {:saved, count}
end

{:ok, manager} = :gen_event.start_link({:local, :news})
told = fn -> receive do: ({:gen_event_EXIT, _, _} = message -> IO.inspect(message)) end
IO.inspect({:gen_event.add_handler(:news, Tally, :first), :gen_event.add_handler(:news, Tally, :refuse)})
:gen_event.add_sup_handler(:news, {Tally, 2}, :fragile)
:gen_event.notify(:news, :one)
IO.inspect({:gen_event.which_handlers(:news), :sys.get_state(:news)})

:gen_event.sync_notify(:news, {:return, :nonsense})
told.()
send(manager, :stray)
IO.inspect(:gen_event.swap_handler(:news, {Tally, :swapping}, {{Tally, 3}, :heir}))
IO.inspect({:gen_event.call(:news, {Tally, 3}, :count), :gen_event.call(:news, Tally, :count)})
IO.inspect({:gen_event.call(:news, {Tally, 3}, :exit), :gen_event.delete_handler(:news, Tally, :none)})

for id <- [:a, :b, :c], do: :gen_event.add_sup_handler(:news, {Tally, id}, id)
IO.inspect({:gen_event.call(:news, {Tally, :a}, :leave), :gen_event.delete_handler(:news, {Tally, :b}, :asked)})
IO.inspect(:gen_event.stop(:news))
for _ <- 1..3, do: told.()
