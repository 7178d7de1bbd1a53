# Enciphers with a repeating key, then recovers a Caesar shift by letter frequency.
defmodule Vigenere do
  @alphabet Enum.to_list(?A..?Z)

  def encrypt(text, key), do: run(text, key, &Kernel.+/2)
  def decrypt(text, key), do: run(text, key, &Kernel.-/2)

  defp run(text, key, op) do
    shifts = key |> String.upcase() |> to_charlist() |> Stream.map(&(&1 - ?A)) |> Stream.cycle()

    text
    |> String.upcase()
    |> String.replace(~r/[^A-Z]/, "")
    |> String.to_charlist()
    |> Enum.zip_with(shifts, fn char, shift -> Enum.at(@alphabet, Integer.mod(op.(char - ?A, shift), 26)) end)
    |> Enum.chunk_every(5)
    |> Enum.join(" ")
  end

  def guess_shift(cipher) do
    {letter, _} = for(<<c <- cipher>>, c in ?A..?Z, do: c) |> Enum.frequencies() |> Enum.max_by(&elem(&1, 1))
    <<Integer.mod(letter - ?E, 26) + ?A>>
  end
end

secret = Vigenere.encrypt("Meet me where the three elder trees lean east", "oak")
IO.puts(secret)
IO.puts(Vigenere.decrypt(secret, "oak"))
caesar = Vigenere.encrypt("Meet me where the three elder trees lean east", "k")
key = Vigenere.guess_shift(caesar)
IO.puts("key #{key}: #{caesar |> Vigenere.decrypt(key) |> String.downcase()}")
