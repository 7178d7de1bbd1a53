# Steps that undo their predecessors when one raises, throws, exits or returns an error.
defmodule Saga do
  defmodule Failed do
    defexception [:step, :cause, undone: []]
    def message(e), do: "#{e.step} failed with #{inspect(e.cause)}; undid #{Enum.join(e.undone, ", ")}"
  end

  def run(steps), do: Enum.reduce(steps, [], &attempt/2) |> Enum.reverse()

  defp attempt({name, work}, done) do
    work.(done)
  rescue
    e in [ArithmeticError, KeyError] -> fail(name, e.__struct__, done)
  catch
    kind, value when kind in [:throw, :exit] -> fail(name, {kind, value}, done)
  else
    {:ok, value} -> [{name, value} | done]
    {:error, why} -> fail(name, why, done)
  after
    IO.write("[#{name}]")
  end

  defp fail(name, cause, done), do: raise(Failed, step: name, cause: cause, undone: Keyword.keys(done))
end

base = [seat: fn _ -> {:ok, 14} end, bag: &{:ok, &1[:seat] - 14}]

for last <- [&{:ok, length(&1)}, &{:ok, 1 / &1[:bag]}, &Keyword.fetch!(&1, :card), &throw(hd(&1)), &exit(length(&1)), fn _ -> {:error, :declined} end, fn _ -> :odd end] do
  try do
    IO.inspect(Saga.run(base ++ [pay: last]))
  rescue
    e in Saga.Failed -> IO.puts(Exception.message(e))
    e in TryClauseError -> IO.inspect(e.term)
  end
end
