# DPLL with unit propagation, leaving the search by throw once a model is found.
defmodule Sat do
  def solve(clauses) do
    search(clauses, [])
    :unsatisfiable
  catch
    {:model, literals} -> Enum.sort_by(literals, &abs/1)
  end

  defp search([], model), do: throw({:model, model})

  defp search(clauses, model) do
    case Enum.min_by(clauses, &length/1) do
      [] -> nil
      [unit] -> assume(clauses, unit, model)
      [first | _] -> Enum.each([first, -first], &assume(clauses, &1, model))
    end
  end

  defp assume(clauses, l, model), do: search(for(c <- clauses, l not in c, do: c -- [-l]), [l | model])

  def pigeons(n, holes) do
    var = &((&1 - 1) * holes + &2)
    homes = for p <- 1..n, do: Enum.map(1..holes, &var.(p, &1))
    homes ++ for h <- 1..holes, p <- 1..n, q <- (p + 1)..n//1, do: [-var.(p, h), -var.(q, h)]
  end
end

for {n, holes} <- [{3, 3}, {4, 3}, {6, 5}], do: IO.inspect(Sat.solve(Sat.pigeons(n, holes)), label: "#{n} in #{holes}")
