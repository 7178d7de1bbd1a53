# Forks as processes, taken in order; the table waits for everyone and totals the meals.
defmodule Fork do
  def start, do: spawn_link(__MODULE__, :free, [0])

  def free(uses) do
    receive do
      {:take, who} ->
        send(who, {:taken, self()})
        receive do: ({:drop, ^who} -> free(uses + 1))

      {:uses, who} ->
        send(who, {self(), uses})
    end
  end

  def holding([], fun), do: fun.()

  def holding([fork | rest], fun) do
    send(fork, {:take, self()})
    receive do: ({:taken, ^fork} -> holding(rest, fun))
  after
    send(fork, {:drop, self()})
  end
end

forks = for _ <- 1..5, do: Fork.start()

~w(Hypatia Kant Laozi Arendt Zeno)
|> Enum.zip(Enum.chunk_every(forks, 2, 1, forks))
|> Enum.map(fn {name, pair} ->
  Task.async(fn -> {name, Enum.count(1..String.length(name), fn _ -> Fork.holding(Enum.sort(pair), fn -> :timer.sleep(1) end) end)} end)
end)
|> Task.yield_many(5000)
|> Enum.map(fn {_, {:ok, result}} -> result end)
|> IO.inspect()

forks
|> Enum.map(fn fork -> send(fork, {:uses, self()}) && receive(do: ({^fork, n} -> n)) end)
|> IO.inspect(charlists: :as_lists)
