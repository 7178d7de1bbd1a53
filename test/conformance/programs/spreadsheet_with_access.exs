# A sheet that implements Access and evaluates formulas on demand.
defmodule Sheet do
  @behaviour Access
  defstruct cells: %{}

  @impl Access
  def fetch(sheet, name), do: with({:ok, raw} <- Map.fetch(sheet.cells, name), do: {:ok, value(raw, sheet, [name])})

  @impl Access
  def get_and_update(%Sheet{cells: cells}, name, fun) do
    {old, cells} = Access.get_and_update(cells, name, fun)
    {old, %Sheet{cells: cells}}
  end

  @impl Access
  def pop(sheet, name), do: pop_in(sheet.cells[name])

  defp value("=" <> formula, sheet, trail) do
    formula
    |> Code.string_to_quoted!()
    |> Macro.prewalk(fn
      {:__aliases__, _, [name]} -> if name in trail, do: throw({:cycle, name}), else: value(Map.get(sheet.cells, name, 0), sheet, [name | trail])
      {:sum, meta, args} -> {{:., meta, [Enum, :sum]}, meta, [args]}
      node -> node
    end)
    |> Code.eval_quoted()
    |> elem(0)
  end

  defp value(plain, _, _), do: plain
end

sheet = struct(Sheet, cells: %{A1: 10, A2: 32, A3: "=sum(A1, A2, Z9)", B1: "=if A3 > 40, do: A3 / 4, else: :small"})
IO.inspect({sheet[:A3], sheet[:B1], sheet[:C1], Access.get(sheet, :C1, :blank)})
IO.inspect(update_in(sheet[:A2], &div(&1, 2))[:B1])
IO.inspect(pop_in(%{sheet: sheet}, [:sheet, :A1]))

try do
  put_in(sheet[:A1], "=B1")[:A3]
catch
  thrown -> IO.inspect(thrown)
end
