# Bit flags declared once, with guards, defaults from attributes and inspection in other bases.
defmodule Rights do
  import Bitwise
  @flags for {name, bit} <- Enum.with_index(~w(enter dig blast sell)a), do: {name, 1 <<< bit}
  @everything @flags |> Keyword.values() |> Enum.reduce(&bor/2)

  for {name, mask} <- @flags do
    Module.eval_quoted(__ENV__, quote(do: defguard(unquote(:"may_#{name}")(rights) when is_integer(rights) and band(rights, unquote(mask)) != 0)))
  end

  def pack(names), do: @flags |> Keyword.take(names) |> Enum.reduce(0, &(elem(&1, 1) ||| &2))
  def unpack(rights \\ @everything), do: for({name, mask} <- @flags, (rights &&& mask) > 0, do: name)
  def without(rights, names), do: rights &&& bnot(pack(names))
end

defmodule Door do
  import Rights, only: :macros
  def greet(r) when may_blast(r) and not may_sell(r), do: :careful
  def greet(r) when may_enter(r) when r == :owner, do: :welcome
  def greet(_), do: :no
end

shotfirer = Rights.without(15, [:sell])
IO.inspect({Rights.unpack(), Rights.unpack(shotfirer), Rights.unpack(-2)})
IO.inspect({shotfirer, Rights.pack([:sell, :nothing])}, base: :binary)
IO.inspect(Enum.map([shotfirer, 1, 2, :owner, 1.0], &Door.greet/1))
