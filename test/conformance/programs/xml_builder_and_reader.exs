# Builds markup as iodata with a macro, and reads it back with a stack.
defmodule Xml do
  defmacro tag(name, attributes \\ [], do: block) do
    children = with({:__block__, _, many} <- block, do: many) |> List.wrap()
    quote do: {unquote(name), unquote(attributes), List.flatten(unquote(children))}
  end

  @entities [{"&", "amp"}, {"<", "lt"}, {">", "gt"}, {~S("), "quot"}]

  def render({name, attributes, []}), do: ["<", to_string(name), attributes(attributes), "/>"]
  def render({name, attributes, children}), do: [?<, "#{name}", attributes(attributes), ?>, Enum.map(children, &render/1), "</#{name}>"]
  def render(text), do: for(<<byte <- to_string(text)>>, do: escape(byte))

  defp attributes(pairs), do: for({key, value} <- pairs, value, do: [" #{key}=\"", render(value), ?"])

  for {<<char>>, name} <- @entities, do: defp(escape(unquote(char)), do: unquote("&#{name};"))
  defp escape(byte), do: byte

  def read(text) do
    ~r/<[^>]+>/
    |> Regex.split(text, include_captures: true, trim: true)
    |> Enum.reduce([{:root, [], []}], fn
      "</" <> _, [{name, attributes, children} | stack] -> add(stack, {name, attributes, Enum.reverse(children)})
      "<" <> inside, stack -> if String.ends_with?(inside, "/>"), do: add(stack, open(inside)), else: [open(inside) | stack]
      text, stack -> add(stack, unescape(text))
    end)
    |> then(fn [{:root, _, [document]}] -> document end)
  end

  defp add([parent | stack], child), do: [update_in(parent, [Access.elem(2)], &[child | &1]) | stack]

  defp open(inside) do
    [name] = Regex.run(~r/^\w+/, inside)
    {String.to_atom(name), for([_, key, value] <- Regex.scan(~r/([\w-]+)="(.*?)"/, inside), do: {String.to_atom(key), unescape(value)}), []}
  end

  defp unescape(text), do: Regex.replace(~r/&(\w+);/, text, fn _, name -> @entities |> List.keyfind(name, 1) |> elem(0) end)
end

defmodule Feed do
  require Xml

  def build(posts) do
    Xml.tag :feed, "xml-lang": "fr", hidden: false do
      Xml.tag(:title, do: "R&D <été>")
      for {title, at} <- posts, do: Xml.tag(:post, [title: title, at: DateTime.to_iso8601(at)], do: [])
    end
  end
end

text = [{~s(say "hi"), ~U[2024-01-02 03:04:05.678Z]}, {"b", DateTime.from_unix!(0)}] |> Feed.build() |> Xml.render() |> IO.iodata_to_binary()
IO.puts(text)
IO.inspect(Xml.read(text))
