# Morse by a compile-time table, and Braille from dot numbers.
defmodule Signals do
  @tree "ETIANMSURWDKGOHVF L PJBXCYZQ"

  for {letter, index} <- @tree |> String.graphemes() |> Enum.with_index(2), letter != " " do
    code = index |> Integer.digits(2) |> tl() |> Enum.map_join(&Enum.at(~w(. -), &1))
    def morse(unquote(letter) <> rest), do: [unquote(code) | morse(rest)]
  end

  def morse(<<_::utf8, rest::binary>>), do: ["/" | morse(rest)]
  def morse(<<>>), do: []

  @dots ~w(1 12 14 145 15 124 1245 125 24 245)

  def braille(<<c>>) when c in ?a..?t do
    dots = Enum.at(@dots, rem(c - ?a, 10)) <> String.duplicate("3", div(c - ?a, 10))
    <<0x2800 + Enum.sum(for <<d <- dots>>, do: 2 ** (d - ?1))::utf8>>
  end

  def braille(other), do: other
end

IO.puts("Deep café" |> String.upcase(:ascii) |> Signals.morse() |> Enum.intersperse(?\s))
text = "a tin lamp" |> String.split("", trim: true) |> Enum.map_join(&Signals.braille/1)
IO.inspect({text, String.printable?(text), byte_size(text), String.to_atom(text)})
