# Reads an INI file into nested keyword lists, guessing each value's type.
defmodule Ini do
  def parse(text) do
    text
    |> String.splitter(["\r\n", "\n"])
    |> Stream.map(&(&1 |> String.replace(~r/\s*[;#].*$/, "") |> String.trim()))
    |> Stream.with_index(1)
    |> Enum.reduce_while({:ok, []}, fn {line, number}, {:ok, sections} ->
      case {classify(line), sections} do
        {:blank, _} -> {:cont, {:ok, sections}}
        {{:section, name}, _} -> {:cont, {:ok, sections ++ [{name, []}]}}
        {{:pair, pair}, [_ | _]} -> {:cont, {:ok, List.update_at(sections, -1, fn {name, pairs} -> {name, pairs ++ [pair]} end)}}
        _ -> {:halt, {:error, "line #{number}: cannot read #{inspect(line)}"}}
      end
    end)
  end

  defp classify(""), do: :blank

  defp classify(line) do
    cond do
      match = Regex.run(~r/\A\[(.+)\]\z/, line) -> {:section, match |> List.last() |> String.to_atom()}
      line =~ "=" -> with [key, value] <- String.split(line, ~r/\s*=\s*/, parts: 2), do: {:pair, {:"#{key}", typed(value)}}
      true -> :unknown
    end
  end

  defp typed(flag) when flag in ~w(on yes true), do: true
  defp typed("0x" <> hex), do: String.to_integer(hex, 16)
  defp typed(<<q, _::binary>> = text) when q in [?", ?'], do: String.trim(text, <<q>>)

  defp typed(text) do
    Enum.find_value([&Integer.parse/1, &Float.parse/1, &Date.from_iso8601/1, &Time.from_iso8601/1, &Version.parse/1], text, fn parser ->
      case parser.(text) do
        {:ok, %Version{} = version} -> {:version, to_string(version)}
        {:ok, value} -> value
        {value, ""} -> value
        _ -> nil
      end
    end)
  end
end

{:ok, config} = Ini.parse("; mine\r\n[main shaft]\ndepth = 1200 # metres\nslope=-0.35\nlit = yes\n\n[Crew]\nmask = 0xFF\nmotto = 'dig = live'\nsince = 2019-04-01\nstart-at = 06:30:00\ntool = 1.2.3-rc\nboss = Åsa\n")
IO.inspect(config)
IO.inspect(config[:"main shaft"][:depth])
IO.inspect(Ini.parse("a = 1"))
IO.inspect(Ini.parse("[a]\n\nwhat"))
