# Signs tokens with HMAC and derives counter-based one-time codes.
defmodule Token do
  import Bitwise

  def sign(claims, secret) do
    payload = claims |> URI.encode_query() |> Base.url_encode64(padding: false)
    payload <> "." <> Base.url_encode64(mac(payload, secret), padding: false)
  end

  def verify(token, secret, now) do
    with [payload, signature] <- String.split(token, "."),
         {:ok, given} <- Base.url_decode64(signature, padding: false),
         {:signed, true} <- {:signed, given == mac(payload, secret)},
         %{"exp" => exp} = claims = payload |> Base.url_decode64!(padding: false) |> URI.decode_query(),
         :lt <- DateTime.compare(now, exp |> String.to_integer() |> DateTime.from_unix!()) do
      {:ok, claims}
    else
      {:signed, false} -> {:error, :forged}
      order when order in [:gt, :eq] -> {:error, :expired}
      _ -> {:error, :malformed}
    end
  end

  def code(secret, counter) do
    digest = :crypto.mac(:hmac, :sha, Base.decode32!(secret), <<counter::unsigned-big-integer-size(64)>>)
    offset = :binary.last(digest) &&& 0x0F
    <<_::binary-size(offset), _::1, value::31, _::binary>> = digest
    value |> rem(1_000_000) |> Integer.to_string() |> String.pad_leading(6, "0")
  end

  defp mac(payload, secret), do: :crypto.mac(:hmac, :sha256, secret, payload)
end

now = ~U[2024-06-01 12:00:00Z]
token = Token.sign([sub: "ada l.", exp: now |> DateTime.add(3600) |> DateTime.to_unix()], "s3cret")
IO.puts(token)
IO.inspect(Token.verify(token, "s3cret", now))
IO.inspect(Token.verify(token, "other", now))
IO.inspect(Token.verify(token, "s3cret", DateTime.add(now, 1, :day)))
IO.inspect(Token.verify("nodots", "s3cret", now))
IO.inspect(Enum.map(0..3, &Token.code(Base.encode32("12345678901234567890"), &1)))
mined = Enum.find(Stream.iterate(0, &(&1 + 1)), &match?(<<0::12, _::bits>>, :crypto.hash(:md5, "gold#{&1}")))
IO.puts("nonce #{mined}")
