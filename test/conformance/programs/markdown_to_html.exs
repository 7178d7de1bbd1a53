# A line-based Markdown converter built on regular expressions and chunk_while.
defmodule Markdown do
  @inline [{~r/\*\*(.+?)\*\*/, "<strong>\\1</strong>"}, {~r/(?<!\w)_(.+?)_(?!\w)/, "<em>\\g{1}</em>"}, {~r/`([^`]+)`/, "<code>\\1</code>"}]

  def render(text) do
    text
    |> String.split(~r/\R/)
    |> Stream.map(&classify(String.trim_trailing(&1)))
    |> Enum.chunk_while(nil, &group/2, &flush/1)
    |> Enum.map_join("\n", &block/1)
  end

  defp classify(""), do: :blank
  defp classify(<<marker, " ", item::binary>>) when marker in ~c"*-", do: {:ul, item}

  defp classify("#" <> _ = line) do
    [hashes, title] = String.split(line, " ", parts: 2)
    {:"h#{String.length(hashes)}", title}
  end

  defp classify(line), do: if(line =~ ~r/^\d+\. /, do: {:ol, Regex.replace(~r/^\d+\. /, line, "")}, else: {:p, line})

  defp group(:blank, acc), do: flush(acc)
  defp group({tag, text}, nil), do: {:cont, {tag, [text]}}
  defp group({tag, text}, {tag, lines}), do: {:cont, {tag, lines ++ [text]}}
  defp group({tag, text}, acc), do: {:cont, acc, {tag, [text]}}

  defp flush(nil), do: {:cont, nil}
  defp flush(acc), do: {:cont, acc, nil}

  defp block({list, items}) when list in ~w(ul ol)a, do: wrap(Enum.map(items, &wrap(inline(&1), :li)), list)
  defp block({tag, lines}), do: lines |> Enum.join(" ") |> inline() |> wrap(tag)
  defp wrap(body, tag), do: "<#{tag}>#{body}</#{tag}>"

  defp inline(text) do
    escaped = String.replace(text, ["&", "<"], fn "&" -> "&amp;"; "<" -> "&lt;" end)
    linked = Regex.replace(~r/\[(.*?)\]\((.*?)\)/, escaped, fn _, label, url -> ~s(<a href="#{URI.encode(url)}">#{label}</a>) end)
    Enum.reduce(@inline, linked, fn {pattern, html}, acc -> String.replace(acc, pattern, html) end)
  end
end

IO.puts(
  Markdown.render("""
  # Notes on _snake_case_
  Some **bold** text & `a < b`,
  over two lines.\r
  * one
  - [two](docs/second page é.html)

  1. first
  22. second
  ### The end
  """)
)
