# Queries a catalogue in ETS with patterns, match specifications and folds.
defmodule Catalogue do
  @books [{1, "Dune", 1965, [:sf]}, {2, "Emma", 1815, [:novel]}, {3, "Ubik", 1969, [:sf, :odd]}, {4, "Kim", 1901, [:novel]}]

  def open do
    books = :ets.new(:books, [:ordered_set, :protected, read_concurrency: true])
    tags = :ets.new(:tags, [:bag])
    true = :ets.insert_new(books, @books)
    for {id, _, _, list} <- @books, tag <- list, do: :ets.insert(tags, {tag, id})
    {books, tags}
  end

  def between(books, from, to), do: :ets.select(books, [{{:_, :"$1", :"$2", :_}, [{:andalso, {:>=, :"$2", from}, {:<, :"$2", to}}], [{{:"$2", :"$1"}}]}])

  def keys(table) do
    Stream.resource(fn -> :ets.first(table) end, fn :"$end_of_table" -> {:halt, nil}; key -> {[key], :ets.next(table, key)} end, fn _ -> :ok end)
  end
end

{books, tags} = Catalogue.open()
IO.inspect(Catalogue.between(books, 1900, 1966))
IO.inspect(for id <- :ets.lookup_element(tags, :sf, 2), do: :ets.lookup_element(books, id, 2))
IO.inspect(:ets.match(books, {:"$1", :"$2", :_, [:novel]}))
IO.inspect(:ets.update_counter(books, 4, {3, 100}))
IO.inspect(:ets.foldl(fn {_, title, year, _}, acc -> Map.update(acc, div(year, 100) + 1, [title], &[title | &1]) end, %{}, books))
IO.inspect(:ets.select_delete(books, [{{:_, :_, :"$1", :_}, [{:<, :"$1", 1900}], [true]}]))
IO.inspect(books |> Catalogue.keys() |> Enum.map(&(&1 * 100)))
IO.inspect(Task.async(fn -> try do: :ets.delete(books, 1), rescue: (ArgumentError -> :protected) end) |> Task.await())
