# Tokenises and parses a small XML document, then queries it with accessor functions.
defmodule XML do
  def parse(text), do: text |> tokens() |> nodes([]) |> elem(0) |> hd()

  defp tokens(""), do: []
  defp tokens("<!--" <> rest), do: rest |> String.split("-->", parts: 2) |> List.last() |> tokens()

  defp tokens("<" <> rest) do
    {at, 1} = :binary.match(rest, ">")
    <<tag::binary-size(at), ">", rest::binary>> = rest
    [name | _] = String.split(tag, [" ", "/"], trim: true)
    attrs = for [_, k, _, v] <- Regex.scan(~r/([\w:-]+)=(["'])(.*?)\2/s, tag), into: %{}, do: {k, unescape(v)}

    case {String.first(tag), String.last(tag)} do
      {"/", _} -> [:close]
      {_, "/"} -> [{:open, name, attrs}, :close]
      _ -> [{:open, name, attrs}]
    end ++ tokens(rest)
  end

  defp tokens(text) do
    [content | rest] = Regex.split(~r/(?=<)/, text, parts: 2)
    if(String.trim(content) == "", do: [], else: [unescape(content)]) ++ tokens(Enum.join(rest))
  end

  defp unescape(text), do: Regex.replace(~r/&(#x?)?(\w+);/, text, fn _, "", name -> %{"amp" => "&"}[name]; _, base, n -> <<String.to_integer(n, if(base == "#", do: 10, else: 16))::utf8>> end)

  defp nodes([{:open, name, attrs} | rest], acc), do: with({children, rest} <- nodes(rest, []), do: nodes(rest, [{name, attrs, children} | acc]))
  defp nodes([text | rest], acc) when is_binary(text), do: nodes(rest, [text | acc])
  defp nodes(rest, acc), do: {Enum.reverse(acc), Enum.drop(rest, 1)}

  def child(name), do: fn :get, {_, _, children}, next -> for({^name, _, _} = node <- children, do: next.(node)) end
end

doc =
  XML.parse("""
  <shelf owner='A &amp; B'>
    <!-- two > one -->
    <book id="1" lang="fr"><title>L&#233;t&#xE9;</title><read/></book>
    <book id="2"><title>A rather long title that will not fit on one line</title></book>
  </shelf>
  """)

IO.inspect(doc)
IO.inspect(get_in(doc, [XML.child("book"), Access.elem(1), "lang"]))
IO.inspect(get_in(doc, [XML.child("book"), XML.child("title"), Access.elem(2), Access.at(0)]) |> List.flatten())
