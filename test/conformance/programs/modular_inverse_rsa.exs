# Toy RSA with big integers.
defmodule Rsa do
  def power(_, 0, _), do: 1
  def power(b, e, m) when rem(e, 2) == 0, do: power(rem(b * b, m), div(e, 2), m)
  def power(b, e, m), do: rem(b * power(b, e - 1, m), m)
end

{p, q, e} = {2 ** 89 - 1, 2 ** 107 - 1, 65_537}
{1, x, _} = Integer.extended_gcd(e, (p - 1) * (q - 1))
d = Integer.mod(x, (p - 1) * (q - 1))
secret = Rsa.power(:binary.decode_unsigned("gold at dawn"), e, p * q)
IO.puts(Integer.to_string(secret, 36))
IO.puts(:binary.encode_unsigned(Rsa.power(secret, d, p * q)))
