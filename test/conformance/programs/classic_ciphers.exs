# Caesar, Vigenere, Atbash, rail fence and square ciphers.
defmodule Cipher do
  defguard is_lower(c) when c in ?a..?z
  defguard is_upper(c) when c >= ?A and c <= ?Z

  def shift(c, n) when is_lower(c), do: ?a + Integer.mod(c - ?a + n, 26)
  def shift(c, n) when is_upper(c), do: ?A + Integer.mod(c - ?A + n, 26)
  def shift(c, _), do: c

  def caesar(text, n), do: for(<<c::utf8 <- text>>, into: "", do: <<shift(c, n)::utf8>>)

  def vigenere(text, key, sign \\ 1) do
    key |> to_charlist() |> Stream.cycle() |> Stream.zip_with(to_charlist(text), &shift(&2, sign * (&1 - ?a))) |> Enum.to_list() |> to_string()
  end

  @atbash Enum.zip(?a..?z, ?z..?a//-1) |> Map.new()
  def atbash(text) do
    text |> normalize() |> String.to_charlist() |> Enum.map(&(@atbash[&1] || &1)) |> Enum.chunk_every(5) |> Enum.join(" ")
  end

  def rails(text, count), do: text |> String.graphemes() |> fence(count) |> Enum.join()

  def unrails(text, count) do
    1..String.length(text) |> fence(count) |> Enum.zip(String.graphemes(text)) |> Enum.sort() |> Enum.map_join(&elem(&1, 1))
  end

  defp fence(items, count) do
    Enum.concat(1..count, (count - 1)..2//-1) |> Stream.cycle() |> Enum.zip(items) |> List.keysort(0) |> Keyword.values()
  end

  def square(text) do
    plain = normalize(text)
    columns = plain |> byte_size() |> :math.sqrt() |> Float.ceil() |> trunc()
    plain |> String.codepoints() |> Enum.chunk_every(columns, columns, Stream.cycle([" "])) |> Enum.zip_with(&Enum.join/1)
  end

  defp normalize(text), do: text |> String.downcase() |> String.normalize(:nfd) |> String.replace(~r/[^[:alnum:]]/u, "")
end

text = "Let it crash, José; restart in 5 seconds!"
IO.puts(Cipher.caesar(text, 13))
IO.puts(text |> Cipher.vigenere("beam") |> IO.inspect() |> Cipher.vigenere("beam", -1))
IO.puts(Cipher.atbash(text))
IO.puts(text |> Cipher.rails(4) |> IO.inspect() |> Cipher.unrails(4))
IO.inspect(Cipher.square(text))
IO.puts(text |> :binary.bin_to_list() |> Enum.map(&Bitwise.bxor(&1, 42)) |> :binary.list_to_bin() |> Base.url_encode64(padding: false))
