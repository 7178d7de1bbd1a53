# A byte-by-byte reader.
defmodule Csv do
  def row(line), do: field(line, "", [])
  defp field("", cur, acc), do: Enum.reverse([cur | acc])
  defp field(<<?", rest::binary>>, "", acc), do: quoted(rest, "", acc)
  defp field(<<?,, rest::binary>>, cur, acc), do: field(rest, "", [cur | acc])
  defp field(<<c, rest::binary>>, cur, acc), do: field(rest, <<cur::binary, c>>, acc)
  defp quoted(~S("") <> rest, cur, acc), do: quoted(rest, cur <> "\"", acc)
  defp quoted(<<?", rest::binary>>, cur, acc), do: field(rest, cur, acc)
  defp quoted(<<c::utf8, rest::binary>>, cur, acc), do: quoted(rest, cur <> <<c::utf8>>, acc)
  defp quoted("", cur, _), do: {:error, {:unclosed, cur}}
end

for line <- [~S(a,"b,c",,"say ""hé"""), ~S(x,"open), ""], do: IO.inspect(Csv.row(line))
