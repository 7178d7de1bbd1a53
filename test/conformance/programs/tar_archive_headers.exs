# A tar archive written and listed, with octal fields and header checksums.
defmodule Tar do
  def entry(name, body, time) do
    head = [field(name, 100), octal(0o644, 8), octal(0, 8), octal(0, 8), octal(byte_size(body), 12), octal(DateTime.to_unix(time), 12)]
    tail = field("0", 356)
    sum = [head, "        ", tail] |> :erlang.iolist_to_binary() |> :binary.bin_to_list() |> Enum.sum()
    [head, octal(sum, 8), tail, body, <<0::size(Integer.mod(-byte_size(body), 512))-unit(8)>>]
  end

  def list(<<0::4096, _::binary>>), do: []

  def list(<<name::100-binary, mode::7-binary, _::17-binary, size::11-binary, 0, time::11-binary, 0, sum::7-binary, _::357-binary, rest::binary>>) do
    [mode, size, time, sum] = Enum.map([mode, size, time, sum], &String.to_integer(&1, 8))
    <<_::binary-size(div(size + 511, 512) * 512), rest::binary>> = rest
    [{String.trim_trailing(name, <<0>>), rights(<<mode::9>>), size, DateTime.from_unix!(time), sum} | list(rest)]
  end

  defp rights(bits), do: for({1, c} <- Enum.zip(for(<<b::1 <- bits>>, do: b), ~c"rwxrwxrwx"), into: "", do: <<c>>)
  defp field(text, n), do: String.pad_trailing(text, n, <<0>>)
  defp octal(value, n), do: [:io_lib.format("~*.8.0B", [n - 1, value]), 0]
end

archive = IO.iodata_to_binary([Tar.entry("notes.txt", "dig", ~U[2001-09-09 01:46:40Z]), Tar.entry("a/b.bin", <<7::8000>>, ~U[1970-01-02 00:00:00Z]), <<0::8192>>])
IO.inspect(byte_size(archive))
Enum.each(Tar.list(archive), &IO.inspect/1)
