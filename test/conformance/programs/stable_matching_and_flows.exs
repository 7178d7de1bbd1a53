# Stable matching by proposals, and a maximum flow by shortest augmenting paths.
defmodule Pairing do
  def stable(wishes, ranks, engaged \\ %{})
  def stable([], _, engaged), do: engaged |> Enum.map(fn {job, {who, _}} -> {who, job} end) |> Enum.sort()

  def stable([{who, [job | others]} | free], ranks, engaged) do
    rank = fn {name, _} -> Enum.find_index(ranks[job], &(&1 == name)) end
    [keep | rejected] = Enum.sort_by([{who, others} | List.wrap(engaged[job])], rank)
    stable(rejected ++ free, ranks, Map.put(engaged, job, keep))
  end

  def flow(room, total \\ 0) do
    if path = route(room, [[:in]], [:in]) do
      edges = Enum.zip(tl(path), path)
      amount = room |> Map.take(edges) |> Map.values() |> Enum.min()
      edges |> Enum.reduce(room, fn {a, b}, r -> r |> Map.update!({a, b}, &(&1 - amount)) |> Map.update({b, a}, amount, &(&1 + amount)) end) |> flow(total + amount)
    else
      {total, for({edge, 0} <- Enum.sort(room), do: edge)}
    end
  end

  defp route(_, [], _), do: nil
  defp route(_, [[:out | _] = path | _], _), do: path

  defp route(room, [[at | _] = path | rest], seen) do
    next = for {{^at, to}, n} when n > 0 <- Enum.sort(room), to not in seen, do: to
    route(room, rest ++ Enum.map(next, &[&1 | path]), next ++ seen)
  end
end

IO.inspect(Pairing.stable([a: [:x, :y, :z], b: [:x, :z, :y], c: [:y, :x, :z]], x: [:c, :b, :a], y: [:a, :c, :b], z: [:a, :b, :c]))
IO.inspect(Pairing.flow(%{{:in, :p} => 10, {:in, :q} => 5, {:p, :q} => 15, {:p, :out} => 4, {:q, :out} => 10}))
