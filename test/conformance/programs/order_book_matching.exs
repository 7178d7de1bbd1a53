# A limit order book behind a GenServer that reports fills to each order's owner.
defmodule Book do
  use GenServer
  defmodule Order, do: defstruct([:side, :price, :size, :tag, :owner])

  @impl true
  def init(_), do: {:ok, %{buy: [], sell: []}, :hibernate}

  @impl true
  def handle_call(%Order{} = order, {pid, _}, book), do: {:reply, :ok, match(%Order{order | owner: pid}, book), :hibernate}
  def handle_call(:depth, _, book), do: {:reply, for({side, orders} <- Enum.sort(book), do: {side, Enum.map(orders, &{&1.price, &1.size})}), book}

  defp match(%{size: 0}, book), do: book
  defp match(%{side: :buy} = o, %{sell: [best | _]} = book) when best.price <= o.price, do: trade(o, :sell, book)
  defp match(%{side: :sell} = o, %{buy: [best | _]} = book) when best.price >= o.price, do: trade(o, :buy, book)
  defp match(o, book), do: update_in(book[o.side], &Enum.sort_by(&1 ++ [o], fn x -> x.price end, if(o.side == :buy, do: :desc, else: :asc)))

  defp trade(o, side, book) do
    [best | rest] = book[side]
    size = min(o.size, best.size)
    for party <- [o, best], do: send(party.owner, {party.tag, size, best.price})
    match(update_in(o.size, &(&1 - size)), %{book | side => Enum.reject([%{best | size: best.size - size}], &(&1.size == 0)) ++ rest})
  end
end

{:ok, book} = GenServer.start(Book, nil, name: {:global, {:book, "tin"}})

for {tag, side, price, size} <- [{:a, :sell, 10.5, 5}, {:b, :sell, 10, 3}, {:c, :buy, 9, 4}, {:d, :buy, 11, 6}, {:e, :sell, 9.0, 5}] do
  GenServer.call({:global, {:book, "tin"}}, struct!(Book.Order, tag: tag, side: side, price: price, size: size))
end

IO.inspect(Process.info(self(), :messages))
IO.inspect(GenServer.call(book, :depth))
