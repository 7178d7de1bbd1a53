# Convergents of e from an endless stream of terms.
terms = Stream.concat([2], Stream.flat_map(Stream.iterate(2, &(&1 + 2)), &[1, &1, 1]))

terms
|> Stream.transform({{1, 0}, {0, 1}}, fn a, {{h, k}, {h0, k0}} ->
  next = {a * h + h0, a * k + k0}
  {[next], {next, {h, k}}}
end)
|> Stream.take_every(9)
|> Enum.take(6)
|> Enum.each(fn {h, k} -> IO.puts("#{h}/#{k} = #{Float.round(h / k, 10)}") end)
