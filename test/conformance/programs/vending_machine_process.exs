# A receive loop with timeouts and selective receive, driven by a script of messages.
defmodule Vending do
  @prices %{tea: 120, cocoa: 185}
  @coins [100, 50, 20, 10, 5]

  def idle(owner, stock) do
    receive do
      {:coin, n} when n in @coins -> paying(owner, stock, n)
      {:coin, n} -> reply(owner, {:rejected, n}) && idle(owner, stock)
      :service -> exit({:shutdown, stock})
    end
  end

  defp paying(owner, stock, credit) do
    receive do
      {:coin, n} when n in @coins ->
        paying(owner, stock, credit + n)

      {:choose, drink} when :erlang.map_get(drink, @prices) <= credit ->
        case Keyword.get_and_update!(stock, drink, &{&1, max(&1 - 1, 0)}) do
          {0, _} -> reply(owner, {:sold_out, drink}) && paying(owner, stock, credit)
          {_, stock} -> reply(owner, {drink, change(credit - @prices[drink])}) && idle(owner, stock)
        end
    after
      30 -> reply(owner, {:refund, change(credit)}) && idle(owner, stock)
    end
  end

  defp change(amount) do
    {coins, _} = Enum.flat_map_reduce(@coins, amount, &{List.duplicate(&1, div(&2, &1)), rem(&2, &1)})
    List.to_tuple(coins)
  end

  defp reply(owner, message), do: send(owner, {self(), message})
end

{pid, ref} = spawn_monitor(Vending, :idle, [self(), [tea: 1, cocoa: 0]])
Enum.each([coin: 3, choose: :tea, coin: 100, coin: 100, coin: 100, coin: 100, choose: :cocoa], &send(pid, &1))
send(pid, :service)

Stream.repeatedly(fn ->
  receive do
    {^pid, message} -> message
    {:DOWN, ^ref, :process, _, reason} -> {:down, reason}
  after
    2_000 -> {:down, :timeout}
  end
end)
|> Stream.each(&IO.inspect/1)
|> Enum.find(&match?({:down, _}, &1))
