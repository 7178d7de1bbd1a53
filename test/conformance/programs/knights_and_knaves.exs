# Logic puzzles solved by evaluating quoted claims over every assignment.
defmodule Island do
  defmacro solve(claims) do
    names = Keyword.keys(claims)
    generators = for name <- names, do: quote(do: unquote(Macro.var(name, nil)) <- [true, false])
    filters = for {name, claim} <- claims, do: quote(do: unquote(Macro.var(name, nil)) == unquote(claim))

    quote do
      for unquote_splicing(generators), unquote_splicing(filters) do
        for {name, honest} <- binding(), name in unquote(names), do: {name, if(honest, do: :knight, else: :knave)}
      end
    end
  end
end

defmodule Riddles do
  require Island

  def all do
    [
      Island.solve(a: not a and not b, b: b),
      Island.solve(a: b == c, b: not a, c: Enum.count([a, b, c], & &1) == 1),
      Island.solve(liar: !liar)
    ]
  end
end

Enum.each(Riddles.all(), &IO.inspect/1)
