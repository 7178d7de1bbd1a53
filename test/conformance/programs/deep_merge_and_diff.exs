# Merges, flattens and compares nested configuration.
defmodule Nested do
  def merge(left, right) when is_map(left) and not is_struct(left) and is_map(right), do: Map.merge(left, right, fn _, a, b -> merge(a, b) end)

  def merge(left, right) do
    if Keyword.keyword?(left) and Keyword.keyword?(right), do: Keyword.merge(left, right, fn _, a, b -> merge(a, b) end), else: right
  end

  def flatten(data, path \\ [])
  def flatten(%_{} = struct, path), do: [{Enum.reverse(path), struct}]
  def flatten([{key, _} | _] = data, path) when is_atom(key), do: flatten(Map.new(data), path)
  def flatten(%{} = data, path), do: data |> Enum.sort() |> Enum.flat_map(fn {k, v} -> flatten(v, [k | path]) end)
  def flatten(leaf, path), do: [{Enum.reverse(path), leaf}]

  def diff(a, b) do
    [a, b] = for data <- [a, b], do: data |> flatten() |> Map.new()

    for path <- Enum.sort(Enum.uniq(Map.keys(a) ++ Map.keys(b))), a[path] !== b[path] do
      "#{Enum.join(path, ".")}: #{inspect(a[path])} → #{inspect(b[path])}"
    end
  end

  def stringify(%{__struct__: _} = struct), do: struct
  def stringify(map) when is_map(map), do: for({k, v} <- map, into: %{}, do: {k |> to_string() |> Macro.camelize(), stringify(v)})
  def stringify(list) when is_list(list), do: Enum.map(list, &stringify/1)
  def stringify(other), do: other
end

base = %{db: [pool_size: 10, timeout: :timer.seconds(15), ssl: [verify: :none]], ports: 4000..4002, log: %{level: :info, "dotted.key": 1}, ratio: 1}
prod = %{db: [ssl: [verify: :peer, depth: 3], url: URI.parse("ecto://me:pw@db.example:5432/app?x=1")], ports: 80..80, ratio: 1.0, version: Version.parse!("1.2.0-rc.1")}
merged = Nested.merge(base, prod)

IO.inspect(merged.db, width: 60)
IO.puts(Enum.join(Nested.diff(base, Map.delete(merged, :version)), "\n"))
IO.inspect(Nested.stringify(%{user_list: [%{first_name: "A", tags: MapSet.new([:x])}]}))
IO.inspect({to_string(merged.db[:url]), Version.match?(merged.version, "~> 1.1"), Version.compare(merged.version, "1.2.0")})
IO.inspect(merged.log)
