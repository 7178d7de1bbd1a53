# Keyword options validated against a nested schema, with errors that carry their path.
defmodule Options do
  def validate(given, schema, path \\ []) do
    defaults = for {key, rule} <- schema, do: if(Keyword.has_key?(rule, :default), do: {key, rule[:default]}, else: key)

    case Keyword.validate(given, defaults) do
      {:ok, options} -> options |> List.keysort(0) |> Enum.reduce_while({:ok, []}, &check(&1, &2, schema, path))
      {:error, unknown} -> {:error, path, {:unknown, Enum.sort(unknown)}}
    end
  end

  defp check({key, value}, {:ok, done}, schema, path) do
    case conform(schema[key][:type], value, path ++ [key]) do
      {:ok, value} -> {:cont, {:ok, done ++ [{key, value}]}}
      error -> {:halt, error}
    end
  end

  defp conform(%Range{first: lo, last: hi}, n, _) when is_integer(n) and n in lo..hi//1, do: {:ok, n}
  defp conform({:fun, arity}, f, _) when is_function(f, arity), do: {:ok, f}
  defp conform([{_, _} | _] = schema, given, path) when is_list(given), do: validate(given, schema, path)
  defp conform(%Regex{} = r, s, path) when is_binary(s), do: if(s =~ r, do: {:ok, s}, else: {:error, path, Regex.source(r)})
  defp conform(type, value, path), do: {:error, path, {type, value}}
end

schema = [
  host: [type: ~r/^[a-z.]+$/, default: "localhost"],
  log: [type: {:fun, 1}, default: &IO.puts/1],
  pool: [type: [size: [type: 1..64, default: 8], spare: [type: 0..8]], default: []]
]

for given <- [[], [pool: [spare: 2], log: &String.length/1], [pool: [size: 0]], [host: "No!"], [port: 1, tls: true], [log: &max/2]] do
  IO.inspect(Options.validate(given, schema))
end
