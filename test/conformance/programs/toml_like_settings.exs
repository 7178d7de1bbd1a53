# Dotted keys, tables and typed values, read into nested maps.
defmodule Settings do
  def parse(text) do
    for line <- String.split(text, ["\r\n", "\n"]), line = line |> String.split(" #", parts: 2) |> hd() |> String.trim(), line != "", reduce: {[], %{}} do
      {table, all} ->
        case Regex.run(~r/^\[(.+)\]$|^([\w.]+)\s*=\s*(.+)$/, line) do
          [_, name] -> {String.split(name, "."), all}
          [_, "", key, raw] -> {table, put_in(all, Enum.map(table ++ String.split(key, "."), &Access.key(&1, %{})), value(raw))}
        end
    end
    |> elem(1)
  end

  defp value("\"" <> _ = raw), do: raw |> String.slice(1..-2//1) |> Macro.unescape_string()
  defp value("0x" <> hex), do: String.to_integer(hex, 16)
  defp value(word) when word in ~w(true false), do: String.to_existing_atom(word)

  defp value(raw) do
    Enum.find_value([&Date.from_iso8601/1, &Time.from_iso8601/1, &NaiveDateTime.from_iso8601/1, &Version.parse/1, &Float.parse/1], fn read ->
      with {:ok, v} <- read.(raw), do: v, else: ({v, ""} -> v; _ -> nil)
    end)
    |> then(&if(is_struct(&1, Version), do: {&1.major, &1.pre}, else: &1))
  end
end

IO.inspect(Settings.parse("name = \"pit\\t\\u00e9\" # x\r\n[shift.day]\nfrom = 06:00:00\nopened.on = 1911-05-02\nlast = 2020-01-01T00:00:00.5\n[fan]\nmask = 0xFF\non = true\nrate = 1e-3\nfirmware = 2.1.0-rc.1"))
