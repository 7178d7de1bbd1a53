# Miller-Rabin, modular inverses and textbook RSA on a short message.
defmodule Rsa do
  require Integer

  def power(_, 0, _), do: 1
  def power(b, e, m) when Integer.is_even(e), do: power(rem(b * b, m), Bitwise.bsr(e, 1), m)
  def power(b, e, m), do: rem(b * power(b, e - 1, m), m)

  def prime?(n) do
    {odd, twos} = Stream.iterate({n - 1, 0}, fn {d, s} -> {div(d, 2), s + 1} end) |> Enum.find(&Integer.is_odd(elem(&1, 0)))

    Enum.all?([2, 3, 5, 7, 11, 13], fn a ->
      x = power(a, odd, n)
      x == 1 or (n - 1) in (x |> Stream.iterate(&rem(&1 * &1, n)) |> Stream.take(twos))
    end)
  end

  def prime_after(n), do: Stream.iterate(Bitwise.bor(n, 1), &(&1 + 2)) |> Enum.find(&prime?/1)
end

[p, q] = Enum.map([2 ** 64, 10 ** 21], &Rsa.prime_after/1)
{1, d, _} = Integer.extended_gcd(65537, (p - 1) * (q - 1))
d = Integer.mod(d, (p - 1) * (q - 1))
IO.inspect({p, q, d})
cipher = "deep shaft" |> :binary.decode_unsigned() |> Rsa.power(65537, p * q)
IO.puts(Integer.to_string(cipher, 36))
IO.inspect(cipher |> Rsa.power(d, p * q) |> :binary.encode_unsigned())
IO.inspect(:crypto.mod_pow(cipher, d, p * q))
IO.inspect({Integer.digits(p, 2 ** 16), Integer.undigits(Integer.digits(q, 1000), 1000) == q, Integer.gcd(p - 1, q - 1)})
