# A waiter process hands out both forks at once and queues those who must wait.
defmodule Waiter do
  use GenServer
  def init(n), do: {:ok, %{seats: n, taken: MapSet.new(), waiting: [], meals: %{}}}

  def handle_call({:forks, seat}, from, s), do: {:noreply, serve(%{s | waiting: s.waiting ++ [{seat, from}]})}
  def handle_call(:meals, _, s), do: {:reply, {Enum.sort(s.meals), Enum.empty?(s.taken)}, s}

  def handle_cast({:done, seat}, s) do
    {:noreply, serve(%{s | taken: MapSet.difference(s.taken, forks(seat, s)), meals: Map.update(s.meals, seat, 1, &(&1 + 1))})}
  end

  defp forks(seat, s), do: MapSet.new([seat, Integer.mod(seat + 1, s.seats)])

  defp serve(s) do
    Enum.reduce(s.waiting, %{s | waiting: []}, fn {seat, from} = entry, s ->
      if MapSet.disjoint?(s.taken, forks(seat, s)) do
        GenServer.reply(from, :eat)
        %{s | taken: MapSet.union(s.taken, forks(seat, s))}
      else
        %{s | waiting: s.waiting ++ [entry]}
      end
    end)
  end
end

{:ok, waiter} = GenServer.start_link(Waiter, 5)

tasks =
  for seat <- 0..4 do
    Task.async(fn ->
      for _ <- 0..seat, do: with(:eat <- GenServer.call(waiter, {:forks, seat}), do: GenServer.cast(waiter, {:done, seat}))
    end)
  end

tasks |> Task.await_many() |> Enum.map(&length/1) |> IO.inspect()
IO.inspect(GenServer.call(waiter, :meals))
