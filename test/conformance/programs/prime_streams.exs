# Lazy primes, factorisation, and big-number arithmetic on them.
defmodule Primes do
  import Bitwise
  require Integer

  def stream do
    Stream.transform(Stream.iterate(2, &(&1 + 1)), %{}, fn n, composites ->
      case Map.pop(composites, n) do
        {nil, _} -> {[n], Map.put(composites, n * n, [n])}
        {factors, rest} -> {[], Enum.reduce(factors, rest, fn f, acc -> Map.update(acc, n + f, [f], &[f | &1]) end)}
      end
    end)
  end

  def factors(n, d \\ 2)
  def factors(1, _), do: []
  def factors(n, d) when d * d > n, do: [n]
  def factors(n, d) when rem(n, d) == 0, do: [d | factors(div(n, d), d)]
  def factors(n, d), do: factors(n, d + 1)

  def pow_mod(_, 0, _), do: 1
  def pow_mod(b, e, m) when Integer.is_odd(e), do: rem(b * pow_mod(b, e - 1, m), m)
  def pow_mod(b, e, m), do: pow_mod(rem(b * b, m), e >>> 1, m)

  def mersenne?(2), do: true
  def mersenne?(p), do: Enum.reduce(3..p, 4, fn _, s -> rem(s * s - 2, (1 <<< p) - 1) end) == 0
end

IO.inspect(Enum.at(Primes.stream(), 1000))
Primes.stream() |> Stream.chunk_every(2, 1) |> Stream.filter(fn [a, b] -> b - a == 2 end) |> Stream.map(&List.to_tuple/1) |> Enum.take(12) |> IO.inspect()
Primes.stream() |> Stream.take_while(&(&1 < 200)) |> Enum.filter(&Primes.mersenne?/1) |> IO.inspect()
IO.inspect(Primes.factors(600_851_475_143))
primorial = Primes.stream() |> Enum.take(30) |> Enum.product()
IO.puts("#{primorial} has digit sum #{primorial |> Integer.digits() |> Enum.sum()}")

{p, q, e} = {2 ** 61 - 1, 2 ** 89 - 1, 65537}
{1, d, _} = Integer.extended_gcd(e, (p - 1) * (q - 1))
secret = "attack at dawn" |> :binary.decode_unsigned() |> Primes.pow_mod(e, p * q)
IO.puts(Integer.to_string(secret, 36))
IO.puts(secret |> Primes.pow_mod(Integer.mod(d, (p - 1) * (q - 1)), p * q) |> :binary.encode_unsigned())
