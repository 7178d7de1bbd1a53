# A miniature property tester: generators as streams, shrinking, and a forall macro.
defmodule Prop do
  def int(range), do: Stream.repeatedly(fn -> range.first + :rand.uniform(Range.size(range)) - 1 end)
  def list(items), do: Stream.map(int(0..8), &Enum.take(items, &1))

  def shrink(0), do: []
  def shrink(n) when is_integer(n), do: Enum.uniq([0, div(n, 2), n - div(n, abs(n))])

  def shrink(list) when is_list(list) do
    indexed = Enum.with_index(list)
    Stream.concat(Stream.map(indexed, &List.delete_at(list, elem(&1, 1))), Stream.flat_map(indexed, fn {x, i} -> Enum.map(shrink(x), &List.replace_at(list, i, &1)) end))
  end

  def check(source, generator, holds?) do
    fails? = fn value -> try(do: !holds?.(value), catch: (_, _ -> true)) end

    case generator |> Stream.take(100) |> Enum.find(fails?) do
      nil -> IO.puts("holds: #{source}")
      value -> IO.puts("fails: #{source} for #{value |> Stream.unfold(&(&1 && {&1, Enum.find(shrink(&1), fails?)})) |> Enum.at(-1) |> inspect(charlists: false)}")
    end
  end

  defmacro forall({:<-, _, [pattern, generator]}, do: body) do
    quote do: Prop.check(unquote(Macro.to_string(body)), unquote(generator), fn unquote(pattern) -> unquote(body) end)
  end
end

defmodule Laws do
  import Prop
  :rand.seed(:exsss, 7)
  numbers = list(int(-50..50))

  forall xs <- numbers, do: xs |> Enum.reverse() |> Enum.reverse() == xs
  forall xs <- numbers, do: Enum.sort(xs) == xs
  forall xs <- numbers, do: Enum.max(xs) in xs
  forall xs <- numbers, do: Enum.all?(xs, &(&1 * &1 < 900))
  forall n <- int(1..999), do: n |> to_string() |> String.to_integer() === n
end
