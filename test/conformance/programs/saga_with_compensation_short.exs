# Undoes finished steps when one fails.
defmodule Saga do
  def run(steps) do
    Enum.reduce_while(steps, {:ok, []}, fn {name, action}, {:ok, done} ->
      try do
        action.()
        {:cont, {:ok, [name | done]}}
      catch
        kind, reason ->
          Enum.each(done, &IO.puts("undo #{&1}"))
          {:halt, {:error, name, Exception.format_banner(kind, reason)}}
      end
    end)
  end
end

fine = fn -> :ok end
for bad <- [fn -> raise "declined" end, fn -> exit(:timeout) end, fn -> throw(:full) end, fine] do
  IO.inspect(Saga.run(flight: fine, hotel: fine, card: bad))
end
