# The raw reason of a failed lookup, which is what a monitor or catch sees, and the map in its KeyError.
defmodule Lookups do
  def all(map) do
    [
      fn -> Map.fetch!(map, :coal) end,
      fn -> Map.update!(map, :coal, & &1) end,
      fn -> Map.replace!(map, :coal, 1) end,
      fn -> :maps.get(:coal, map) end,
      fn -> :erlang.map_get(:coal, map) end,
      fn -> map.coal end
    ]
  end
end

for lookup <- Lookups.all(%{tin: 1}) do
  try do
    lookup.()
  catch
    :error, reason -> IO.inspect({reason, Exception.normalize(:error, reason, __STACKTRACE__).term})
  end
end
