# Wraps a cause and keeps its trace.
defmodule ImportError do
  defexception [:row, :cause]
  @impl true
  def message(%{row: row, cause: cause}), do: "row #{row}: " <> Exception.message(cause)
end

load = fn rows ->
  for {row, i} <- Enum.with_index(rows, 1) do
    try do
      100 |> div(Map.fetch!(row, :n))
    rescue
      cause -> reraise ImportError, [row: i, cause: cause], __STACKTRACE__
    end
  end
end

for rows <- [[%{n: 1}, %{n: 0}], [%{m: 1}], [nil]] do
  try do
    load.(rows)
  rescue
    e in ImportError -> IO.puts(Exception.message(e) <> " (#{inspect(e.cause.__struct__)})")
  end
end
