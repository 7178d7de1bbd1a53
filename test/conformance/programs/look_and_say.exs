# Grows a sequence with a backreference.
next = &Regex.replace(~r/(\d)\1*/, &1, fn run, digit -> "#{byte_size(run)}#{digit}" end)
terms = "1" |> Stream.iterate(next) |> Enum.take(22)
terms |> Enum.take(7) |> Enum.each(&IO.puts/1)
IO.inspect(terms |> Enum.map(&String.length/1) |> Enum.take(-3))
IO.inspect(terms |> List.last() |> String.graphemes() |> Enum.frequencies())
