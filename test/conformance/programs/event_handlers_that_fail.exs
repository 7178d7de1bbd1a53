# :gen_event with supervised handlers, one of which crashes and one of which removes itself.
defmodule Sum do
  @behaviour :gen_event
  def init({start, _old}), do: {:ok, start}
  def init(start), do: {:ok, start}
  def handle_event(n, total) when total + n > 100, do: :remove_handler
  def handle_event(n, total), do: {:ok, total + n}
  def handle_call(:total, total), do: {:ok, total, total}
  def terminate(why, total), do: {why, total}
end

{:ok, bus} = :gen_event.start_link()
for {id, start} <- [low: 0, high: 90, broken: nil], do: :ok = :gen_event.add_sup_handler(bus, {Sum, id}, start)
for n <- [4, 8], do: :gen_event.sync_notify(bus, n)

for _ <- 1..2 do
  receive do
    {:gen_event_EXIT, handler, {:EXIT, {reason, _}}} -> IO.inspect({handler, :crashed, reason})
    {:gen_event_EXIT, handler, why} -> IO.inspect({handler, why})
  end
end

IO.inspect(:gen_event.which_handlers(bus))
IO.inspect(:gen_event.call(bus, {Sum, :low}, :total))
IO.inspect(:gen_event.call(bus, {Sum, :high}, :total))
IO.inspect(:gen_event.swap_handler(bus, {{Sum, :low}, :swapped}, {Sum, 50}))
IO.inspect(:gen_event.delete_handler(bus, Sum, :bye))
