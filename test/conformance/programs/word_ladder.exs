# Breadth-first search over words.
words = MapSet.new(~w(cold cord card ward warm word wore core bold))
near = fn word -> for i <- 0..3, c <- ?a..?z, <<h::binary-size(i), _, t::binary>> = word, (w = h <> <<c>> <> t) in words, w != word, do: w end

{[["cold"]], MapSet.new(["cold"])}
|> Stream.iterate(fn {paths, seen} ->
  next = for [last | _] = path <- paths, w <- near.(last), w not in seen, do: [w | path]
  {next, Enum.into(next, seen, &hd/1)}
end)
|> Enum.find_value(fn {paths, _} -> with [] <- Enum.filter(paths, &(hd(&1) == "warm")), do: nil end)
|> Enum.each(&IO.puts(&1 |> Enum.reverse() |> Enum.join(" → ")))
