# Pins sorters of every kind, ties between equal items, and extremes of nothing.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

days = [~D[2024-02-01], ~D[2023-12-31], ~D[2024-01-15]]
pairs = [b: 2, a: 1, c: 2, d: 1, e: 2]
show.(fn -> Enum.sort([:b, "a", 2, 1.0, 1, {1}, [], [1], %{}, nil]) end)
show.(fn -> for sorter <- [:asc, :desc, &<=/2, &</2, &>=/2, &>/2], do: pairs |> Enum.sort_by(&elem(&1, 1), sorter) |> Keyword.keys() end)
show.(fn -> for sorter <- [&<=/2, &</2, &>=/2, &>/2], do: pairs |> Enum.sort(fn {_, a}, {_, b} -> sorter.(a, b) end) |> Keyword.keys() end)
show.(fn -> for sorter <- [Date, {:asc, Date}, {:desc, Date}], do: days |> Enum.sort(sorter) |> Enum.map(& &1.day) end)
show.(fn -> for sorter <- [:asc, :desc], do: 1..40 |> Enum.sort_by(&(rem(&1 * 7, 5) - 2), sorter) |> Enum.join(" ") end)
show.(fn -> 1..40 |> Enum.sort_by(&(rem(&1, 3) * 4_000_000_000_000_000)) |> Enum.join(" ") end)
show.(fn -> 1..40 |> Enum.sort_by(&(rem(&1, 3) * 4_000_000_000), :desc) |> Enum.join(" ") end)
show.(fn -> Enum.sort([2, 1], :sideways) end)
show.(fn -> Enum.sort([2, 1], fn _ -> true end) end)
show.(fn -> {Enum.max([1, 1.0]), Enum.max([1.0, 1]), Enum.min([1, 1.0]), Enum.min([1.0, 1]), Enum.max([nil, false, 1])} end)
show.(fn -> {Enum.max_by(pairs, &elem(&1, 1)), Enum.min_by(pairs, &elem(&1, 1)), Enum.min_max_by(pairs, &elem(&1, 1))} end)
show.(fn -> {Enum.max_by(pairs, &elem(&1, 1), &>/2), Enum.min_by(pairs, &elem(&1, 1), &</2), Enum.max([1, 2], &<=/2)} end)
show.(fn -> {Enum.max(days, Date), Enum.min(days, Date), Enum.max_by(days, & &1, Date), Enum.min_max_by(days, & &1, Date)} end)
show.(fn -> {Enum.min_max_by(pairs, &elem(&1, 1), &</2), Enum.min_max_by(pairs, &elem(&1, 1), &>/2), Enum.min_max(3..1//-1), Enum.min_max([2])} end)
show.(fn -> {Enum.max([], fn -> :none end), Enum.min([], &<=/2, fn -> 0 end), Enum.max_by([], & &1, fn -> nil end), Enum.min_max([], fn -> {} end)} end)
show.(fn -> Enum.max([]) end)
show.(fn -> Enum.min_by(%{}, & &1) end)
show.(fn -> Enum.min_max(1..0//1) end)
show.(fn -> Enum.random([]) end)
show.(fn -> {Enum.group_by(1..6, &rem(&1, 2)), Enum.group_by(pairs, &elem(&1, 1), &elem(&1, 0)), Enum.group_by([], & &1)} end)
show.(fn -> {Enum.frequencies([1, 1.0, 1, {1}, {1}]), Enum.frequencies_by(["a", "B", "b"], &String.downcase/1)} end)
show.(fn -> Enum.sort([3, 1], &(&1 - &2)) end)
show.(fn -> Enum.sort_by([3, 1], & &1, fn _, _ -> nil end) end)
show.(fn -> Enum.max([1, 2], fn _, _ -> nil end) end)
show.(fn -> Enum.max_by([1, 2], & &1, fn _, _ -> nil end) end)
show.(fn -> Enum.min_max_by([1, 2], & &1, &(&1 < &2 || nil)) end)
show.(fn -> Enum.map(fn a, b -> {a, b} end, [1]) end)
show.(fn -> Enum.uniq_by([1], :key) end)
