# Parses an INI file and nested query strings into keyword lists and maps.
defmodule INI do
  defmodule SyntaxError do
    defexception [:line, :text]
    @impl true
    def message(%{line: line, text: text}), do: "line #{line}: cannot read #{inspect(text)}"
  end

  def parse!(source) do
    {:ok, device} = StringIO.open(source)

    device
    |> IO.stream(:line)
    |> Stream.map(&(&1 |> String.split(~w(; #), parts: 2) |> hd() |> String.trim()))
    |> Stream.with_index(1)
    |> Enum.reduce([global: []], &line/2)
    |> Enum.reverse()
  end

  defp line({"", _}, acc), do: acc
  defp line({"[" <> name, _}, acc), do: [{name |> String.replace_suffix("]", "") |> String.to_atom(), []} | acc]

  defp line({text, number}, [{section, pairs} | rest]) do
    case String.split(text, ~r/\s*=\s*/, parts: 2) do
      [key, value] -> [{section, pairs ++ [{String.to_atom(key), cast(value)}]} | rest]
      _ -> raise SyntaxError, line: number, text: text
    end
  end

  defp cast(flag) when flag in ["true", "false"], do: String.to_existing_atom(flag)
  defp cast(<<?", _::binary>> = quoted), do: quoted |> String.trim("\"") |> Macro.unescape_string()
  defp cast(text), do: Enum.find_value([Integer, Float], text, &with({n, ""} <- &1.parse(text), do: n, else: (_ -> nil)))
end

IO.inspect(INI.parse!(~s(debug = true ; note\n[web server]\nport=8080\nRatio = 1e3\nmax-age = 7 days\n\n[db]\nbanner = "a\\tb"\n)))

try do
  INI.parse!("a = 1\noops")
rescue
  e in INI.SyntaxError -> IO.puts(Exception.message(e))
end

"user[name]=Zo%C3%AB&user[address][city]=Oslo&page=2"
|> URI.query_decoder()
|> Enum.reduce(%{}, fn {key, value}, acc -> put_in(acc, for(part <- String.split(key, ["[", "]"], trim: true), do: Access.key(part, %{})), value) end)
|> IO.inspect()
