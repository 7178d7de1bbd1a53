# Custom Access functions and a struct with the Access behaviour, in get_in, update_in and pop_in.
defmodule Shelf do
  @behaviour Access
  defstruct slots: {nil, nil, nil}
  def fetch(%Shelf{slots: s}, i), do: if(elem(s, i), do: {:ok, elem(s, i)}, else: :error)
  def pop(%Shelf{slots: s} = shelf, i), do: {elem(s, i), %{shelf | slots: put_elem(s, i, nil)}}

  def get_and_update(%Shelf{slots: s} = shelf, i, fun) do
    case fun.(elem(s, i)) do
      :pop -> pop(shelf, i)
      {got, new} -> {got, %{shelf | slots: put_elem(s, i, new)}}
    end
  end
end

words = fn
  :get, text, next -> text |> String.split() |> next.()
  :get_and_update, text, next -> with {got, list} <- next.(String.split(text)), do: {got, Enum.join(list, " ")}
end

shop = %{"aisles" => [struct(Shelf, slots: {"red tin", nil, "long rope coil"}), struct(Shelf, slots: {"lamp oil", "wick", nil})]}
IO.inspect(get_in(shop, ["aisles", Access.all(), 0, words, Access.at(-1)]))
IO.inspect(update_in(shop, ["aisles", Access.at(0), 2, words, Access.filter(&(byte_size(&1) == 4)), ], &String.upcase/1))
IO.inspect(pop_in(shop, ["aisles", Access.all(), 1]))
IO.inspect(get_and_update_in(shop, ["aisles", Access.slice(1..1), Access.key!(:slots), Access.elem(2)], &{&1, "new"}))
IO.inspect(get_in(shop, ["cellar", 0, 1]))
IO.inspect(put_in(%{}, Enum.map(~w(a b c), &Access.key(&1, %{})), 1))
