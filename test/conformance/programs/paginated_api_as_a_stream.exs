# Pages through a server lazily, peeks with a continuation, and batches the results.
defmodule Api do
  use Agent
  def start_link(items), do: Agent.start_link(fn -> items end, name: __MODULE__)

  def page(offset, size) do
    IO.puts("GET offset=#{offset}")
    Agent.get(__MODULE__, Enum, :slice, [offset, size])
  end

  def stream(size) do
    Stream.resource(
      fn -> 0 end,
      fn offset ->
        case page(offset, size) do
          [] -> {:halt, offset}
          items -> {items, offset + length(items)}
        end
      end,
      &IO.puts("closed after #{&1}")
    )
  end
end

defmodule Cursor do
  def new(enumerable), do: &Enumerable.reduce(enumerable, &1, fn item, _ -> {:suspend, item} end)

  def next(cursor) do
    case cursor.({:cont, nil}) do
      {:suspended, item, rest} -> {item, rest}
      {reason, _} -> reason
    end
  end

  def close(cursor), do: cursor.({:halt, nil})
end

Api.start_link(for id <- 1..7, do: %{id: id, even?: rem(id, 2) == 0})
Api.stream(3) |> Stream.filter(& &1.even?) |> Stream.map(& &1.id) |> Enum.take(2) |> IO.inspect()
Api.stream(5) |> Stream.chunk_every(4) |> Stream.map(&length/1) |> Enum.into(MapSet.new()) |> IO.inspect()

{first, cursor} = Api.stream(1) |> Cursor.new() |> Cursor.next()
{second, cursor} = Cursor.next(cursor)
IO.inspect({first, second, Cursor.close(cursor)})
IO.inspect([[], Stream.map([], & &1), Stream.take_while([1], &is_nil/1), Stream.unfold(0, fn _ -> nil end), Stream.concat([], [])] |> Enum.map(&Cursor.next(Cursor.new(&1))))
