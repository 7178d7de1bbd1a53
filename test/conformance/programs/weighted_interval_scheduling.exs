# Picks jobs by a table kept in a tuple.
jobs = Enum.sort_by([{1, 4, 50}, {3, 5, 10}, {0, 6, 70}, {5, 7, 40}, {6, 9, 35}, {8, 11, 25}], &elem(&1, 1))

table =
  for {{from, _, pay} = job, i} <- Enum.with_index(jobs), reduce: {{0, []}} do
    best ->
      {before, chosen} = elem(best, Enum.count(jobs, fn {_, to, _} -> to <= from end))
      Tuple.insert_at(best, i + 1, Enum.max_by([elem(best, i), {before + pay, [job | chosen]}], &elem(&1, 0)))
  end

IO.inspect(table)
