# A recursive-descent JSON reader written with binary patterns.
defmodule Reader do
  defmodule Error do
    defexception [:rest]
    def message(%{rest: rest}), do: "unexpected #{inspect(String.slice(rest, 0, 5))}"
  end

  defguardp is_digit(c) when c in ?0..?9 or c == ?-

  def read!(text) do
    {value, rest} = value(text)
    if String.trim(rest) == "", do: value, else: raise(Error, rest: rest)
  end

  defp value(<<c, rest::binary>>) when c in ~c" \n\t", do: value(rest)
  defp value("null" <> rest), do: {nil, rest}
  defp value("true" <> rest), do: {true, rest}
  defp value(<<?", rest::binary>>), do: string(rest, [])
  defp value("[]" <> rest), do: {[], rest}
  defp value("[" <> rest), do: many(rest, "]", &value/1)
  defp value("{" <> rest), do: with({pairs, rest} <- many(rest, "}", &pair/1), do: {Map.new(pairs), rest})

  defp value(<<c, _::binary>> = text) when is_digit(c) do
    case Integer.parse(text) do
      {_, <<next, _::binary>>} when next in [?., ?e] -> Float.parse(text)
      whole -> whole
    end
  end

  defp value(rest), do: raise(Error, rest: rest)

  defp pair(text) do
    {key, ":" <> rest} = value(text)
    {value, rest} = value(rest)
    {{key, value}, rest}
  end

  defp many(text, close, item, acc \\ []) do
    {found, rest} = item.(text)

    case String.next_grapheme(String.trim_leading(rest)) do
      {",", rest} -> many(rest, close, item, [found | acc])
      {^close, rest} -> {Enum.reverse(acc, [found]), rest}
      _ -> raise Error, rest: rest
    end
  end

  defp string(<<?", rest::binary>>, acc), do: {IO.chardata_to_string(acc), rest}
  defp string(<<"\\u", hex::binary-4, rest::binary>>, acc), do: string(rest, [acc, String.to_integer(hex, 16)])
  defp string(<<"\\n", rest::binary>>, acc), do: string(rest, [acc | "\n"])
  defp string(<<c::utf8, rest::binary>>, acc), do: string(rest, [acc, c])
end

for text <- [~S({"a": [1, -2.5, 1e3, null], "é": {"b": "x\u2603\n"}, "c": []}), "[1 2]", "[true, nope]", ~S({"a" 1}), ~S("open)] do
  try do
    IO.inspect(Reader.read!(text))
  rescue
    e in Reader.Error -> IO.puts(Exception.message(e))
    e in [MatchError, FunctionClauseError] -> IO.inspect(e.__struct__)
  end
end
