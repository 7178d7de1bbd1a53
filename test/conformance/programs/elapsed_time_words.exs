# Durations between timestamps, in words.
units = [day: 86_400, hour: 3600, minute: 60, second: 1]
words = fn seconds ->
  {parts, 0} = Enum.flat_map_reduce(units, abs(seconds), fn {unit, size}, left ->
    n = div(left, size)
    {if(n > 0, do: ["#{n} #{unit}#{if n > 1, do: "s"}"], else: []), rem(left, size)}
  end)
  Enum.join(parts, ", ")
end

start = ~U[2024-02-28 22:15:00Z]
for text <- ["2024-03-01T00:16:01Z", "2024-02-28T23:15:00+02:00"] do
  {:ok, at, offset} = DateTime.from_iso8601(text)
  IO.inspect({words.(DateTime.diff(at, start)), DateTime.compare(at, start), offset, DateTime.to_unix(at), DateTime.to_time(at)})
end
