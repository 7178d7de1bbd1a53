# A text buffer with undo and redo, edited by graphemes and compared by lines.
defmodule Editor do
  defstruct text: "", past: [], future: []

  def run(editor, :undo) when editor.past != [], do: %{editor | text: hd(editor.past), past: tl(editor.past), future: [editor.text | editor.future]}
  def run(%{future: [next | future]} = editor, :redo), do: %{editor | text: next, future: future, past: [editor.text | editor.past]}
  def run(editor, step) when is_atom(step), do: editor
  def run(editor, command), do: %Editor{text: edit(editor.text, command), past: Enum.take([editor.text | editor.past], 3)}

  defp edit(text, {:insert, at, new}), do: with({left, right} <- String.split_at(text, at), do: left <> new <> right)
  defp edit(text, {:delete, first..last//1}), do: String.slice(text, 0, first) <> String.slice(text, (last + 1)..-1//1)
  defp edit(text, {:replace, from, to}), do: String.replace(text, from, to, global: false)
  defp edit(text, {:title}), do: text |> String.split(" ") |> Enum.map_join(" ", &String.capitalize/1)

  def diff(old, new) do
    for {kind, lines} <- List.myers_difference(String.split(old), String.split(new)), line <- lines do
      [Keyword.fetch!([eq: "  ", del: "- ", ins: "+ "], kind), line, "\n"]
    end
  end
end

history =
  Enum.scan(
    [{:insert, 0, "e\u0301cole 👩‍💻 ǆungla 🇳🇴"}, {:insert, -2, " ﬁn"}, {:delete, 5..6}, {:title}, :undo, :undo, :redo, {:replace, ~r/\p{L}+/u, "<\\0>"}, :redo],
    struct(Editor),
    &Editor.run(&2, &1)
  )

for %{text: text} <- history, do: IO.puts("#{text} (#{String.length(text)}/#{length(String.codepoints(text))}/#{byte_size(text)})")
IO.write(Editor.diff(hd(history).text, List.last(history).text))
IO.inspect(String.next_grapheme(hd(history).text))
IO.inspect(String.equivalent?("e\u0301", "é"))
