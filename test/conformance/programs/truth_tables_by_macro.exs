# Truth tables whose columns are the variables and subexpressions of a formula.
defmodule Truth do
  defmacro table(formula) do
    {_, {vars, parts}} =
      Macro.postwalk(formula, {[], []}, fn
        {_, _, nil} = var, {vs, ps} -> {var, {[var | vs], ps}}
        {op, _, _} = part, {vs, ps} when op in [:and, :or, :not, :!=] -> {part, {vs, [part | ps]}}
        other, acc -> {other, acc}
      end)

    vars = vars |> Enum.uniq_by(&elem(&1, 0)) |> Enum.sort_by(&elem(&1, 0))
    columns = vars ++ Enum.reverse(parts)
    titles = Enum.map(columns, &Macro.to_string/1)

    quote do
      IO.puts(Enum.join(unquote(titles), " | "))

      for unquote_splicing(for var <- vars, do: {:<-, [], [var, [false, true]]}) do
        unquote(columns) |> Enum.zip_with(unquote(titles), &String.pad_trailing(String.first("#{&1}"), String.length(&2))) |> Enum.join(" | ") |> IO.puts()
      end
    end
  end
end

defmodule Lesson do
  require Truth
  def run, do: Truth.table(not (p and q) != (not r or p))
end

Lesson.run()
