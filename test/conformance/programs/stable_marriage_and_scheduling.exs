# Greedy algorithms: stable matching, meeting rooms and chains of dominoes.
defmodule Greedy do
  def match(proposers, reviewers), do: propose(Enum.sort(proposers), reviewers, %{})
  defp propose([], _, pairs), do: Map.new(pairs, fn {reviewer, {who, _}} -> {who, reviewer} end)

  defp propose([{who, [choice | rest]} | free], reviewers, pairs) do
    {rejected, pairs} =
      Map.get_and_update(pairs, choice, fn current ->
        [best | others] = [{who, rest} | List.wrap(current)] |> Enum.sort_by(fn {name, _} -> Enum.find_index(reviewers[choice], &(&1 == name)) end)
        {others, best}
      end)

    propose(rejected ++ free, reviewers, pairs)
  end

  def rooms(meetings) do
    meetings
    |> Enum.sort_by(&elem(&1, 0), Time)
    |> Enum.reduce([], fn {from, _} = meeting, rooms ->
      case Enum.find_index(rooms, fn [{_, until} | _] -> Time.compare(until, from) in [:lt, :eq] end) do
        nil -> List.insert_at(rooms, -1, [meeting])
        i -> List.update_at(rooms, i, &[meeting | &1])
      end
    end)
  end

  def chain?([]), do: true
  def chain?([{a, b}]), do: a == b

  def chain?([{a, b} | rest]) do
    Enum.any?(rest, fn
      {^b, c} = stone -> chain?([{a, c} | rest -- [stone]])
      {c, ^b} = stone -> chain?([{a, c} | List.delete(rest, stone)])
      _ -> false
    end)
  end
end

IO.inspect(Greedy.match(%{"a" => ~w(x y z)a, "b" => ~w(x z y)a, "c" => ~w(y x z)a}, x: ~w(c b a), y: ~w(a c b), z: ~w(a b c)))
IO.inspect(Greedy.rooms([{~T[09:30:00], ~T[11:00:00]}, {~T[09:00:00], ~T[10:00:00.5]}, {~T[11:00:00], ~T[12:00:00]}, {~T[10:00:01], ~T[10:30:00]}]))
IO.inspect(Enum.map([[{1, 2}, {3, 1}, {2, 3}], [{1, 2}, {4, 1}, {2, 3}]], &Greedy.chain?/1))
