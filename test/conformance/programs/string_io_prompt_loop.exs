# A dialogue over a StringIO device.
{:ok, device} = StringIO.open("3\nx\n4.5\n", capture_prompt: true)

total =
  Stream.repeatedly(fn -> IO.gets(device, "n? ") end)
  |> Stream.take_while(&(&1 != :eof))
  |> Enum.reduce(0, fn line, sum ->
    case Float.parse(line) do
      {n, "\n"} -> sum + n
      :error -> IO.puts(device, "not a number"); sum
    end
  end)

IO.inspect({total, StringIO.close(device)})
