# Interval arithmetic with ranges: merging, subtracting and shifting.
defmodule Intervals do
  def parse(text) do
    for [a, b] <- Regex.scan(~r/(\d+)-(\d+)/, text, capture: :all_but_first), do: String.to_integer(a)..String.to_integer(b)
  end

  def merge(ranges) do
    ranges
    |> Enum.sort()
    |> Enum.reduce([], fn
      first..last//_, [a..b//_ | rest] when first <= b + 1 -> [a..max(b, last) | rest]
      range, acc -> [range | acc]
    end)
    |> Enum.reverse()
  end

  def subtract(%Range{} = range, hole) do
    if Range.disjoint?(range, hole),
      do: [range],
      else: Enum.reject([range.first..(hole.first - 1)//1, (hole.last + 1)..range.last//1], &Enum.empty?/1)
  end

  def translate(ranges, rules) do
    {moved, left} =
      Enum.flat_map_reduce(rules, ranges, fn {source, offset}, ranges ->
        hits = for r <- ranges, not Range.disjoint?(r, source), do: Range.shift(max(r.first, source.first)..min(r.last, source.last), offset)
        {hits, Enum.flat_map(ranges, &subtract(&1, source))}
      end)

    merge(moved ++ left)
  end

  def summarize(numbers) do
    numbers
    |> Enum.with_index()
    |> Enum.chunk_by(fn {n, i} -> n - i end)
    |> Enum.map_join(",", fn
      [{n, _}] -> "#{n}"
      [{n, _} | rest] -> "#{n}-#{rest |> List.last() |> elem(0)}"
    end)
  end
end

ranges = "10-14 3-5 16-20 12-18 6-6 4000000000-9000000000000" |> Intervals.parse() |> Intervals.merge() |> IO.inspect()
IO.inspect(ranges |> Enum.map(&Range.size/1) |> Enum.sum())
IO.inspect(Intervals.translate(ranges, [{5..12, 100}, {5_000_000_000..5_999_999_999, -4_999_999_000}]))
IO.inspect(Enum.filter([1, 5, 8, 17, 2 ** 40], fn id -> Enum.any?(ranges, &(id in &1)) end))
IO.puts(Intervals.summarize([1, 2, 3, 7, 9, 10]))
