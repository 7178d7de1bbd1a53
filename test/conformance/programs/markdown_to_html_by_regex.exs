# Renders a little Markdown with regexes held in module attributes.
defmodule Markdown do
  @inline [
    {~r/\*\*(.+?)\*\*/, "<strong>\\1</strong>"},
    {~r/(?<!\w)_(.+?)_(?!\w)/, "<em>\\1</em>"},
    {~r/`([^`]+)`/, "<code>\\1</code>"},
    {~r/\[(?<text>[^\]]+)\]\((?<url>[^)]+)\)/, ~S(<a href="\2">\1</a>)}
  ]

  def render(source) do
    source |> String.split(~r/\n{2,}/, trim: true) |> Enum.map_join("\n", &block(String.trim(&1)))
  end

  defp block("#" <> _ = line) do
    [hashes, title] = String.split(line, " ", parts: 2)
    level = byte_size(hashes)
    ~s(<h#{level} id="#{slug(title)}">#{inline(title)}</h#{level}>)
  end

  defp block("- " <> _ = lines) do
    items = for "- " <> item <- String.split(lines, "\n"), do: ["<li>", inline(item), "</li>"]
    IO.iodata_to_binary(["<ul>", items, "</ul>"])
  end

  defp block(text), do: "<p>" <> inline(String.replace(text, "\n", " ")) <> "</p>"

  defp inline(text) do
    escaped =
      String.replace(text, ["&", "<"], fn
        "&" -> "&amp;"
        "<" -> "&lt;"
      end)

    Enum.reduce(@inline, escaped, fn {pattern, html}, acc -> Regex.replace(pattern, acc, html) end)
  end

  defp slug(title) do
    title |> String.normalize(:nfd) |> String.replace(~r/\p{Mn}/u, "") |> String.downcase() |> String.replace(~r/\W+/, "-")
  end
end

IO.puts(Markdown.render("""
## Crème Brûlée & more

A **rich** dish, _really_ snake_case_safe,
where `a < b`. See [the book](/b?x=1).

- one **bold**
- two
"""))
