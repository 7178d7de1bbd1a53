# Subtitle cues parsed with named captures, shifted in time and rewritten.
source = """
1
00:00:58,900 --> 00:01:02,000
<i>Où est</i> la   lampe ?

2
23:59:58,500 --> 23:59:59,999
ΟΔΟΣ ΣΤΟ ΦΩΣ
straße — ǆungla
"""

cue = ~r/
  ^(?<n>\d+)\R
  (?<from>[\d:,]+) \s-->\s (?<to>[\d:,]+)\R
  (?<text>.+)
/xsu

for block <- String.split(source, ~r/\n{2,}/, trim: true), %{"n" => n, "text" => text} = parts = Regex.named_captures(cue, block) do
  [from, to] = for key <- ~w(from to), do: parts[key] |> Time.from_iso8601!() |> Time.add(1500, :millisecond)
  IO.puts("#{n} #{from}..#{to} #{Time.diff(to, from, :millisecond)} #{Time.compare(from, to)}")

  for line <- text |> String.replace(~r{</?\w>}, "") |> String.splitter("\n", trim: true) do
    line = line |> String.split() |> Enum.join(" ")
    IO.inspect({String.downcase(line, :greek), String.upcase(line), line |> String.split() |> Enum.map(&String.capitalize/1)}, width: 200)
    IO.inspect({String.length(line), line |> String.normalize(:nfd) |> byte_size(), String.slice(line, -3..-1), String.bag_distance(line, "la lampe") |> Float.round(4)})
  end
end
