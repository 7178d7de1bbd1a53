# A till receipt laid out with :io.format, iodata and ANSI styles, written through a swapped group leader.
defmodule Receipt do
  @rule [List.duplicate(?-, 34), ?\n]

  def print(items) do
    IO.puts(IO.ANSI.format([:bright, "Café ☕", :reset, " #", Integer.to_string(42)], true))
    IO.write(@rule)

    total =
      for {name, count, price} <- items, reduce: 0.0 do
        sum ->
          :io.format("~-16.16.\.ts ~3B x ~10.2f~n", [name, count, count * price])
          sum + count * price
      end

    IO.write([@rule, :io_lib.format("~*s~12.2f~n", [-22, "TOTAL", total])])
    total
  end

  def captured(fun) do
    original = Process.group_leader()
    {:ok, device} = StringIO.open("")
    Process.group_leader(self(), device)

    try do
      {fun.(), StringIO.flush(device)}
    after
      Process.group_leader(self(), original)
    end
  end
end

items = [{"crème brûlée", 2, 6.5}, {"an extremely long item name", 1, 1234.567}, {:tea, 12, 0.125}]
{total, text} = Receipt.captured(fn -> Receipt.print(items) end)
IO.inspect(total)
text |> String.split("\n", trim: true) |> Enum.each(&IO.inspect/1)
IO.inspect(text, printable_limit: 20)
IO.inspect(String.to_charlist("é☕"), base: :hex)
