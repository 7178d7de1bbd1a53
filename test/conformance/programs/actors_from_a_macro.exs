# defcall and defcast, which write both a server's interface and its callbacks.
defmodule Actor do
  defmacro defcall(head, do: body), do: both(:call, head, body)
  defmacro defcast(head, do: body), do: both(:cast, head, quote(do: {:noreply, unquote(body)}))

  defp both(kind, {name, _, args}, body) do
    request = {:{}, [], [name | args]}
    from = if kind == :call, do: [quote(do: _from)], else: []

    quote generated: true do
      def unquote(name)(server, unquote_splicing(args)), do: GenServer.unquote(kind)(server, unquote(request))
      def unquote(:"handle_#{kind}")(unquote(request), unquote_splicing(from), var!(state)), do: unquote(body)
    end
  end
end

defmodule Pile do
  use GenServer
  import Actor
  def init(items), do: {:ok, items}
  defcast push(item), do: [item | state]
  defcall take(n), do: with({taken, rest} <- Enum.split(state, n), do: {:reply, taken, rest})
  defcast rotate(), do: Enum.slide(state, 0, -1)
  defcall close(), do: {:stop, :normal, state, []}
end

{:ok, pile} = GenServer.start_link(Pile, [:a])
for item <- [:b, :c, :d], do: Pile.push(pile, item)
Pile.rotate(pile)
IO.inspect({Pile.take(pile, 2), Pile.close(pile)})
