# Workers meet at a barrier three times.
defmodule Barrier do
  use GenServer
  def init(size), do: {:ok, {size, []}}

  def handle_call(value, from, {size, waiting}) when length(waiting) + 1 == size do
    all = [{from, value} | waiting]
    total = all |> Enum.map(&elem(&1, 1)) |> Enum.sum()
    for {caller, _} <- all, do: GenServer.reply(caller, total)
    {:noreply, {size, []}}
  end

  def handle_call(value, from, {size, waiting}), do: {:noreply, {size, [{from, value} | waiting]}}
end

{:ok, barrier} = GenServer.start_link(Barrier, 4)
tasks = for n <- 1..4, do: Task.async(fn -> Enum.scan(1..3, n, fn _, v -> GenServer.call(barrier, v) + n end) end)
IO.inspect(Task.await_many(tasks), charlists: :as_lists)
