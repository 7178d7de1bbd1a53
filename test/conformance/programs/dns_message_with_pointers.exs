# Reads a DNS answer whose names point back into the message, and writes addresses as text.
defmodule Dns do
  @types %{1 => :a, 5 => :cname, 28 => :aaaa}

  def name(text), do: (for label <- String.split(text, "."), into: "", do: <<byte_size(label), label::binary>>) <> <<0>>

  def read(<<id::16, response::1, _::11, code::4, questions::16, answers::16, _::32, body::binary>> = message) do
    {asked, body} = Enum.map_reduce(1..questions, body, fn _, body -> with {name, <<_::32, rest::binary>>} <- labels(body, message), do: {name, rest} end)
    {records, ""} = Enum.map_reduce(1..answers, body, fn _, body -> record(body, message) end)
    [id: id, response?: response == 1, code: code, asked: asked, records: records]
  end

  defp record(bytes, message) do
    {name, <<type::16, 1::16, ttl::32, size::16, data::size(size)-unit(8)-binary, rest::binary>>} = labels(bytes, message)
    {{name, @types[type], Time.add(~T[00:00:00], ttl) |> Time.truncate(:second), data(@types[type], data, message)}, rest}
  end

  defp data(:a, data, _), do: Enum.join(:binary.bin_to_list(data), ".")
  defp data(:cname, data, message), do: data |> labels(message) |> elem(0)

  defp data(:aaaa, data, _) do
    full = Enum.join(for(<<group::16 <- data>>, do: group |> Integer.to_string(16) |> String.downcase()), ":")
    Regex.replace(~r/(^|:)(0:){2,}/, full, "::", global: false)
  end

  defp labels(<<0, rest::binary>>, _), do: {"", rest}

  defp labels(<<3::2, offset::14, rest::binary>>, message) do
    {message |> :binary.part({byte_size(message), offset - byte_size(message)}) |> labels(message) |> elem(0), rest}
  end

  defp labels(<<size, label::binary-size(size), rest::binary>>, message) do
    {more, rest} = labels(rest, message)
    {label <> "." <> more, rest}
  end
end

answer = fn at, type, ttl, data -> <<0b11::2, at::14, type::16, 1::16, ttl::32, byte_size(data)::16, data::binary>> end

message =
  IO.iodata_to_binary([
    <<0xBEEF::16, 0x8180::16, 1::16, 3::16, 0::32>>,
    [Dns.name("www.mine.example"), <<1::16, 1::16>>],
    answer.(12, 5, 3600, <<3, "cdn", 0xC0, 16>>),
    answer.(46, 1, 299, <<192, 0, 2, 7>>),
    answer.(46, 28, 86_399, <<0x20010DB8::32, 0::80, 0xAB::16>>)
  ])

IO.inspect(message, limit: 20)
IO.inspect(Dns.read(message))
