# A gap-buffer editor with undo and redo, driven by a string of key presses.
defmodule Editor do
  defstruct left: [], right: [], undo: [], redo: []

  def keys(editor, ""), do: editor
  def keys(editor, "<" <> rest), do: with([name, rest] <- :binary.split(rest, ">"), do: editor |> command(name) |> keys(rest))
  def keys(editor, text), do: with({g, rest} <- String.next_grapheme(text), do: editor |> change([g | editor.left]) |> keys(rest))

  defp command(%{left: [g | l]} = e, "left"), do: %{e | left: l, right: [g | e.right]}
  defp command(e, "home"), do: %{e | left: [], right: Enum.reverse(e.left, e.right)}
  defp command(e, "word"), do: change(e, e.left |> Enum.drop_while(&(&1 == " ")) |> Enum.drop_while(&(&1 != " ")))
  defp command(%{undo: [{l, r} | u]} = e, "undo"), do: %{e | left: l, right: r, undo: u, redo: [{e.left, e.right} | e.redo]}
  defp command(%{redo: [{l, r} | u]} = e, "redo"), do: %{e | left: l, right: r, redo: u, undo: [{e.left, e.right} | e.undo]}
  defp command(e, <<n, "*", name::binary>>) when n in ?1..?9, do: Enum.reduce(?1..n, e, fn _, e -> command(e, name) end)
  defp command(e, _), do: e

  defp change(e, left), do: %__MODULE__{e | left: left, redo: [], undo: Enum.take([{e.left, e.right} | e.undo], 5)}

  defimpl List.Chars do
    def to_charlist(e), do: Enum.flat_map(Enum.reverse(e.left, ["|" | e.right]), &String.to_charlist/1)
  end
end

Enum.reduce(["deep mine ", "<word>pit", "<3*left>🪨 ", "<9*undo>", "<2*redo><home>\t\"", "<left><left>"], struct(Editor), fn keys, editor ->
  editor |> Editor.keys(keys) |> tap(&IO.inspect(List.to_string(to_charlist(&1))))
end)
