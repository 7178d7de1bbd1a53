# Counts people out of a circle.
survive = fn n, k ->
  Stream.unfold(:queue.from_list(Enum.to_list(1..n)), fn q ->
    unless :queue.is_empty(q) do
      q = Enum.reduce(2..k//1, q, fn _, q -> :queue.in(:queue.get(q), :queue.drop(q)) end)
      {:queue.head(q), :queue.tail(q)}
    end
  end)
end

IO.inspect(List.to_tuple(Enum.to_list(survive.(12, 3))))
IO.inspect({Enum.at(survive.(41, 3), -1), Enum.slice(survive.(5, 1), 1..2)}, charlists: :as_lists)
