# Sessions, moving averages and alarms over a stream, with the order of side effects shown.
readings =
  Stream.resource(
    fn -> IO.puts("open") && 0 end,
    fn t -> {[{t, rem(t * t, 17)}], t + if(rem(t, 5) == 4, do: 11, else: 1)} end,
    &IO.puts("close at #{&1}")
  )

sessions =
  Stream.chunk_while(readings, [], fn
    {t, _} = r, [{last, _} | _] = acc when t - last > 5 -> {:cont, Enum.reverse(acc), [r]}
    r, acc -> {:cont, [r | acc]}
  end, &{:cont, &1, []})

sessions |> Stream.map(&{elem(hd(&1), 0), length(&1)}) |> Enum.take(3) |> IO.inspect()

readings
|> Stream.map(&elem(&1, 1))
|> Stream.chunk_every(3, 1, :discard)
|> Stream.map(&(Enum.sum(&1) / 3))
|> Stream.dedup_by(&(&1 > 7))
|> Stream.map_every(2, &Float.round(&1, 1))
|> Stream.intersperse(:then)
|> Enum.take(5)
|> IO.inspect()

readings
|> Stream.transform(fn -> 0 end, fn {_, v}, sum -> if sum > 20, do: {:halt, sum}, else: {[v], sum + v} end, &IO.puts("sum #{&1}"))
|> Stream.zip_with(Stream.drop(readings, 1), fn v, {t, _} -> {t, v} end)
|> Enum.to_list()
|> IO.inspect()
