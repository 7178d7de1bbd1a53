# Pins StringIO's reading, prompts and encodings, and IO.Stream over it.
{:ok, device} = StringIO.open("éa\r\nsecond\nthird\nrest", capture_prompt: true)
IO.inspect({IO.getn(device, "1>", 1), IO.gets(device, "2>"), IO.read(device, 3), IO.read(device, :line)})
IO.inspect({IO.read(device, :eof), IO.read(device, :eof), IO.gets(device, "3>")})
IO.inspect({StringIO.flush(device), StringIO.contents(device)})
IO.inspect(device, [1], label: "x")
:io.format(device, "~p~n", [{:a, 1}])
IO.inspect({:io.getopts(device), :io.columns(device), StringIO.close(device)})

{:ok, device} = StringIO.open("é\nb", encoding: :latin1)
IO.binwrite(device, <<200>>)
IO.inspect({IO.binread(device, 1), IO.binread(device, :line), StringIO.contents(device)})

IO.inspect(StringIO.open("a\nb\nc", &(&1 |> IO.stream(:line) |> Enum.to_list())))
IO.inspect(StringIO.open("abcde", [], &(&1 |> IO.binstream(2) |> Enum.take(2))))

{:ok, device} = StringIO.open("")
for n <- 1..3, into: IO.stream(device, :line), do: "#{n},"
IO.inspect(StringIO.contents(device))
IO.inspect(IO.stream())
IO.inspect(Enum.to_list(IO.stream(:stdio, :line)))
