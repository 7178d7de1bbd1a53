# A producer and a consumer that speak demand by hand, wrapped as an Enumerable function.
defmodule Tap do
  def start(enumerable) do
    spawn_link(fn -> serve(&Enumerable.reduce(enumerable, &1, fn x, {acc, n} -> {if(n == 1, do: :suspend, else: :cont), {[x | acc], n - 1}} end)) end)
  end

  defp serve(continue) do
    receive do
      {:ask, from, n} ->
        case continue.({:cont, {[], n}}) do
          {:suspended, {items, 0}, continue} -> send(from, {:more, Enum.reverse(items)}) && serve(continue)
          {status, {items, _}} -> send(from, {status, Enum.reverse(items)})
        end
    end
  end

  def drain(pid, n) do
    send(pid, {:ask, self(), n})

    receive do
      {:more, items} -> [items | drain(pid, n + 1)]
      {_, items} -> [items]
    end
  end
end

for source <- [1..6, %{1 => 2}, Stream.flat_map(1..3, &[&1, -&1]) |> Stream.uniq(), Stream.cycle([:a, :b]) |> Stream.take(4), Date.range(~D[2000-02-28], ~D[2000-03-01]), String.splitter("a b c d", " "), Stream.zip(1..9, ~w(x y))] do
  IO.inspect(source |> Tap.start() |> Tap.drain(1) |> Enum.reject(&(&1 == [])))
end
