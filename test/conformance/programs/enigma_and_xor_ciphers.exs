# Substitution by rotors, a repeating XOR key broken by scoring, and toy RSA.
defmodule Ciphers do
  import Bitwise

  @rotors Enum.map(~w(EKMFLGDQVZNTOWYHXUSPAIBRCJ AJDKSIRUXBLHWTMCQGZNPYFVOE)c, fn wiring -> Enum.map(wiring, &(&1 - ?A)) end)

  def rotors(text) do
    {letters, _} =
      Enum.map_reduce(to_charlist(text), 0, fn
        char, step when char in ?A..?Z ->
          wheels = Enum.zip(@rotors, [step, div(step, 26)])
          there = Enum.reduce(wheels, char - ?A, fn {wiring, turn}, x -> Enum.at(wiring, rem(x + turn, 26)) end)
          back = List.foldr(wheels, 25 - there, fn {wiring, turn}, x -> Integer.mod(Enum.find_index(wiring, &(&1 == x)) - turn, 26) end)
          {back + ?A, step + 1}

        char, step ->
          {char, step}
      end)

    "#{letters}"
  end

  def xor(bytes, key), do: :crypto.exor(bytes, binary_part(:binary.copy(key, byte_size(bytes)), 0, byte_size(bytes)))

  def crack(bytes) do
    0..255 |> Stream.map(&xor(bytes, <<&1>>)) |> Stream.filter(&String.printable?/1) |> Enum.max_by(&length(:binary.matches(&1, ~w(e t a o) ++ [" "])))
  end

  def power(_, 0, _), do: 1
  def power(base, exponent, n) when band(exponent, 1) == 1, do: rem(base * power(base, exponent - 1, n), n)
  def power(base, exponent, n), do: power(rem(base * base, n), bsr(exponent, 1), n)
end

secret = Ciphers.rotors("LET IT CRASH, THEN START AGAIN")
IO.puts(secret <> "\n" <> Ciphers.rotors(secret))
hidden = Ciphers.xor("the tea is at the gate", <<0x5A>>)
IO.inspect({Base.encode64(hidden), Ciphers.crack(hidden)})

{p, q, e} = {2 ** 61 - 1, 2 ** 89 - 1, 65_537}
{1, inverse, _} = Integer.extended_gcd(e, (p - 1) * (q - 1))
sealed = "hello" |> :binary.decode_unsigned() |> Ciphers.power(e, p * q)
IO.puts(Integer.to_string(sealed, 36))
IO.puts(:crypto.mod_pow(sealed, Integer.mod(inverse, (p - 1) * (q - 1)), p * q))
