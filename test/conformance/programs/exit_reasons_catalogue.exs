# The reason that a monitor sees for each common mistake, and the exception that it stands for.
defmodule Mistakes do
  def all(n, word, map) do
    [
      fn -> {:ok, _} = word end,
      fn -> n / (n - n) end,
      fn -> case word do ^n -> n end end,
      fn -> cond do n > 5 -> n end end,
      fn -> with {:ok, x} <- word, do: x, else: (^n -> n) end,
      fn -> word.(n) end,
      fn -> word and n end,
      fn -> Map.put(word, n, n) end,
      fn -> %{map | n => word} end,
      fn -> hd(word) end,
      fn -> elem({}, n) end,
      fn -> word <> "s" end,
      fn -> apply(word, :dig, []) end,
      fn -> :lists.nth(n, []) end,
      fn -> List.to_tuple([n | n]) end,
      fn -> Keyword.fetch!([], word) end,
      fn -> Enum.fetch!([], n) end,
      fn -> Enum.max([]) end,
      fn -> Integer.to_string(word) end,
      fn -> :math.pow(10, 400 * n) end,
      fn -> send(word, n) end,
      fn -> throw(word) end
    ]
  end
end

for mistake <- Mistakes.all(1, :rock, %{}) do
  {pid, _} = spawn_monitor(mistake)
  receive do: ({:DOWN, _, _, ^pid, {why, trace}} -> IO.inspect({if(is_exception(why), do: :struct, else: why), Exception.normalize(:error, why, trace).__struct__}))
end
