# Do-notation built by a macro, over the list, maybe and state monads.
defmodule Do do
  defmacro with_monad(module, do: {:__block__, _, steps}), do: chain(steps, module)
  defp chain([last], _), do: last
  defp chain([{:<-, _, [p, m]} | rest], mod), do: quote(do: unquote(mod).bind(unquote(m), fn unquote(p) -> unquote(chain(rest, mod)) end))
  defp chain([{:=, _, _} = let | rest], mod), do: {:__block__, [], [let, chain(rest, mod)]}
  defp chain([m | rest], mod), do: chain([quote(do: _ <- unquote(m)) | rest], mod)
end

defmodule Many, do: defdelegate(bind(list, fun), to: Enum, as: :flat_map)

defmodule State do
  def bind(m, f), do: fn s -> with {v, s} <- m.(s), do: f.(v).(s) end
  def pure(v), do: &{v, &1}
  def fresh, do: &{&1, &1 + 1}
end

defmodule Uses do
  import Do

  def label([l | r]) do
    with_monad State do
      a <- label(l)
      b <- label(r)
      State.pure([a | b])
    end
  end

  def label(leaf), do: State.bind(State.fresh(), &State.pure({leaf, &1}))

  def pairs(n) do
    with_monad Many do
      a <- 1..n
      b = n - a
      if a < b, do: [:ok], else: []
      [{a, b}]
    end
  end
end

IO.inspect(Uses.label([[:a | :b] | [:c | :d]]).(0))
IO.inspect(Uses.pairs(7))
